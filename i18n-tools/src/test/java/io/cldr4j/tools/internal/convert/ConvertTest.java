package io.cldr4j.tools.internal.convert;

import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.Cldr;
import io.cldr4j.testing.Prerequisites;
import io.cldr4j.testing.Programs;
import io.cldr4j.tools.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConvertTest {

    private static final String PO = """
            msgid ""
            msgstr ""
            "Content-Type: text/plain; charset=UTF-8\\n"
            "Last-Translator: a model\\n"

            # Informal.
            #. A greeting.
            #: a.html:3
            msgid "Hello {guest}"
            msgstr "Grüß dich, {guest}"

            msgctxt "menu"
            msgid "Open"
            msgstr "Öffnen"

            #, fuzzy
            msgid "Sold"
            msgstr "Verkauft"

            msgid "Zoom"
            msgstr ""

            #~ msgid "Gone"
            #~ msgstr "Weg"
            """;

    private static final List<String> NAMES =
            List.of("de.po", "messages.json", "de.json", "de.arb", "de.xlf", "messages_de.properties");

    @TempDir
    Path folder;

    static Stream<Object[]> pairs() {
        return NAMES.stream().flatMap(from -> NAMES.stream().map(to -> new Object[] {from, to}));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void anyFormatBecomesAnyOtherAndIsServed(String from, String to) {
        write(folder, "de.po", PO);
        convert("de.po", "first/" + from);
        convert("first/" + from, "second/" + to);

        var translator = Cldr.builder()
                .catalogs(folder.resolve("second"))
                .build()
                .translator()
                .withLocale(Locale.GERMAN);
        assertThat(translator.t("Hello {guest}", "guest", "Kip")).isEqualTo("Grüß dich, Kip");
        assertThat(translator.t("Sold")).isEqualTo("Sold");
    }

    @Test
    void saysWhatTheTargetCannotHold() throws IOException {
        write(folder, "in.po", PO);

        assertThat(convert("in.po", "de.json").warnings())
                .map(warning -> warning.replace("The target (flat JSON) cannot hold ", ""))
                .containsExactly(
                        "the header fields Last-Translator",
                        "translators' comments (1 message: \"Hello {guest}\" at line 10)",
                        "notes for translators (1 message: \"Hello {guest}\" at line 10)",
                        "locations (1 message: \"Hello {guest}\" at line 10)",
                        "fuzzy translations, so they were left out (1 message: \"Sold\" at line 18)",
                        "untranslated messages, so they were left out (1 message: \"Zoom\" at line 21)",
                        "obsolete messages, so they were left out (1 message: \"Gone\" at line 24)");
        assertThat(text("de.json")).isEqualTo("""
                {
                  "Hello {guest}": "Grüß dich, {guest}",
                  "menu\\u0004Open": "Öffnen"
                }
                """);
    }

    @Test
    void intoItsOwnFormatAFileLosesNothing() throws IOException {
        String classic = PO + "\n#, c-format\nmsgid \"%s\"\nmsgstr \"%s!\"\n";
        write(folder, "in.po", classic);
        write(folder, "in.json", "{\"a\": {\"b\": \"c\", \"n\": 1}}");

        assertThat(convert("in.po", "out.po").warnings()).isEmpty();
        convert("in.json", "out.json");
        convert("in.json", "flat.json", new ConvertOptions(null, null, null, false, null, false));
        convert("in.po", "icu.po", new ConvertOptions(null, null, null, null, null, true));

        assertThat(text("out.po")).isEqualTo(classic);
        assertThat(text("out.json")).isEqualToIgnoringWhitespace(text("in.json"));
        assertThat(text("flat.json")).isEqualToIgnoringWhitespace("{\"a.b\": \"c\"}");
        assertThat(text("icu.po")).endsWith("\n\nmsgid \"{0}\"\nmsgstr \"{0}!\"\n");
    }

    @Test
    void xliffOfEitherVersionCarriesATranslatorsWork() throws IOException {
        write(folder, "de.po", PO);
        convert("de.po", "one.xlf");
        convert("one.xlf", "two.xlf", new ConvertOptions(null, null, null, null, "2.0", false));
        convert("two.xlf", "back.po");

        assertThat(text("two.xlf")).contains("version=\"2.0\" srcLang=\"en\" trgLang=\"de\"");
        assertThat(text("back.po")).endsWith(PO.substring(PO.indexOf("# Informal"), PO.indexOf("\n#~")));
    }

    @Test
    void aPoFileThatGetsItsTranslationsBackKeepsTheRest() throws IOException {
        write(folder, "de.po", PO);
        convert("de.po", "de.xlf");
        write(
                folder,
                "de.xlf",
                text("de.xlf").replace("<source>Zoom</source>", "<source>Zoom</source><target>Näher</target>"));

        convert("de.xlf", "de.po");

        assertThat(text("de.po")).isEqualTo(PO.replace("Zoom\"\nmsgstr \"", "Zoom\"\nmsgstr \"Näher"));

        String before = text("de.po");
        write(folder, "de.json", "{}");
        convert("de.json", "de.po");
        assertThat(text("de.po")).isEqualTo(before);
    }

    @Test
    void templatesAndBaseBundlesGiveTheirSourceTexts() throws IOException {
        write(folder, "default.pot", "msgid \"Open\" msgstr \"\"");
        write(folder, "messages.properties", "cart.title=Cart");
        write(folder, "de.po", PO);
        convert("default.pot", "en.json");
        convert("messages.properties", "base.xlf");
        convert("base.xlf", "base.properties");
        convert("de.po", "out.pot");

        assertThat(text("en.json")).contains("\"Open\": \"Open\"");
        assertThat(text("base.xlf"))
                .contains("resname=\"cart.title\"", "<source>Cart</source>")
                .doesNotContain("<target");
        assertThat(text("base.properties")).isEqualTo("cart.title=Cart\n");
        assertThat(text("out.pot")).contains("Hello {guest}").doesNotContain("Grüß", "Informal", "Gone", "fuzzy");
    }

    @Test
    void anExistingStoreIsAddedToAndOneLocaleIsTakenFromIt() throws IOException {
        write(folder, "de.po", PO);
        write(folder, "fr.json", "{\"Zoom\": \"Agrandir\"}");
        write(folder, "again/de.json", "{\"Hello {guest}\": \"Servus\", \"Zoom\": \"\"}");
        convert("de.po", "messages.json");
        convert("fr.json", "messages.json");

        assertThat(convert("again/de.json", "messages.json").warnings())
                .containsExactly(
                        "Replaced a different translation in the target (1 message: \"Hello {guest}\" at line 1)");
        assertThat(text("messages.json")).contains("Servus", "Informal.", "Öffnen", "Agrandir", "Weg");
        assertThat(convert("messages.json", "out/fr.po").warnings())
                .containsExactly("The target holds one locale, so only fr was taken from [de, fr]");
        assertThat(text("out/fr.po")).contains("Agrandir", "Hello {guest}").doesNotContain("Servus");
        assertThatThrownBy(() -> convert("messages.json", "out.po"))
                .hasMessageEndingWith("has the locales [de, fr], and the target holds one. Name one with --locale.");
    }

    @Test
    void addsToAStoreWhosePathSuggestsFlatJson() throws IOException {
        write(folder, "de.po", PO);
        write(folder, "fr.json", "{\"Zoom\": \"Agrandir\"}");
        convert("de.po", "messages.json");

        for (String name : List.of("it/messages.json", "all-texts.json")) {
            write(folder, name, text("messages.json"));
            convert("fr.json", name);

            assertThat(text(name)).contains("Öffnen", "Informal.", "Agrandir");
        }
    }

    @Test
    void reportsWhatAFormatOrItsUsersCannotTake() throws IOException {
        write(folder, "de.json", """
                {"nul": "a\\u0000", "break": "a\\n", "tag": "<0>a</0>", "link": "<a href='x'>a</a>",
                 "fine": "<b>a<br/></b>", "spelt": "{n, spellout}", "@at": "a"}""");

        assertThat(convert("de.json", "de.po").warnings())
                .anyMatch(warning -> warning.contains("cannot hold a control character"))
                .anyMatch(warning -> warning.startsWith("Marked fuzzy"));
        assertThat(Programs.run("msgfmt", "-o", folder.resolve("x"), folder.resolve("de.po")))
                .isEmpty();
        assertThat(convert("de.json", "de.arb").warnings()).anyMatch(warning -> warning.contains("such an id"));
        assertThat(convert("de.json", "out.json").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("ignoreTag", "2 messages: \"tag\"", "\"link\""),
                        warning -> assertThat(warning).contains("FormatJS has only", "\"spelt\""));
    }

    @Test
    void messagesThatAreNotIcuAreConvertedAndReported() throws IOException {
        Path validators = Prerequisites.publicFile("xliff/validator/validators.de.xlf");

        assertThat(convert(validators.toString(), "out.po").warnings())
                .anyMatch(warning -> warning.startsWith("Not valid ICU messages"))
                .anyMatch(warning -> warning.startsWith("Only XLIFF 1.2 can hold these"));
        assertThat(text("out.po")).contains("vom Typ {{ type }} sein");
    }

    @Test
    void ourOwnXliffComesBackWithoutAWarning() throws IOException {
        Files.writeString(folder.resolve("de.po"), "msgid \"Open\"\nmsgstr \"Auf\"\n");
        convert("de.po", "de.xlf");

        assertThat(convert("de.xlf", "back.po").warnings()).isEmpty();
    }

    @Test
    void anApostropheThatOnlyWeForgiveIsReported() {
        write(folder, "fr.json", "{\"a\": \"{n, plural, other {d'{city}}}\"}");

        assertThat(convert("fr.json", "out.json").warnings())
                .singleElement()
                .asString()
                .startsWith("Not valid ICU");
    }

    @Test
    void badUseIsNamed() {
        write(folder, "in.po", PO);

        assertThatThrownBy(() -> convert("in.po", "out.txt")).hasMessageContaining("out.txt names no format");
        assertThatThrownBy(() -> convert("in.po", "out.mo")).hasMessageStartingWith("MO files are only read");
        assertThatThrownBy(() -> convert("none.po", "out.po"))
                .hasMessageEndingWith("cannot be read: it does not exist");
        assertThatThrownBy(() -> convert("in.po", "messages.json")).hasMessageEndingWith("Name it with --locale.");
        assertThat(folder.toFile().list()).containsExactly("in.po");
    }

    private ConvertResult convert(String in, String out) {
        return convert(in, out, ConvertOptions.DEFAULTS);
    }

    private ConvertResult convert(String in, String out, ConvertOptions options) {
        return Convert.run(Project.of(folder.resolve("i18n")), folder.resolve(in), folder.resolve(out), options);
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
