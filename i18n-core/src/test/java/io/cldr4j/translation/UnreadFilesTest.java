package io.cldr4j.translation;

import static io.cldr4j.testing.CatalogFiles.po;
import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.catalog.CatalogException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What start-up says about a file that readers do not get, or not all of. */
class UnreadFilesTest {

    private static final Logger LOG = Logger.getLogger("io.cldr4j.translation");

    private final List<String> logged = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void listen() {
        LOG.setFilter(entry -> !logged.add(
                entry.getMessage().replace(folder + File.separator, "").replace('\\', '/')));
    }

    @AfterEach
    void stopListening() {
        LOG.setFilter(null);
    }

    @Test
    void thePoFileWinsOverItsExportAndBothAreNamed() {
        po(folder, "de", "Open", "Öffnen", "Yes", "Ja", "No", "Nein");
        write(folder, "de.json", "{\"Open\": \"Öfnen\", \"Yes\": \"Ja\", \"No\": \"Nee\", \"Save\": \"Sichern\"}");
        Translator german = german();

        assertThat(german.t("Open")).isEqualTo("Öffnen");
        assertThat(german.t("Save")).isEqualTo("Sichern");
        assertThat(logged)
                .containsExactly(
                        "de.json:1: \"Open\" is \"Öfnen\" here, but readers get \"Öffnen\" from de/default.po:5;"
                                + " the two files differ in 2 messages. Keep each message in one of the two files");
    }

    @Test
    void formatsRankFromWhatIsEditedToWhatIsExported() {
        List<Path> files = List.of(
                po(folder, "de", "Open", "0"),
                write(
                        folder,
                        "messages.de.xlf",
                        "<xliff><file><body><trans-unit id='1'><source>Open</source><target>1</target></trans-unit></body></file></xliff>"),
                write(folder, "intl_de.arb", "{\"Open\": \"2\"}"),
                write(folder, "de.yml", "Open: 3"));

        for (int i = 0; i < files.size(); i++) {
            assertThat(german().t("Open")).isEqualTo(Integer.toString(i));
            assertThat(files.get(i).toFile().delete()).isTrue();
        }
    }

    @Test
    void twoSpellingsOfALocaleAreNamed() {
        po(folder, "pt-BR", "Open", "Velho");
        po(folder, "pt_BR", "Open", "Abrir");
        start();

        assertThat(logged).singleElement().asString().contains("pt_BR/default.po:5", "pt-BR/default.po:5");
    }

    @Test
    void anOverrideThatWasChosenIsNoDisagreement() {
        write(folder, "data/de.json", "{\"Open\": \"1\"}");
        write(folder, "first/de.json", "{\"Open\": \"2\", \"Yes\": \"2\"}");
        po(folder.resolve("second"), "de", "Open", "3", "Yes", "3");
        Translator german = Cldr.builder()
                .dataDir(folder.resolve("data"))
                .catalogs(folder.resolve("first"), folder.resolve("second"))
                .build()
                .translator()
                .withLocale(Locale.GERMAN);

        assertThat(german.t("Open") + german.t("Yes")).isEqualTo("12");
        assertThat(logged).isEmpty();
    }

    @Test
    void onlyTheTextsThatCountCanDisagree() {
        po(folder, "de", "Open", "Öffnen", "Yes", "Ja");
        write(folder, "messages_de.properties", "Yes=");
        write(folder, "de.yml", "Open: Alt\nOpen: Öffnen");
        start();

        assertThat(logged).isEmpty();
    }

    @Test
    void aWordAtTheEndOfANameAddsNoLocale() {
        po(folder, "de", "Open", "Öffnen");
        write(folder, "messages_it.yml", "Open: Apri");
        write(folder, "shop/fr.json", "{\"Open\": \"Ouvrir\"}");
        write(folder, "sign_in.json", "{\"title\": \"Sign in\"}");
        write(folder, "how_to.json", "{\"title\": \"Help\"}");
        Cldr cldr = start();

        assertThat(cldr.offeredLocales()).map(Locale::toLanguageTag).containsExactlyInAnyOrder("en", "de", "fr", "it");
        assertThat(cldr.translator().withLocale(Locale.ITALIAN).t("Open")).isEqualTo("Apri");
        assertThat(cldr.translator().withLocale(Locale.FRENCH).domain("shop").t("Open"))
                .isEqualTo("Ouvrir");
        assertThat(logged)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("how_to.json: The file adds no locale"),
                        second -> assertThat(second).contains("sign_in.json", "name it sign.id.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop_de.json", "id.json", "shop.pot"})
    void anotherCatalogShowsThatItIsALocale(String other) {
        write(folder, "shop_id.json", "{\"Open\": \"Buka\"}");
        write(folder, other, "");

        assertThat(start().offeredLocales()).contains(Locale.forLanguageTag("id"));
        assertThat(logged).isEmpty();
    }

    @Test
    void itStillServesALocaleThatIsConfigured() {
        write(folder, "shop_id.json", "{\"Open\": \"Buka\"}");
        Translator translator =
                Cldr.builder().locales("id").catalogs(folder).build().translator();

        assertThat(translator
                        .withLocale(Locale.forLanguageTag("id"))
                        .domain("shop")
                        .t("Open"))
                .isEqualTo("Buka");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            german.json               | {}             | its name has no locale
            old/de.po                 | nonsense       | its folders are not named as a catalog's are
            a/b/c/d/de.json           | nonsense       | its folders are not named as a catalog's are
            de/default.pot            | nonsense       | it is a template in a subfolder
            de.csv                    | a,b            | its format is not known
            crowdin.yml               | 'files: ['     | no catalog translates the domain crowdin
            de.yml                    | 'a: b: c'      | Ignoring de.yml:1: not valid YAML
            messages.yml              | '- a'          | Ignoring messages.yml:1: a YAML catalog has
            shop/de.json              | []             | Ignoring shop/de.json:1: a catalog is a JSON object
            _locales/de/messages.json | // a comment   | Ignoring _locales/de/messages.json:1: not valid JSON
            """)
    void aFileThatMayBeNoCatalogIsNamedAndNeverStopsStartUp(String name, String content, String why) {
        write(folder, name, content);

        assertThat(start().offeredLocales()).containsExactly(Locale.ENGLISH);
        assertThat(logged).singleElement().asString().contains(name, why);
    }

    @Test
    void otherFilesNeedNoWord() {
        for (String name : List.of("README.md", "de.po~", "._de.po", ".git/de.json", "schema.xml", "index.ts")) {
            write(folder, name, "?");
        }
        start();

        assertThat(logged).isEmpty();
    }

    @Test
    void aBrokenEditOfAFileThatWasServedKeepsTheLastGoodCatalogs() {
        write(folder, "de.yml", "Open: Öffnen");
        write(folder, "fr.yml", "a: b: c");
        Cldr cldr = start();
        cldr.reloadCatalogs();
        write(folder, "de.yml", "Open: a: b");

        assertThatThrownBy(cldr::reloadCatalogs)
                .isInstanceOf(CatalogException.class)
                .hasMessageContaining("de.yml:1");
        assertThat(cldr.translator().withLocale(Locale.GERMAN).t("Open")).isEqualTo("Öffnen");
    }

    @Test
    void theMarkersOfAConflictAreNamedWhereverTheyStand() {
        for (int padding = 0; padding < 7; padding++) {
            write(folder, "messages_de.properties", "#".repeat(padding) + "\n<<<<<<< HEAD\na.b=Meins\n");
            logged.clear();
            start();

            assertThat(logged)
                    .singleElement()
                    .asString()
                    .startsWith("messages_de.properties:2: The file has the markers");
        }
    }

    @Test
    void withoutSnakeYamlAYamlCatalogIsNamed() throws IOException, ReflectiveOperationException {
        write(folder, "de.yml", "Open: Öffnen");
        List<URL> classPath = new ArrayList<>();
        for (Class<?> type : List.of(Cldr.class, com.ibm.icu.util.ULocale.class, tools.jackson.core.JsonParser.class)) {
            classPath.add(type.getProtectionDomain().getCodeSource().getLocation());
        }
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object builder =
                    loader.loadClass(Cldr.class.getName()).getMethod("builder").invoke(null);
            builder.getClass().getMethod("catalogs", Path[].class).invoke(builder, (Object) new Path[] {folder});
            builder.getClass().getMethod("build").invoke(builder);
        }

        assertThat(logged).containsExactly("Ignoring de.yml: YAML needs org.yaml:snakeyaml 2 on the class path");
    }

    private Cldr start() {
        return Cldr.builder().catalogs(folder).build();
    }

    private Translator german() {
        return start().translator().withLocale(Locale.GERMAN);
    }
}
