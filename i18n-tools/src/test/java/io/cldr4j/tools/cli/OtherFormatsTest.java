package io.cldr4j.tools.cli;

import static io.cldr4j.testing.CatalogFiles.po;
import static io.cldr4j.testing.CatalogFiles.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on YAML, on JSON with objects, on XLIFF with ids, and on files that readers do not get. */
class OtherFormatsTest {

    private static final String TEMPLATE = "msgid \"Open\"\nmsgstr \"\"\n";

    private static final String XLIFF = """
            <xliff version="1.2"><file source-language="en" target-language="de"><body>
            <trans-unit id="door.open"><source>Open</source><target>Öffnen</target></trans-unit>
            <trans-unit id="shop.open"><source>Open</source><target>Geöffnet</target></trans-unit>
            </body></file></xliff>""";

    private static final String EXTENSION = """
            {"hello": {"message": "Hallo $USER$", "description": "Greeting", "placeholders": {"user": {"content": "$1"}}},
             "bye": {"message": "Tschüss"}}""";

    @TempDir
    Path project;

    private Path catalogs;

    @BeforeEach
    void nameTheFolder() {
        catalogs = project.resolve("i18n");
    }

    @Test
    void checkNamesBothFilesThatDisagree() {
        write(catalogs, "default.pot", TEMPLATE);
        po(catalogs, "de", "Open", "Öffnen");
        write(catalogs, "de.json", "{\"Open\": \"Öfnen\"}");
        po(catalogs, "pt-BR", "Open", "Velho");
        po(catalogs, "pt_BR", "Open", "Abrir");

        assertThat(check())
                .contains(
                        "de.json:1: warning: \"Open\" is \"Öfnen\" here, but readers get \"Öffnen\" from de/default.po:5 [hidden]",
                        "pt_BR/default.po:5: warning: \"Open\" is \"Abrir\" here, but readers get \"Velho\" from pt-BR/default.po:5");
    }

    @Test
    void checkNamesABundlesTextThatTheFolderHides() {
        write(project, "messages.properties", "a.b=One");
        write(project, "messages_de.properties", "a.b=Neu");
        write(project, "messages_fr.yml", "a.b: Un");
        po(catalogs, "de", "a.b", "Alt");

        assertThat(check())
                .contains("messages_de.properties:1: warning: \"a.b\" is \"Neu\" here")
                .contains(
                        "messages_fr.yml: warning: The file is not read, because a basename stands only for .properties");
    }

    @Test
    void checkAndStatsKnowTheLocalesThatStartUpDoes() {
        po(catalogs, "de", "Open", "Öffnen");
        write(catalogs, "messages_it.yml", "Open: Apri");
        write(catalogs, "sign_in.json", "{\"title\": \"Sign in\"}");
        write(catalogs, "old/fr.po", TEMPLATE);

        assertThat(check())
                .contains("sign_in.json: warning: The file adds no locale", "old/fr.po: warning: The file is not read")
                .doesNotContain("[missing]");
        assertThat(Run.of("stats", "--resources", project).out().lines().skip(1).map(row -> row.split(" ", -1)[0]))
                .containsExactly("de", "it");
    }

    @Test
    void checkFindsFaultsInYaml() {
        write(catalogs, "de.yml", "de:\n  a: x\n  a: y");
        write(catalogs, "fr.yml", "a: b: c");
        write(catalogs, "it.yml", "en:\n  a: b");

        assertThat(check())
                .contains(
                        "de.yml:3: warning: \"a\" is also at line 2",
                        "fr.yml:1: error: The file cannot be read: not valid YAML")
                .containsPattern("it.yml:1: warning: The root key .* \\[ambiguous]");
    }

    @Test
    void theCommandThatCheckNamesConvertsRailsPlurals() {
        Path yaml = write(catalogs, "ru.yml", """
                ru:
                  hello: Привет, %{name}
                  files: {zero: Нет файлов, one: '%{count} файл', few: '%{count} файла', many: '%{count} файлов', other: '%{count} файла'}
                  gender: {male: он, other: они}
                """);
        assertThat(check()).contains("Remove the YAML file after you run convert --icu ru.yml ru.json");

        convert(yaml, catalogs.resolve("ru.json"), "--icu");
        Translator russian = translator("ru");

        assertThat(russian.t("hello", "name", "Ада")).isEqualTo("Привет, Ада");
        assertThat(Stream.of(0, 21, 5).map(count -> russian.t("files", "count", count)))
                .containsExactly("Нет файлов", "21 файл", "5 файлов");
        assertThat(russian.t("gender.other")).isEqualTo("они");
    }

    @Test
    void yamlIsNotWritten() {
        Path yaml = write(catalogs, "de.yml", "a: b # kept");

        assertThat(Run.of("convert", po(project, "de", "a", "c"), yaml).err()).contains("YAML files are only read");
        assertThat(yaml).content(UTF_8).isEqualTo("a: b # kept");
    }

    @Test
    void unitsThatShareASourceBothSurviveAConversion() {
        convert(write(project, "agency.xlf", XLIFF), catalogs.resolve("de.po"));

        assertThat(Stream.of("door.open", "shop.open").map(translator("de")::t)).containsExactly("Öffnen", "Geöffnet");
    }

    @Test
    void aUnitGoesUnderItsSourceWhereTheTemplateHasThat() {
        write(catalogs, "default.pot", TEMPLATE);
        convert(write(project, "agency.xlf", XLIFF), catalogs.resolve("de.po"));

        assertThat(Stream.of("door.open", "Open").map(translator("de")::t)).containsExactly("Öffnen", "Geöffnet");
    }

    @Test
    void anIdIsNothingMoreToTranslateWhereTheTemplateHasItsSource() {
        write(catalogs, "default.pot", TEMPLATE);
        write(catalogs, "de.xlf", XLIFF);
        po(catalogs, "fr", "Open", "Ouvrir");

        assertThat(check()).startsWith("0 errors, 0 warnings");
    }

    @Test
    void aPluralGroupStaysClassicInPoAndBecomesIcuElsewhere() {
        Path xliff = write(project, "agency.de.xlf", """
                <xliff version="1.2"><file source-language="en" target-language="de"><body><group restype="x-gettext-plurals">
                <trans-unit id="1[0]"><source>%d day</source><target>%d Tag</target></trans-unit>
                <trans-unit id="1[1]"><source>%d days</source><target>%d Tage</target></trans-unit>
                </group></body></file></xliff>""");

        assertThat(convert(xliff, project.resolve("de.po"))).content(UTF_8).contains("msgstr[1] \"%d Tage\"");
        assertThat(convert(xliff, project.resolve("de.json"))).content(UTF_8).contains("one {# Tag} other {# Tage}");
        assertThat(convert(xliff, project.resolve("de.xlf"), "--icu"))
                .content(UTF_8)
                .contains("one {# Tag} other {# Tage}");
    }

    @Test
    void anExtensionsFileIsCopiedAsOne() {
        Path copy = convert(write(project, "de/messages.json", EXTENSION), project.resolve("out/messages.json"));

        assertThat(copy).content(UTF_8).isEqualToIgnoringWhitespace(EXTENSION);
    }

    @Test
    void anExtensionsFileTakesTranslationsAndKeepsItsShape() {
        Path po = po(project, "de", "hello", "Servus {0}", "count", "{0, plural, other {#}}");
        for (String name : new String[] {"_locales/de/messages.json", "loose/messages.json"}) {
            assertThat(convert(po, write(project, name, EXTENSION)))
                    .content(UTF_8)
                    .isEqualToIgnoringWhitespace(EXTENSION.replace("Hallo", "Servus"));
        }
    }

    @Test
    void noCommandTakesAnExtensionsFileForTheStore() {
        Path file = write(catalogs, "messages.json", EXTENSION);

        assertThat(Run.of("new-locale", "fr", "--resources", project).err()).contains("browser extension");
        assertThat(file).content(UTF_8).isEqualTo(EXTENSION);
    }

    private String check() {
        Run run = Run.of("check", "--resources", project);
        return (run.out() + run.err()).replace(catalogs + File.separator, "").replace('\\', '/');
    }

    private Path convert(Path in, Path out, String... flags) {
        Run run = Run.of(Stream.concat(Stream.of("convert", in, out, "--resources", project), Stream.of(flags))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private Translator translator(String locale) {
        return Cldr.builder().catalogs(catalogs).build().translator().withLocale(Locale.forLanguageTag(locale));
    }
}
