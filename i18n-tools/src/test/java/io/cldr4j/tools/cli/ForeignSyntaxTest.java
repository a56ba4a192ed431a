package io.cldr4j.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check} names a file in another tool's syntax once, and the command that it prints converts it. */
class ForeignSyntaxTest {

    private static final String FIX = "  fix: Run ";
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    private Path catalogs;

    @BeforeEach
    void folderWithASpace(@TempDir Path folder) throws IOException {
        catalogs = Files.createDirectories(folder.resolve("my app/i18n"));
    }

    @Test
    void elixir() throws IOException {
        write("it.po", Files.readString(Prerequisites.foreignFile("elixir/it/LC_MESSAGES/interpolations.po")));

        assertThat(convertAsCheckSays(1)).contains("5 messages", "%{name} [placeholder-syntax]");
        assertThat(in("it").t("Hello {name}", "name", "Ada")).isEqualTo("Ciao Ada");
        assertThat(in("it").t("{count, plural, one {Month} other {# months}}", "count", 3))
                .isEqualTo("3 mesi");
    }

    @Test
    void textsThatTheCodeHasAreNotToBeConverted() throws IOException {
        String entries = """
                msgid "Hello %s"
                msgstr "TEXT"

                msgid "%d of %s"
                msgstr "TEXT"

                msgid "Save %{share}"
                msgstr "TEXT"
                """;
        String header = "msgid \"\"\nmsgstr \"X-Generator: cldr4j extract\\n\"\n\n";
        write("de.po", entries.replaceFirst("TEXT", "Hallo %s").replace("TEXT", ""));
        write("default.pot", header + entries.replace("TEXT", ""));

        assertThat(Run.of("check", "--all", "--catalogs", catalogs).out()).doesNotContain("convert --icu");

        write("default.pot", entries.replace("TEXT", ""));

        assertThat(Run.of("check", "--all", "--catalogs", catalogs).out()).contains("convert --icu");
    }

    @Test
    void xcode() throws IOException {
        write("de.xliff", Files.readString(Prerequisites.foreignFile("xcode/de/focus-ios.xliff")));
        List<String> before = Files.readAllLines(catalogs.resolve("de.xliff"));

        assertThat(convertAsCheckSays(1)).contains("with %@");
        assertThat(in("de").t("About {0}", "0", "Focus")).isEqualTo("Über Focus");
        assertThat(Files.readAllLines(catalogs.resolve("de.xliff")))
                .noneMatch(line -> line.matches(".*<(source|target)>.*%(\\d\\$)?@.*"))
                .filteredOn(line -> line.contains("<trans-unit"))
                .hasSameSizeAs(before.stream()
                        .filter(line -> line.contains("<trans-unit"))
                        .toList());
    }

    @Test
    void symfonysUnitsKeepTheirIdsAndPlaces() throws IOException {
        String before = Files.readString(Prerequisites.publicFile("xliff/validator/validators.de.xlf"));
        Path file = write("de.xlf", before);
        convertAsCheckSays(1);

        assertThat(in("de").t("This value should be of type {type}.", "type", "X"))
                .isEqualTo("Dieser Wert sollte vom Typ X sein.");
        assertThat(unitIds(Files.readString(file))).isNotEmpty().isEqualTo(unitIds(before));
    }

    @Test
    void i18next() throws IOException {
        write("en.json", """
                {"cart": {"hi": "Hi {{name}}", "item_zero": "Nothing", "item_one": "{{count}} item",
                  "item_other": "{{count}} items, #1 for {{- who}}", "step_one": "Pay", "step_two": "Wait",
                  "place_ordinal_one": "{{count}}st", "place_ordinal_two": "{{count}}nd",
                  "place_ordinal_few": "{{count}}rd", "place_ordinal_other": "{{count}}th",
                  "day": "a day", "day_plural": "{{count}} days", "gender_other": "Other"}}""");
        write("ru.json", """
                {"cart": {"hi": "Привет, '{{ name }}'", "item_one": "{{count}} товар",
                  "item_few": "{{count}} товара", "item_many": "{{count}} товаров"}}""");
        write("ja.json", "{\"cart\": {\"item_other\": \"{{count}}個\"}}");

        assertThat(convertAsCheckSays(3)).contains("[syntax]").doesNotContain("does not parse", "[unused]");
        assertThat(in("ru").t("cart.hi", "name", "Ada")).isEqualTo("Привет, 'Ada'");
        assertThat(List.of(21, 22, 25).stream().map(n -> in("ru").t("cart.item", "count", n)))
                .containsExactly("21 товар", "22 товара", "25 товаров");
        assertThat(List.of(0, 1, 2).stream().map(n -> in("en").t("cart.item", "count", n, "who", "A")))
                .containsExactly("Nothing", "1 item", "2 items, #1 for A");
        assertThat(in("ja").t("cart.item", "count", 2)).isEqualTo("2個");
        assertThat(in("en").t("cart.place", "count", 22)).isEqualTo("22nd");
        assertThat(in("en").t("cart.day", "count", 1)).isEqualTo("a day");
        assertThat(in("en").t("cart.step_one") + in("en").t("cart.gender_other"))
                .isEqualTo("PayOther");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de.json       | {"a.b": "%2$@ vor %1$@"}                                          | B vor A
            de.arb        | {"a.b": "Hallo {{x}}"}                                            | Hallo X
            de.properties | a.b=Hallo %{x}                                                    | Hallo X
            tr.json       | {"a.b": "%{x}: %%{y}"}                                            | X: %5
            messages.json | {"locales": ["de"], "messages": [{"text": "a.b", "translations": [{"locale": "de", "text": "%{x}!"}]}]} | X!
            """)
    void everyFormat(String name, String content, String expected) throws IOException {
        write(name, content);
        convertAsCheckSays(1);

        assertThat(in(name.startsWith("tr") ? "tr" : "de").t("a.b", "0", "A", "1", "B", "x", "X", "y", 5))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tr.po   | msgid "{n}% off" msgstr "%{n} indirim"
            tr.json | {"a.off": "%{n} indirim"}
            tr.json | {"a.off": "%{n} indirim", "a.tax": "%{rate} KDV", "a.hi": "Merhaba {name}"}
            de.json | {"a.who": "{n, plural, other {{name}}}", "a.help": "Schreibe '{{name}}'"}
            de.json | {"a.date": "%d.%m.%Y", "a.link": "/%d0%b0", "a.items_one": "{0} Ding", "a.items_other": "{0} Dinge"}
            """)
    void whatOnlyLooksForeignStays(String name, String content) throws IOException {
        Path file = write(name, content);
        Path copy = catalogs.resolveSibling(name);
        Run.of("convert", file, copy);

        assertThat(check()).doesNotContain("--icu");
        assertThat(Run.of("convert", "--icu", file, file).status()).isZero();
        assertThat(file).hasSameTextualContentAs(copy);
    }

    @Test
    void patternsForDatesAndAmountsAreNoPrintf() throws IOException {
        Path rails = write("de.yml", """
                de:
                  hi: "Hallo %{name} aus %{city}"
                  day: "%d"
                  price: "%n %u"
                """);
        Path po = write("fr.po", """
                msgid "%b %d" msgstr "%d %b"
                msgid "%d%%big %s" msgstr "%d%%gros %s"
                """);

        Run first = Run.of("convert", "--icu", rails, catalogs.resolve("de.json"));
        Run second = Run.of("convert", "--icu", po, po);

        assertThat(catalogs.resolve("de.json")).content().contains("Hallo {name}", "\"%d\"", "\"%n %u\"");
        assertThat(in("fr").t("%b %d")).isEqualTo("%d %b");
        assertThat(in("fr").t("{0}%big {1}", "0", 5, "1", "x")).isEqualTo("5%gros x");
        assertThat(first.out() + first.err()).contains("a date or an amount, so they were left (2 messages");
        assertThat(second.out() + second.err()).contains("a date or an amount, so they were left (1 message");
    }

    @Test
    void railsPluralsTakeTheirObjectsPlaceAndOtherKeysStay() throws IOException {
        String before = """
                {
                    "hi": "Hallo %{name}",
                    "byte": {"one": "Byte", "two": "Bytes", "few": "Bytes", "other": "Bytes"},
                    "box": {"0": "Leer", "1": "Eine", "other": "%{count} Stück"},
                    "step": {"one": "Eins", "two": "Zwei", "other": "Rest"}
                }""";
        Path file = write("de.json", before);

        Run.of("convert", "--icu", file, file);

        assertThat(Files.readString(file)).isEqualTo("""
                {
                    "hi": "Hallo {name}",
                    "byte": "{count, plural, one {Byte} two {Bytes} few {Bytes} other {Bytes}}",
                    "box": "{count, plural, =0 {Leer} =1 {Eine} other {# Stück}}",
                    "step": {"one": "Eins", "two": "Zwei", "other": "Rest"}
                }""");
    }

    @Test
    void onlyTheLinesOfConvertedMessagesChangeInJson() throws IOException {
        String before = """
                {
                \t"cart" : {
                \t\t"item_one" : "Ein Ding",
                \t\t"item_other" : "{{count}} Dinge",

                \t\t"r\\u00e4t" : "\\u00e4 \\/ \\"}",
                \t\t"days" : ["Mo", {"a": 1}]
                \t},
                \t"hi" : "Hallo {{name}}"
                }
                """.replace("\n", "\r\n");
        Path file = write("de.json", before);

        Run.of("convert", "--icu", file, file);

        assertThat(Files.readString(file))
                .isEqualTo(before.replace("{{name}}", "{name}")
                        .replaceFirst(
                                "(?s)item_one.*Dinge", "item\" : \"{count, plural, one {Ein Ding} other {# Dinge}}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                    <xliff version="1.2"><file source-language="en" target-language="de"><body>
                    \t<trans-unit id="1">
                    \t\t<source xml:lang="en">Hi {{ name }}</source>
                    \t\t<target state="signed-off">Hallo {{ name }}</target>
                    \t\t<note priority="1" from="meaning">A greeting</note>
                    \t</trans-unit>
                    </body></file></xliff>
                    """, """
                    <xliff version="2.0" srcLang="en" trgLang="de"><file id="f"><unit id="a.hi">
                    \t<segment id="s" state="final"><source>Hi {{ name }}</source><target>Hallo {{ name }}</target></segment>
                    </unit></file></xliff>
                    """})
    void onlyTheTextsOfAnXliffUnitChange(String units) throws IOException {
        String before = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + units;
        Path file = write("de.xlf", before);

        convertAsCheckSays(1);

        assertThat(Files.readString(file)).isEqualTo(before.replace("{{ name }}", "{name}"));
    }

    @Test
    void aRewordingInIcuSyntaxGetsItsTranslationInThatSyntax() throws IOException {
        write("default.pot", "msgid \"Welcome back, {0}!\" msgstr \"\" msgid \"Nothing found for %s!\" msgstr \"\"");
        Path po = write("de.po", """
                #, c-format
                msgid "Welcome back, %s" msgstr "Willkommen, %s"

                #, c-format
                msgid "Nothing found for %s" msgstr "Nichts zu %s"
                """);

        Run.of("merge", "--catalogs", catalogs);

        assertThat(po).content().contains("#| msgid \"Welcome back, %s\"");
        Files.writeString(po, Files.readString(po).replace("#, fuzzy\n", ""));
        assertThat(in("de").t("Welcome back, {0}!", "0", "Ada")).isEqualTo("Willkommen, Ada");
        assertThat(in("de").t("Nothing found for %s!")).isEqualTo("Nichts zu %s");
    }

    @Test
    void aFlaggedFileIsConvertedAndKeepsItsMalformedEntry() throws IOException {
        write(
                "de.po",
                "#, elixir-format\nmsgid \"Hi %{name}\"\nmsgstr \"Hallo %{name}\"\n\nmsgid \"a\"\nmsgstr[0] \"b\"\n");

        assertThat(convertAsCheckSays(1)).contains("warning: The file has 1 message");
        assertThat(catalogs.resolve("de.po")).content().contains("msgstr \"Hallo {name}\"", "msgstr[0] \"b\"");
    }

    @Test
    void convertSaysWhatItCouldNotDo() throws IOException {
        Path po = write("de.po", """
                msgid "%s new" msgstr "%s neue"
                msgid "%d new" msgstr "%d neu"
                msgid "Guest in {room}" msgid_plural "Guests in {room}" msgstr[0] "Gast" msgstr[1] "Gäste"
                msgid "{{user.name}} $t(x)" msgstr ""
                """);
        Run run = Run.of("convert", "--icu", po, po);

        assertThat(run.out() + run.err())
                .contains("another translation, so they were left", "clearly the count", "{user_name}", "$t(key)");
        assertThat(po).content().contains("\"{0} neue\"", "\"%d neu\"");
    }

    @Test
    void mergeCarriesAPluralToTheSourceTextOfTheFirstVersion() throws IOException {
        String id = "{count, plural, one {Bed in room #} other {Beds in room #}}";
        write("default.pot", "msgid \"" + id + "\" msgstr \"\"");
        write(
                "de.po",
                "msgid \"Bed in room %d\" msgid_plural \"Beds in room %d\" msgstr[0] \"A %d\" msgstr[1] \"B %d\"");
        Run.of("merge", "--catalogs", catalogs);

        assertThat(in("de").t(id, "count", 2)).isEqualTo("B 2");
    }

    @Test
    void mergeKeepsAPluralThatCodeAsksForByItsMsgid() throws IOException {
        write("default.pot", "msgid \"%d day\" msgstr \"\"");
        write("de.po", "msgid \"%d day\" msgid_plural \"%d days\" msgstr[0] \"%d Tag\" msgstr[1] \"%d Tage\"");
        Run.of("merge", "--catalogs", catalogs);

        assertThat(in("de").t("%d day", "count", 2)).isEqualTo("2 Tage");
    }

    /** Runs the commands that check prints, after which it has none to print. Gives its first report. */
    private String convertAsCheckSays(int files) {
        String report = check();
        List<String> commands = report.lines()
                .filter(line -> line.startsWith(FIX + "convert --icu"))
                .toList();
        assertThat(commands).as(report).hasSize(files);
        for (String command : commands) {
            Run run = Run.of(WORD.matcher(command.substring(FIX.length()))
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toArray());
            assertThat(run.status()).as(run.err()).isZero();
        }
        assertThat(check()).doesNotContain("--icu", "[syntax]", "[unknown-argument]");
        return report;
    }

    private static List<String> unitIds(String xliff) {
        return Pattern.compile("<trans-unit id=\"([^\"]*)")
                .matcher(xliff)
                .results()
                .map(unit -> unit.group(1))
                .toList();
    }

    private String check() {
        Run run = Run.of("check", "--catalogs", catalogs);
        return run.out() + run.err();
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(catalogs.resolve(name), content);
    }

    private Translator in(String locale) {
        return Cldr.builder().catalogs(catalogs).build().translator().withLocale(Locale.forLanguageTag(locale));
    }
}
