package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.bytes;
import static io.cldr4j.catalog.internal.Samples.content;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.testing.Prerequisites;
import io.cldr4j.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The catalogs of other projects, judged where possible by the tools that they were made for. */
class PublicCatalogsTest {

    private static final List<String> INVALID = List.of("test_syntax_error1.po", "test_invalid_version.mo");

    @Test
    void everyValidFileLoadsWhole() throws IOException {
        List<Path> files = files("po|pot|mo|arb|xlf|xliff|properties");

        assertThat(files)
                .hasSizeGreaterThan(80)
                .allSatisfy(path -> assertThat(messages(name(path), bytes(path)))
                        .noneMatch(message -> message.startsWith("skipped ")));
    }

    @Test
    void theInvalidOnesSayWhy() {
        Path po = Prerequisites.publicFile("polib/test_syntax_error1.po");
        Path mo = Prerequisites.publicFile("polib/test_invalid_version.mo");

        assertThat(messages(name(po), bytes(po))).containsExactly("skipped 5: expected msgid, but found msgstr");
        assertThatThrownBy(() -> read(name(mo), bytes(mo)))
                .hasMessage("de.mo: the MO revision is 66; only 0 and 1 are defined");
    }

    @Test
    void everyFileIsWrittenBackWithTheSameContentAndThenStaysTheSame() throws IOException {
        for (Path path : files("po|pot|arb|xlf|xliff|properties")) {
            CatalogFile file = read(name(path), bytes(path));
            CatalogFile again = read(name(path), file.toBytes());

            assertThat(content(again)).as("%s", path).isEqualTo(content(file));
            assertThat(again.toBytes()).as("%s", path).isEqualTo(file.toBytes());
        }
    }

    @Test
    void gettextAcceptsEveryPoFileAndSeesNoDifference(@TempDir Path folder) throws IOException {
        for (Path path : files("po")) {
            Path written = Files.write(
                    folder.resolve("de.po"), read("de.po", bytes(path)).toBytes());

            assertThat(Programs.run("msgfmt", "-o", folder.resolve("de.mo"), written))
                    .as("%s", path)
                    .isEmpty();
            // The others have no charset, or a byte-order mark, and msgcat cannot read them as they are.
            if (!path.toString().matches(".*test_(noencoding|ufeff|wrap).po")) {
                assertThat(normalized(written)).as("%s", path).isEqualTo(normalized(path));
            }
        }
    }

    @Test
    void xliffIsWrittenBackAsTheSameDocument() throws Exception {
        for (Path path : files("xlf|xliff")) {
            Document written = document(read("de.xlf", bytes(path)).toBytes());

            assertThat(written.isEqualNode(document(bytes(path))))
                    .as("%s", path)
                    .isTrue();
        }
    }

    @Test
    void arbIsWrittenBackWithEveryAttribute() {
        byte[] file = bytes(Prerequisites.publicFile("arb/intl_en.arb"));

        assertThat(read("en.arb", file).toBytes()).asString(UTF_8).isEqualToIgnoringWhitespace(new String(file, UTF_8));
    }

    @Test
    void propertiesAreReadAsAResourceBundleReadsThem() throws IOException {
        for (Path path : files("properties")) {
            ResourceBundle bundle = new PropertyResourceBundle(new ByteArrayInputStream(bytes(path)));
            Map<String, String> expected = new HashMap<>();
            Collections.list(bundle.getKeys()).forEach(key -> expected.put(key, bundle.getString(key)));
            Map<String, String> actual = new HashMap<>();
            content(read(name(path), bytes(path))).forEach(entry -> actual.put(entry.id(), entry.translation()));

            assertThat(actual).as("%s", path).isEqualTo(expected);
        }
    }

    private static String normalized(Path po) {
        return Programs.run("msgcat", "--to-code=UTF-8", "--sort-output", "--no-wrap", po)
                // Of two flag lines, msgcat forgets the first, where we keep both.
                .replace("309\n#, python-format", "309")
                .replaceAll("(?m) +$|^.*: warning: .*", "");
    }

    private static Document document(byte[] xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setCoalescing(true);
        return factory.newDocumentBuilder().parse(new ByteArrayInputStream(xml));
    }

    private static String name(Path path) {
        return path.toString().replaceFirst(".*\\.", "de.");
    }

    private static List<Path> files(String extensions) throws IOException {
        try (Stream<Path> files = Files.walk(Prerequisites.publicFile(""), FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = files.filter(path -> path.toString().matches(".*\\.(" + extensions + ")"))
                    .filter(path -> !INVALID.contains(path.getFileName().toString()))
                    .sorted()
                    .toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }
}
