package io.cldr4j.translation;

import static io.cldr4j.testing.CatalogFiles.po;
import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.MessageEntry;
import io.cldr4j.internal.backend.CatalogConfiguration;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FallbackTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "de de_AT, de-AT, de_AT",
        "de de_AT, de-CH, de",
        "de_CH, de, de_CH",
        "pt pt_PT, pt-AO, pt_PT",
        "pt pt_PT, pt-BR, pt",
        "pt_BR pt_PT, pt, pt_BR",
        "es es-419, es-MX, es-419",
        "es_AR es_GQ, es-MX, es_AR",
        "es_ES es_MX, es-AR, es_MX",
        "pt_BR pt_MZ, pt-AO, pt_MZ",
        "pl_PL, pl, pl_PL",
        "zh_TW, zh-Hant, zh_TW",
        "zh_TW zh_CN, zh-HK, zh_TW",
        "zh_TW zh_HK, zh-MO, zh_HK",
        "zh_TW zh_CN, zh, zh_CN",
        "zh_TW, zh, source",
        "zh, zh-TW, source",
        "zh, zh-Hant-HK, source",
        "sr, sr-Latn, source",
        "sr sr@latin, sr-ME, sr@latin",
        "iw, he, iw",
        "no, nb-NO, no",
        "nb, no, nb",
        "en_GB, en, source",
        "en_GB, en-US, source",
        "en_GB, en-GB, en_GB",
        "en_GB, en-AU, source",
        "en-001, en-AU, en-001",
        "de, de-u-nu-thai, de",
        "de, fr, source"
    })
    void aCatalogServesItsNearestLocales(String catalogs, String reader, String expected) {
        for (String locale : catalogs.split(" ")) {
            po(folder, locale, "source", locale);
        }

        assertThat(reader(Cldr.builder().catalogs(folder).build(), reader).t("source"))
                .isEqualTo(expected);
    }

    @Test
    void twoNamesOfOneLocaleAreOneCatalog() {
        po(folder, "zh_TW", "Yes", "是");
        po(folder, "zh-Hant-TW", "No", "否");
        Translator taiwan = reader(Cldr.builder().catalogs(folder).build(), "zh-HK");

        assertThat(taiwan.t("Yes") + taiwan.t("No")).isEqualTo("是否");
    }

    @Test
    void aSourceTextGoesToTheParentsAndThenStandsForItself() {
        po(folder, "de", "Yes", "Ja", "Good day", "");
        po(folder, "de-CH", "Good day", "Grüezi");
        po(folder, "fr", "Good day", "Bonjour", "Stop", "Halte");
        Cldr cldr = Cldr.builder()
                .catalogs(folder)
                .defaultLocale("fr")
                .sourceLocale("en")
                .build();

        assertThat(reader(cldr, "de-CH").t("Yes")).isEqualTo("Ja");
        assertThat(reader(cldr, "de").t("Good day")).isEqualTo("Good day");
        assertThat(reader(cldr, "de").t("Stop")).isEqualTo("Stop");
    }

    @Test
    void aKeyGoesOnToTheBaseBundleAndTheDefaultLocale() {
        write(folder, "messages.properties", "a=base\nb=base\n");
        write(folder, "messages_de.properties", "a=de\nb=\n");
        write(folder, "messages_fr.properties", "b=fr\nc=fr\n");
        po(folder, "fr", "cart.title", "Panier");
        Translator austrian = reader(
                Cldr.builder()
                        .catalogs(folder)
                        .defaultLocale("fr")
                        .sourceLocale("en")
                        .build(),
                "de-AT");

        assertThat(List.of("a", "b", "c", "cart.title", "no.such").stream().map(austrian::t))
                .containsExactly("de", "base", "fr", "Panier", "no.such");
    }

    @Test
    void aMessagePicksItsPluralByItsOwnLanguageAndItsDigitsByTheReaders() {
        String seats = "{n, plural, one {# seat} other {# seats}}";
        String days = "{n, plural, one {# day} other {# days}}";
        po(folder, "ru", days, "{n, plural, one {# день} few {# дня} other {# дней}}");
        Translator russian = reader(Cldr.builder().catalogs(folder).build(), "ru");

        assertThat(russian.t(seats, "n", 21)).isEqualTo("21 seats");
        assertThat(russian.t(seats, "n", 1.5)).isEqualTo("1,5 seats");
        assertThat(russian.t(days, "n", 21)).isEqualTo("21 день");
        assertThat(russian.t("{n, spellout} seats", "n", 21)).isEqualTo("twenty-one seats");
    }

    @Test
    void aTranslationPrintsTheSameOnceItIsCompiled() {
        po(folder, "de", "a {x}", "{x} ist's", "b {x}", "Von {x}", "c {x}", "'{x}' und {x}", "d {x}", "{x}{x}");
        Translator german = reader(Cldr.builder().catalogs(folder).build(), "de");

        for (int round = 0; round < 2; round++) {
            assertThat(List.of("a {x}", "b {x}", "c {x}", "d {x}").stream().map(id -> german.t(id, "x", "K")))
                    .containsExactly("K ist's", "Von K", "'K' und K", "KK");
            assertThat(german.t("b {x}", "x", 1234)).isEqualTo("Von 1.234");
        }
    }

    @Test
    void anMoFileBesideItsPoFileIsIgnored() {
        po(folder, "de", "Yes", "Ja");
        write(folder, "de/default.mo", "not even an MO file");

        assertThat(reader(Cldr.builder().catalogs(folder).build(), "de").t("Yes"))
                .isEqualTo("Ja");
    }

    @Test
    void contextsAndDomainsKeepMessagesApart() {
        write(
                folder,
                "de/default.po",
                "msgid \"Open\"\nmsgstr \"Offen\"\n\nmsgctxt \"menu\"\nmsgid \"Open\"\nmsgstr \"Auf\"\n");
        write(folder, "de/LC_MESSAGES/photos.po", "msgid \"Open\"\nmsgstr \"Zeigen\"\n");
        Translator german = reader(Cldr.builder().catalogs(folder).build(), "de");

        assertThat(german.t("Open")).isEqualTo("Offen");
        assertThat(german.context("menu").t("Open")).isEqualTo("Auf");
        assertThat(german.domain("photos").t("Open")).isEqualTo("Zeigen");
        assertThat(german.context("menu").domain("photos").t("Open")).isEqualTo("Open");
    }

    @Test
    void theApplicationWinsOverItsDependenciesWhoseFilesNeverStopIt() {
        Cldr cldr = CatalogConfiguration.addSource(
                        Cldr.builder(),
                        () -> List.of(
                                resource("messages_pt.properties", Origin.DEPENDENCY, 0, "a=library\nb=library"),
                                resource("messages_it.properties", Origin.DEPENDENCY, 0, "a=library"),
                                resource("de/default.po", Origin.DEPENDENCY, 0, "not a catalog"),
                                resource("messages_pt.properties", Origin.APPLICATION, 0, "a=own")))
                .build();

        assertThat(List.of("a", "b").stream().map(reader(cldr, "pt")::t)).containsExactly("own", "library");
        assertThat(cldr.offeredLocales()).map(Locale::toLanguageTag).containsExactly("en", "pt");
    }

    @Test
    void anEarlierBasenameIsSearchedToItsBaseBundleFirst() {
        Cldr cldr = CatalogConfiguration.addSource(
                        Cldr.builder(),
                        () -> List.of(
                                resource("messages.properties", Origin.APPLICATION, 1, "a=first"),
                                resource("messages.properties", Origin.APPLICATION, 2, "a=second\nb=second"),
                                resource("messages_de.properties", Origin.APPLICATION, 2, "a=zweite\nb=zweite")))
                .build();

        assertThat(List.of("a", "b").stream().map(reader(cldr, "de")::t)).containsExactly("first", "zweite");
    }

    @ParameterizedTest
    @CsvSource({
        "en-GB, en_US, en-GB, Colour",
        "en-GB, en_US, en-AU, Colour",
        "en-GB, en_US, fr, Colour",
        "en-GB, en_US, en-US, Color",
        "en-GB, en_US, en, Color",
        "pt-PT, pt_BR, pt-PT, Colour",
        "pt-PT, pt_BR, pt-AO, Colour",
        "pt-PT, pt_BR, pt-BR, Color"
    })
    void theMainRegionsCatalogDoesNotReplaceARegionalSourceText(
            String source, String catalog, String reader, String expected) {
        po(folder, catalog, "Colour", "Color");
        Cldr cldr = Cldr.builder().defaultLocale(source).catalogs(folder).build();

        assertThat(reader(cldr, reader).t("Colour")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"en, Save, Save {", "en, Save, Save {file}", "ja, 保存, 保存{file}"})
    void aFaultyRewordingOfOneWordDoesNotFailThePage(String source, String word, String rewording) {
        po(folder, source, word, rewording);
        Cldr cldr = Cldr.builder().defaultLocale(source).catalogs(folder).build();

        assertThat(reader(cldr, source).t(word)).isEqualTo(word);
        assertThat(reader(cldr, "fr").html(word)).isEqualTo(word);
    }

    @Test
    void aPlainTextIsNotCopiedAfterAFallbackOrHtmlHasCompiledIt() {
        write(folder, "messages.properties", "a=Plain");
        Cldr cldr = Cldr.builder().catalogs(folder).build();
        String first = reader(cldr, "de").t("a");
        reader(cldr, "en").html("a");

        assertThat(first)
                .isEqualTo("Plain")
                .isSameAs(reader(cldr, "de").t("a"))
                .isSameAs(reader(cldr, "en").t("a"));
    }

    @Test
    void aSourceThatIsNoFileJoinsTheSameLookUp() {
        po(folder, "de", "Yes", "Ja", "No", "Nein", "Hi {name}", "Hallo {name}");
        CatalogResource rows = new CatalogResource(
                CatalogName.of("messages.json").orElseThrow(), "rows", Origin.DATA_DIR, 0, 0, sink -> {
                    sink.accept(
                            new MessageEntry(Locale.GERMAN, "default", null, "Yes", "Jawohl", false, false, 0, null));
                    sink.accept(new MessageEntry(
                            Locale.GERMAN, "default", null, "Hi {name}", "Servus {Name}", false, false, 0, null));
                });
        Translator german = reader(
                CatalogConfiguration.addSource(Cldr.builder().catalogs(folder), () -> List.of(rows))
                        .build(),
                "de");

        assertThat(List.of("Yes", "No", "Hi {name}").stream().map(id -> german.t(id, "name", "Kip")))
                .containsExactly("Jawohl", "Nein", "Hallo Kip");
    }

    private static CatalogResource resource(String path, Origin origin, int basename, String content) {
        return CatalogResource.file(
                CatalogName.of(path).orElseThrow(),
                origin + "/" + basename + "/" + path,
                origin,
                0,
                () -> new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)),
                null,
                basename);
    }

    private static Translator reader(Cldr cldr, String tag) {
        return cldr.translator().withLocale(Locale.forLanguageTag(tag));
    }
}
