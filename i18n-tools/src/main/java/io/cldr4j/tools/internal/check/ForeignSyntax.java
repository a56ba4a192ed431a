package io.cldr4j.tools.internal.check;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.ExtractedHeader;
import io.cldr4j.tools.internal.placeholder.IcuConversion;
import io.cldr4j.tools.internal.placeholder.IcuConversion.Change;
import io.cldr4j.tools.internal.placeholder.IcuConversion.Evidence;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says once that a file is in another tool's syntax, in place of all that follows from that for each of its texts. */
final class ForeignSyntax {

    private record Place(String file, int line) {}

    private static final Pattern SUSPECT = Pattern.compile("%|\\{\\{|_(?:other|many)$");
    private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\w./\\\\:@+-]+");

    private static final Set<Rule> CONSEQUENCES = Set.of(
            Rule.SYNTAX, Rule.UNKNOWN_ARGUMENT, Rule.DROPPED_ARGUMENT, Rule.QUOTED_ARGUMENT, Rule.TAGS, Rule.UNUSED);

    private final Locale sourceLocale;

    /** The messages of the templates that {@code extract} wrote. */
    private final Set<MessageKey> inCode;

    private final List<Finding> findings = new ArrayList<>();
    private final Set<Place> explained = new HashSet<>();

    private ForeignSyntax(Locale sourceLocale, Set<MessageKey> inCode) {
        this.inCode = inCode;
        this.sourceLocale = sourceLocale;
    }

    /** Adds a finding for each such file, and removes those that it explains. */
    static void report(Project project, List<FileEntry> entries, Locale sourceLocale, List<Finding> findings) {
        // Only these are read again.
        Set<String> suspects = entries.stream()
                .filter(entry -> SUSPECT.matcher(entry.id().text()).find()
                        || (entry.text() != null
                                && SUSPECT.matcher(entry.text()).find()))
                .map(FileEntry::file)
                .collect(Collectors.toSet());
        List<CatalogPath> files = project.files().stream()
                .filter(file -> suspects.contains(file.path().toString()))
                .toList();
        ForeignSyntax syntax = new ForeignSyntax(sourceLocale, extractedIn(files));
        files.forEach(syntax::check);
        findings.removeIf(finding -> CONSEQUENCES.contains(finding.rule())
                && syntax.explained.contains(new Place(finding.file(), finding.line())));
        findings.addAll(syntax.findings);
    }

    private static Set<MessageKey> extractedIn(List<CatalogPath> files) {
        return files.stream()
                .filter(file -> file.name().template())
                .flatMap(file -> file.read().catalogs().stream())
                .filter(ExtractedHeader::isOn)
                .flatMap(template -> template.current().stream())
                .map(CatalogEntry::key)
                .collect(Collectors.toSet());
    }

    /** Code that passes "Hello %s" to {@code String.format} would no longer find the converted message. */
    private boolean isAskedForAsWritten(Change change) {
        return inCode.contains(change.entry().key())
                && change.syntax().isIn(change.entry().id());
    }

    private void check(CatalogPath file) {
        List<Change> changes = changesIn(file).stream()
                .filter(change -> !isAskedForAsWritten(change))
                .toList();
        // A bundle's texts are often meant for String.format or for a script, and one %d may be prose.
        boolean bundle = file.name().format() == CatalogFormat.PROPERTIES;
        long unstated = changes.stream()
                .filter(change -> change.evidence() != Evidence.STATED)
                .count();
        List<Change> left = changes.stream()
                .filter(change -> switch (change.evidence()) {
                    // Wherever the flag is not kept, as in an MO file, ICU would print the percent sign.
                    case STATED ->
                        change.entry().pluralId() == null && change.entry().id().contains("%{");
                    case UNMISTAKABLE -> !bundle || change.syntax() != PlaceholderSyntax.DOUBLE_BRACE;
                    case PLAUSIBLE -> !bundle && unstated > 1;
                })
                .toList();
        if (!left.isEmpty()) {
            findings.add(finding(file, left));
            left.stream()
                    .filter(change -> change.entry().line() > 0)
                    .forEach(change -> explained.add(
                            new Place(file.path().toString(), change.entry().line())));
        }
    }

    private static Finding finding(CatalogPath file, List<Change> left) {
        String label = file.path().toString();
        Change first = Collections.min(
                left, Comparator.comparingInt(change -> change.entry().line()));
        // Such a text does not parse, and so is never shown.
        boolean unreadable = left.stream()
                .anyMatch(change -> change.syntax() == PlaceholderSyntax.DOUBLE_BRACE
                        && change.entry().translation().contains("{{"));
        long count =
                left.stream().map(change -> change.entry().key()).distinct().count();
        return new Finding(
                        unreadable ? Rule.SYNTAX : Rule.PLACEHOLDER_SYNTAX,
                        label,
                        first.entry().line(),
                        "The file has " + count + (count == 1 ? " message" : " messages")
                                + " in another tool's syntax, such as "
                                + first.entry().key() + " with "
                                + sample(first),
                        fix(file))
                .about(file.name().locale(), null);
    }

    /** MO and YAML files are not written, so their texts move to a file that wins over them. */
    private static String fix(CatalogPath file) {
        String label = file.path().toString();
        String target = label.replaceFirst("\\.mo$", ".po")
                .replaceFirst("(?i)\\.ya?ml$", file.name().locale() == null ? ".properties" : ".json");
        // The command ends the line, so that it can be copied.
        String lead = file.name().format() == CatalogFormat.YAML ? "Remove the YAML file after you run" : "Run";
        return lead + " convert --icu " + quoted(label) + " " + quoted(target);
    }

    private List<Change> changesIn(CatalogPath file) {
        List<Change> changes = new ArrayList<>();
        try {
            for (Catalog catalog : file.read().catalogs()) {
                changes.addAll(IcuConversion.ofAll(catalog, sourceLocale, (warning, entry) -> {})
                        .changes());
            }
            return changes;
        } catch (CatalogException | FormatException e) {
            // It is among the findings already, and convert would stop at it.
            return List.of();
        }
    }

    private static String sample(Change change) {
        String texts =
                change.entry().id() + change.entry().source() + change.entry().translations();
        if (change.syntax() == PlaceholderSyntax.DOUBLE_BRACE && !texts.contains("{{")) {
            return "i18next's plural suffix";
        }
        return change.syntax().isPrintf() && texts.contains("@")
                ? "%@"
                : change.syntax().sample();
    }

    private static String quoted(String path) {
        return SAFE_IN_SHELL.matcher(path).matches() ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
