package io.cldr4j.tools.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.Encoding;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.folder.AtomicFile;
import io.cldr4j.tools.internal.folder.LineEnd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A file of findings that a project has accepted. A finding is known by its kind, file, locale and message, so it stays
 * known when lines move, and in another checkout.
 */
public record Baseline(Path file) {

    private static final String HEADING =
            "# Findings that check accepts: kind, file, locale and message, separated by tabs.\n";
    private static final int FIELDS = 4;

    public boolean exists() {
        return Files.exists(file);
    }

    /** The findings that the file does not list. Each of its lines excuses one. */
    public List<Finding> newAmong(List<Finding> findings) {
        Map<String, Integer> known = read();
        List<Finding> fresh = new ArrayList<>();
        for (Finding finding : findings) {
            if (!canAccept(finding) || known.merge(lineOf(finding), -1, Integer::sum) < 0) {
                fresh.add(finding);
            }
        }
        return fresh;
    }

    /** Writes the file, and gives the number of findings in it. */
    public int write(List<Finding> findings) {
        List<String> lines = findings.stream()
                .filter(Baseline::canAccept)
                .map(finding -> lineOf(finding) + "\n")
                .sorted()
                .toList();
        AtomicFile.write(file, LineEnd.asIn(file, (HEADING + String.join("", lines)).getBytes(UTF_8)));
        return lines.size();
    }

    /** A note fails nothing. To accept a low coverage or an unreadable file would hide all that gets worse in it. */
    private static boolean canAccept(Finding finding) {
        return finding.severity() != Rule.Severity.NOTE
                && finding.rule() != Rule.COVERAGE
                && finding.rule() != Rule.UNREADABLE;
    }

    private Map<String, Integer> read() {
        List<String> lines;
        try {
            byte[] bytes = Files.readAllBytes(file);
            lines = new String(Objects.requireNonNullElse(Encoding.marked(bytes), bytes), UTF_8)
                    .lines()
                    .toList();
        } catch (IOException | FormatException e) {
            throw new CatalogException(file.toString(), 0, "the baseline cannot be read: " + e.getMessage(), e);
        }
        Map<String, Integer> known = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (line.split("\t", -1).length != FIELDS) {
                throw new CatalogException(
                        file.toString(),
                        i + 1,
                        Quote.of(line) + " is no line of a baseline, which has a kind, a file, a locale and a message,"
                                + " separated by tabs; correct it, or delete the file to have it written again");
            }
            known.merge(line, 1, Integer::sum);
        }
        return known;
    }

    private String lineOf(Finding finding) {
        Locale locale = finding.locale();
        String line = String.join(
                "\t",
                finding.rule().id(),
                Quote.oneLine(relative(finding.file())),
                locale == null ? "-" : locale.toLanguageTag(),
                '"' + Quote.oneLine(Objects.requireNonNullElse(finding.message(), finding.problem())) + '"');
        // As it is read back: half of a surrogate pair has no bytes.
        return new String(line.getBytes(UTF_8), UTF_8);
    }

    /** From the baseline's folder. A file in a jar goes by its name in there, which a new version keeps. */
    private String relative(String label) {
        int inJar = label.lastIndexOf("!/");
        if (inJar >= 0) {
            return label.substring(inJar + 1);
        }
        try {
            Path path = Path.of(label).toAbsolutePath().normalize();
            Path folder = file.toAbsolutePath().normalize().resolveSibling("");
            boolean isFile = Files.exists(path) || Path.of(label).isAbsolute();
            return (isFile && Objects.equals(path.getRoot(), folder.getRoot())
                            ? folder.relativize(path).toString()
                            : label)
                    .replace('\\', '/');
        } catch (InvalidPathException e) {
            return label;
        }
    }
}
