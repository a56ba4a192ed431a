package io.cldr4j.tools.cli;

import static io.cldr4j.testing.CatalogFiles.write;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every command that writes owes to the files that are there. */
class WritingTest {

    private static final String PO = "msgid \"Open\"\nmsgstr \"Öffnen\"\n";
    private static final String STORE = "{\"locales\": [\"de\"],\n\"messages\": [{\"text\": \"Open\"}]}\n";

    @TempDir
    Path folder;

    @BeforeEach
    void project() {
        write(folder, "templates/a.html", "<p i18n:t>Open</p><p i18n:t>New</p><p i18n:t i18n:domain=\"mail\">Hi</p>");
        write(folder, "i18n/default.pot", "msgid \"Open\"\nmsgstr \"\"\n\nmsgid \"Quite new\"\nmsgstr \"\"\n");
        write(folder, "i18n/de.po", PO);
        write(folder, "messages.properties", "a=A\nb=B\n");
        write(folder, "messages_de.properties", "a=Ä\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void everyCommandKeepsLineEnds(String end) throws IOException {
        List<String> exports = List.of("de.xlf", "de.json", "de.arb", "out.properties", "out.pot", "out.po");
        exports.forEach(name -> write(folder, "out/" + name, name.endsWith(".po") ? PO : "old\nfile\n"));
        write(folder, "out/messages.json", STORE);
        write(folder, "out/in.json", "{\"b\": \"Be\"}\n");
        endLinesWith(end);

        for (String name : exports) {
            succeeds("convert", folder.resolve("i18n/de.po"), folder.resolve("out/" + name));
        }
        succeeds("convert", folder.resolve("i18n/de.po"), folder.resolve("out/messages.json"));
        succeeds("convert", folder.resolve("out/de.json"), folder.resolve("out/copy.json"));
        succeeds("merge");
        succeeds("convert", folder.resolve("out/in.json"), folder.resolve("messages_de.properties"));
        succeeds("convert", folder.resolve("out/in.json"), folder.resolve("messages_it.properties"));
        succeeds("extract", "--templates", folder.resolve("templates"));
        succeeds("new-locale", "fr");

        assertThat(List.of(
                        "i18n/default.pot",
                        "i18n/de.po",
                        "messages_de.properties",
                        "messages_fr.properties",
                        "messages_it.properties",
                        "out/messages.json",
                        "out/copy.json"))
                .allSatisfy(name -> assertEnds(name, end));
        exports.forEach(name -> assertEnds("out/" + name, end));
    }

    @Test
    void aStoreKeepsItsLineEnds() {
        for (List<Object> command : List.<List<Object>>of(
                List.of("merge"),
                List.of("new-locale", "fr"),
                List.of("extract", "--templates", folder.resolve("templates")))) {
            write(folder, "i18n/messages.json", STORE.replace("\n", "\r\n"));

            succeeds(command.toArray());

            assertThat(folder.resolve("i18n/messages.json")).content(UTF_8).contains("\"translations\"");
            assertEnds("i18n/messages.json", "\r\n");
        }
    }

    @Test
    void aLetterOfUtf16IsNoLineEnd() throws IOException {
        Files.writeString(folder.resolve("cs.json"), "{\"a\": \"čččč\"}\n", UTF_16);

        succeeds("convert", folder.resolve("i18n/de.po"), folder.resolve("cs.json"));

        assertEnds("cs.json", "\n");
    }

    @Test
    void oneWrongLocaleStopsAll() throws IOException {
        failsAndChangesNothing("CLDR has no locale \"xx\"", "new-locale", "fr", "xx");
    }

    @Test
    void severalLocalesReachTheStoreTogether() {
        write(folder, "i18n/messages.json", STORE);

        succeeds("new-locale", "fr", "it", "FR");

        assertThat(folder.resolve("i18n/messages.json"))
                .content(UTF_8)
                .containsIgnoringWhitespaces("[\"de\",\"fr\",\"it\"]");
    }

    /** The mode bits count for root too, so this holds for whoever runs the tests. */
    @Test
    void aReadOnlyFileStopsAll() throws IOException {
        readOnly(folder.resolve("messages_de.properties"));
        failsAndChangesNothing("messages_de.properties: cannot be written: it is read-only", "merge");

        readOnly(write(folder, "i18n/mail.pot", ""));
        failsAndChangesNothing("mail.pot: cannot be written", "extract", "--templates", folder.resolve("templates"));

        readOnly(write(folder, "i18n/messages.json", STORE));
        failsAndChangesNothing("messages.json: cannot be written", "new-locale", "de", "fr");
    }

    @Test
    void aReadOnlyFileThatNeedsNoChangeStopsNothing() {
        readOnly(write(folder, "messages_de.properties", "a=Ä\nb=Be\n"));

        succeeds("merge");
    }

    /** As with a folder that cannot be written, the fault shows only once other files are under way. */
    @Test
    void aFolderThatCannotBeMadeStopsAll() throws IOException {
        Files.delete(folder.resolve("i18n/de.po"));
        write(folder, "i18n/it", "in the way");

        failsAndChangesNothing("it is in the way", "new-locale", "fr", "it");
    }

    @Test
    void aLackOfMemoryIsASentence() throws IOException, InterruptedException {
        write(
                folder,
                "i18n/de.po",
                IntStream.range(0, 200_000)
                        .mapToObj(i -> "msgid \"" + i + "\" msgstr \"x\"\n")
                        .collect(Collectors.joining()));
        ProcessBuilder merge = Programs.java(Main.class, "merge", "--resources", folder);
        merge.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx20m" : word);

        Process process = merge.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .containsPattern(
                        "(?m)^error: Java ran out of memory with a heap of \\d+ MB. Give it more, as in java -Xmx1g")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    private static void readOnly(Path file) {
        assertThat(file.toFile().setReadOnly()).isTrue();
    }

    private void assertEnds(String name, String end) {
        assertThat(folder.resolve(name))
                .content(UTF_8)
                .as(name)
                .endsWith(end)
                .satisfies(text -> assertThat(text.replace(end, "")).as(name).doesNotContain("\r", "\n"));
    }

    private void endLinesWith(String end) throws IOException {
        for (Path file : contents().keySet()) {
            if (Files.isRegularFile(file)) {
                Files.writeString(file, Files.readString(file).replace("\n", end));
            }
        }
    }

    private void failsAndChangesNothing(String why, Object... words) throws IOException {
        Map<Path, String> before = contents();

        Run run = run(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(why);
        assertThat(run.out()).isEmpty();
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(path, Files.isDirectory(path) ? "a folder" : Files.readString(path));
            }
        }
        return contents;
    }

    private void succeeds(Object... words) {
        Run run = run(words);
        assertThat(run.status()).as(run.toString()).isZero();
    }

    private Run run(Object... words) {
        return Run.of(Stream.concat(Stream.of(words), Stream.of("--resources", folder))
                .toArray());
    }
}
