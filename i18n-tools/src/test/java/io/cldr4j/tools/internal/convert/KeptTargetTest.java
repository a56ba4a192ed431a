package io.cldr4j.tools.internal.convert;

import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.testing.Prerequisites;
import io.cldr4j.testing.Programs;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Converting into a PO file, a store or a bundle that is there. */
class KeptTargetTest {

    private static final String HEADER = """
            msgid ""
            msgstr ""
            "Language: de\\n"
            "Content-Type: text/plain; charset=UTF-8\\n"
            "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

            """;

    private static final String PO = HEADER + """
            msgid "Open"
            msgstr "Öffnen"

            #. Toolbar
            msgid "Save"
            msgstr ""
            """;

    @TempDir
    Path folder;

    @Test
    void aPartialImportChangesItsOwnEntriesOnly() throws IOException {
        write(folder, "i18n/de.po", PO);
        write(folder, "back.de.xlf", """
                <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
                <file source-language="en" target-language="de-DE" datatype="plaintext" original="a"><body>
                <trans-unit id="1"><source>Save</source><target state="translated">Speichern</target></trans-unit>
                </body></file></xliff>""");

        assertThat(convert("back.de.xlf", "i18n/de.po")).isEmpty();

        assertThat(text("i18n/de.po")).isEqualTo(PO.replace("Save\"\nmsgstr \"", "Save\"\nmsgstr \"Speichern"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de.po", "messages.json", "messages_de.properties", "de.properties"})
    void noInputTakesATranslationAway(String name) {
        String target = "i18n/" + name;
        write(folder, "first/de.po", PO);
        write(folder, "default.pot", "msgid \"Open\"\nmsgstr \"\"\n");
        write(folder, "empty/de.po", HEADER + "msgid \"Open\"\nmsgstr \"\"\n");
        write(folder, "fuzzy/de.po", HEADER + "#, fuzzy\nmsgid \"Open\"\nmsgstr \"Offen\"\n");
        write(folder, "gone/de.po", HEADER + "#~ msgid \"Open\"\n#~ msgstr \"Offen\"\n");
        write(folder, "blank/messages_de.properties", "Open=\nSave=Speichern\n");
        convert("first/de.po", target);
        convert("blank/messages_de.properties", "other/messages.json");

        for (String input : List.of(
                "default.pot",
                "empty/de.po",
                "fuzzy/de.po",
                "gone/de.po",
                "blank/messages_de.properties",
                "other/messages.json")) {
            convert(input, target);

            assertThat(german().t("Open")).as(input).isEqualTo("Öffnen");
        }
        assertThat(german().t("Save")).isEqualTo("Speichern");
    }

    @Test
    void anExtensionKeepsWhatTheInputHasNoTextFor() throws IOException {
        String target = "_locales/de/messages.json";
        write(folder, target, "{\"title\": {\"message\": \"Titel\"}, \"help\": {\"message\": \"Hilfe\"}}");
        write(folder, "default.pot", "msgid \"title\" msgstr \"\"");
        write(folder, "de.properties", "help=\n");

        convert("default.pot", target);
        convert("de.properties", target);

        assertThat(text(target)).contains("\"Titel\"", "\"Hilfe\"");
    }

    @Test
    void aBaseBundleKeepsItsOtherKeys() throws IOException {
        write(folder, "labels.properties", "# Shop\na = A\nb = B\n");
        write(folder, "labels_de.properties", "");
        write(folder, "draft.json", "{\"b\": \"Bee\"}");

        convert("draft.json", "labels.properties");

        assertThat(text("labels.properties")).isEqualTo("# Shop\na = A\nb = Bee\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de.xlf", "de.json", "de.arb", "out.properties", "out.pot"})
    void anExportIsReplaced(String name) throws IOException {
        write(folder, "de.po", PO);
        write(folder, "new/de.po", "msgid \"New\" msgstr \"Neu\"");
        convert("de.po", name);

        convert("new/de.po", name);

        assertThat(text(name)).contains("New").doesNotContain("Open");
    }

    @Test
    void anotherLocaleIsRefused() {
        write(folder, "de.po", PO);
        for (String target : List.of("fr.po", "messages_fr.properties")) {
            Path file = write(folder, target, "# Rien\n");

            assertThatThrownBy(() -> convert("de.po", target)).hasMessageContaining("is for fr and the input for de");
            assertThat(file).hasContent("# Rien");
        }
    }

    @Test
    void aPercentSignWithoutAFlagStaysText() throws IOException {
        String po = HEADER + "msgid \"Type %d for the day\"\nmsgstr \"Tippe %d für den Tag\"\n";
        write(folder, "i18n/de.po", po);

        assertThat(convert("i18n/de.po", "de.xlf")).singleElement().asString().contains("--icu");
        convert("de.xlf", "i18n/de.po");

        assertThat(text("de.xlf")).contains("Tippe %d für den Tag");
        assertThat(text("i18n/de.po")).isEqualTo(po);
    }

    @Test
    void theNameOfACatalogWinsOverAStaleHeader() throws IOException {
        write(folder, "i18n/de.po", PO.replace("Language: de", "Language: fr"));
        write(folder, "my.po", PO);

        assertThat(convert("i18n/de.po", "job.xlf")).singleElement().asString().contains("says fr", "taken as de");
        assertThat(text("job.xlf")).contains("target-language=\"de\"");
        assertThat(convert("job.xlf", "i18n/de.po")).isEmpty();
        assertThat(convert("my.po", "job.xlf")).singleElement().asString().contains("named for my", "taken as de");
    }

    @Test
    void aPoFileFromATranslatorBringsItsHeaderFields() throws IOException {
        write(folder, "de.po", PO.replace("\"Language", "\"X-Ours: 1\\n\"\n\"Language"));
        write(folder, "back.po", HEADER.replace("de\\n", "de_DE\\nLast-Translator: Kim\\n"));

        convert("back.po", "de.po");

        assertThat(text("de.po")).contains("X-Ours: 1", "Language: de\\n", "Last-Translator: Kim", "Öffnen");
    }

    @Test
    void pluralsAreNeverReadByAnotherFilesRule() throws IOException {
        String plural = "msgid \"%d a\"\nmsgid_plural \"%d as\"\nmsgstr[0] \"%d x\"\nmsgstr[1] \"%d y\"\n";
        String other = HEADER.replace("n != 1", "n > 1");
        write(folder, "de.po", HEADER + plural);
        write(folder, "plain.po", other + "msgid \"b\" msgstr \"c\"");
        write(folder, "plural.po", other + plural.replace(" a", " b"));

        convert("plain.po", "de.po");

        assertThat(text("de.po")).startsWith(HEADER + plural);
        assertThatThrownBy(() -> convert("plural.po", "de.po")).hasMessageContaining("different Plural-Forms");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c-format      | %s has %d%%    |             | {1} % hat {0}                   | %2$d %% hat %1$s
            python-format | Hi %(who)s     |             | Wie geht's, {who}?              | Wie geht's, %(who)s?
            c-format      | %d day         | %d days     | {count, plural, one {Ein Tag} other {# Tage}} | Ein Tag/%d Tage
            java-format   | {0} is here    |             | {0} n'est pas '{'là'}'          | {0} n''est pas '{'là'}'
            elixir-format | A photo        | %{count} photos | {count, plural, one {Ein Foto} other {# Fotos}} | Ein Foto/%{count} Fotos
            ruby-format   | Hi %{who}      |             | 5 % für {who}                   | 5 %% für %{who}
            no-wrap       | A seat         | {n} seats   | {n, plural, one {{n} Platz} other {# Plätze}} | {n} Platz/{n} Plätze
            """)
    void aClassicEntryGetsItsTranslationInItsOwnSyntax(String flag, String id, String plural, String icu, String forms)
            throws IOException {
        write(
                folder,
                "de.po",
                HEADER + "#, " + flag + "\nmsgid \"" + id + "\"\n"
                        + (plural == null
                                ? "msgstr \"\""
                                : "msgid_plural \"" + plural + "\" msgstr[0] \"\" msgstr[1] \"\""));
        convert("de.po", "de.xlf");
        write(folder, "de.xlf", text("de.xlf").replace("</source>", "</source><target>" + icu + "</target>"));

        assertThat(convert("de.xlf", "de.po")).isEmpty();

        assertThat(new CatalogFolder(folder)
                        .file("de.po")
                        .orElseThrow()
                        .read()
                        .catalogs()
                        .get(0)
                        .entries())
                .singleElement()
                .satisfies(entry -> assertThat(entry.translations()).containsExactly(forms.split("/")));
        Programs.run("msgfmt", "--check-format", "-o", folder.resolve("x.bin"), folder.resolve("de.po"));
    }

    @Test
    void whatAClassicEntryCannotHoldGoesBesideIt() throws IOException {
        String po =
                HEADER + "msgid \"%d day\"\nmsgid_plural \"%d days\"\nmsgstr[0] \"%d Tag\"\nmsgstr[1] \"%d Tage\"\n";
        write(folder, "i18n/de.po", po);
        convert("i18n/de.po", "de.xlf");
        write(folder, "de.xlf", text("de.xlf").replace("one {# Tag}", "=0 {Nie} one {# Tag}"));

        assertThat(convert("de.xlf", "i18n/de.po")).singleElement().asString().startsWith("Added beside");

        assertThat(text("i18n/de.po")).startsWith(po);
        assertThat(german().t("{count, plural, one {# day} other {# days}}", "count", 0))
                .isEqualTo("Nie");
    }

    @Test
    void realClassicFilesComeBackAsTheyWereAndTakeEveryEdit() throws IOException {
        List<CatalogPath> files = new CatalogFolder(Prerequisites.publicFile("humanize")).files();
        for (CatalogPath real : files) {
            String po = real.relative();
            String before = Files.readString(real.path());
            write(folder, po, before);
            convert(po, "job.xlf");

            convert("job.xlf", po);
            assertThat(text(po)).isEqualTo(before);

            write(folder, "job.xlf", text("job.xlf").replaceAll("#(?=[^<]*</target>)", "#_"));
            assertThat(convert("job.xlf", po)).noneMatch(warning -> warning.contains("classic"));
            assertThat(text(po)).contains("%d_").doesNotContain("plural,");
        }
        assertThat(files).hasSize(8);
    }

    @Test
    void anExtensionsFileChangesOnlyWhereItsTranslationsDo() throws IOException {
        String before = """
                {
                    "open": {"message": "Auf", "description": "\\u2026"},
                    "save": {
                        "message": "Sichern"
                    }
                }
                """;
        write(folder, "_locales/de/messages.json", before);
        write(folder, "de.json", "{\"open\": \"Öffnen\", \"quit\": \"Ende\"}");

        convert("de.json", "_locales/de/messages.json");

        assertThat(text("_locales/de/messages.json"))
                .isEqualTo(before.replace("Auf", "Öffnen")
                        .replace("\n}", ",\n    \"quit\": {\n        \"message\": \"Ende\"\n    }\n}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de.json", "de.xlf", "de.arb"})
    void anExportInACatalogFolderSaysWhichTranslationsItLoses(String name) {
        write(folder, "all/de.json", "{\"open\": \"Auf\", \"save\": \"Sichern\"}");
        write(folder, "part/de.json", "{\"open\": \"Öffnen\"}");
        convert("all/de.json", "i18n/" + name);
        convert("all/de.json", "out/" + name);

        assertThat(convert("part/de.json", "i18n/" + name))
                .singleElement()
                .asString()
                .contains("are gone (1 message: \"save\"");
        assertThat(convert("part/de.json", "out/" + name)).isEmpty();
    }

    private Translator german() {
        return Cldr.builder()
                .catalogs(folder.resolve("i18n"))
                .build()
                .translator()
                .withLocale(Locale.GERMAN);
    }

    private List<String> convert(String in, String out) {
        Project elsewhere = Project.of(folder.resolve("src/main/resources/i18n"));
        return Convert.run(elsewhere, folder.resolve(in), folder.resolve(out), ConvertOptions.DEFAULTS)
                .warnings()
                .stream()
                .filter(warning -> !warning.startsWith("Only XLIFF"))
                .toList();
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
