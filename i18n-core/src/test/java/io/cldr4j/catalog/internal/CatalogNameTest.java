package io.cldr4j.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogNameTest {

    @ParameterizedTest
    @CsvSource({
        "default.pot, PO, , default",
        "photos_de.pot, PO, , photos_de",
        "pt-PT/LC_MESSAGES/default.po, PO, pt-PT, default",
        "pt_br/LC_MESSAGES/photos.mo, MO, pt-BR, photos",
        "de_DE.UTF-8/LC_MESSAGES/photos.po, PO, de-DE, photos",
        "sr@latin/messages.po, PO, sr-Latn, default",
        "iw/default.PO, PO, he, default",
        "de/de.po, PO, de, default",
        "de/messages.json, JSON, de, default",
        "messages.json, STORE, , default",
        "de.json, JSON, de, default",
        "fil.json, JSON, fil, default",
        "es-419.json, JSON, es-419, default",
        "photos.zh-Hant-TW.json, JSON, zh-Hant-TW, photos",
        "intl_de.arb, ARB, de, default",
        "app_pt_BR.arb, ARB, pt-BR, default",
        "app.arb, ARB, , default",
        "messages+intl-icu.de.xlf, XLIFF, de, default",
        "validators.pt_BR.xliff, XLIFF, pt-BR, validators",
        "messages.properties, PROPERTIES, , default",
        "messages_pt_br.properties, PROPERTIES, pt-BR, default",
        "messages_pt-BR.properties, PROPERTIES, pt-BR, default",
        "messages_old.properties, PROPERTIES, , messages_old",
        "my_messages.properties, PROPERTIES, , my_messages",
        "my_page_de.properties, PROPERTIES, de, my_page",
        "app_de.properties, PROPERTIES, de, app",
        "sms_de.properties, PROPERTIES, de, sms",
        "ui.properties, PROPERTIES, , ui",
        "messages_ht.properties, PROPERTIES, ht, default",
        "messages_cz.properties, PROPERTIES, cz, default",
        "messages_ui.properties, PROPERTIES, , messages_ui",
        "messages_new.properties, PROPERTIES, , messages_new",
        "messages_en_US_acme.properties, PROPERTIES, en-US-x-lvariant-acme, default",
        "photos_en_US_acme.properties, PROPERTIES, en-US-x-lvariant-acme, photos",
        "my_to_do_list.properties, PROPERTIES, , my_to_do_list",
        "shop_men.properties, PROPERTIES, , shop_men",
        "sr-CS/default.po, PO, sr-Latn, default",
        "shop/fr.json, JSON, fr, shop",
        "sms/de.json, JSON, de, sms",
        "de/it.json, JSON, de, it",
        "messages/pt_BR.yml, YAML, pt-BR, default",
        "_locales/en_US/messages.json, JSON, en-US, default",
        "validators.de.yaml, YAML, de, validators",
        "sign_in_de.json, JSON, de, sign_in",
        "how_to_pt_BR.properties, PROPERTIES, pt-BR, how_to",
        "shop_id_id.json, JSON, id-ID, shop",
        "ach_UG.po, PO, ach-UG, default",
        "ach-UG/photos.json, JSON, ach-UG, photos",
        "photos_ach_UG.properties, PROPERTIES, ach-UG, photos",
    })
    void readsFormatLocaleAndDomain(String path, CatalogFormat format, String locale, String domain) {
        assertThat(CatalogName.of(path))
                .contains(new CatalogName(
                        format, locale == null ? null : Locale.forLanguageTag(locale), domain, path.endsWith(".pot")));
    }

    @ParameterizedTest
    @CsvSource({
        "ar_AR, ar-AR",
        "no_NB, no-NB",
        "no_NO_NY, nn-NO",
        "in_ID, id-ID",
        "sr_CS, sr-Latn",
        "sr-CS, sr-Latn",
        "sr_Cyrl_CS, sr-Cyrl-CS",
        "ach_UG, ach-UG",
        "pap, pap",
        "new_NP, new-NP",
        "jp_JP, jp-JP",
        "de__acme, de-x-lvariant-acme",
        "de_DE_ab_cd, de-DE-x-lvariant-ab-cd",
        "zh_Hant_TW_acme, zh-Hant-TW-x-lvariant-acme",
    })
    void readsTheLocaleAfterAnyBasename(String suffix, String tag) {
        assertThat(CatalogName.ofBundle("my_texts", "my_texts_" + suffix + ".properties"))
                .contains(new CatalogName(CatalogFormat.PROPERTIES, Locale.forLanguageTag(tag), "default", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"_old", "_new", "_bak", "_ui", "_ui_de", "_admin_de", "_de_backup", "_", "2", "-de", ".de"})
    void findsNoLocaleInAWordAfterABasename(String suffix) {
        assertThat(CatalogName.ofBundle("texts", "texts" + suffix + ".properties"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"README.md", "package.json", "de", "de.po~", "._de.po", "old/de.po", "de/a/b.po", "de/a.pot", ""
            })
    void passesOverOtherFiles(String path) {
        assertThat(CatalogName.of(path)).isEmpty();
    }
}
