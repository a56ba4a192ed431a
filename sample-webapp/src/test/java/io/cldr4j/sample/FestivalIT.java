package io.cldr4j.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The site as its visitors use it. */
class FestivalIT {

    private record Language(String tag, String name, String heading, String seatsLeft, String price) {}

    private static final List<Language> LANGUAGES = List.of(
            new Language("de", "Deutsch", "Drei Nächte voller Musik am Meer", "Noch 21 Plätze", "32,50 €"),
            new Language(
                    "fr", "Français", "Trois nuits de musique au bord de la mer", "21 places restantes", "32,50 €"),
            new Language(
                    "pt-PT",
                    "Português (Portugal)",
                    "Três noites de música à beira-mar",
                    "Restam 21 lugares",
                    "32,50 €"),
            new Language("ru", "Русский", "Три вечера музыки у моря", "Осталось 21 место", "32,50 €"),
            new Language("ja", "日本語", "海辺で音楽にひたる三つの夜", "残り21席", "€32.50"),
            new Language("ar", "العربية", "ثلاث ليالٍ من الموسيقى على شاطئ البحر", "بقي 21 مقعدًا", "32.50 €"),
            new Language("en", "English", "Three nights of music by the sea", "21 seats left", "€32.50"));

    @AutoClose
    private static Browser browser;

    @AutoClose
    private static RunningSite site;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        site = new RunningSite("festival");
    }

    @BeforeEach
    void arrive() {
        browser.arrive(site.url("/"), "en", "Europe/Lisbon");
    }

    @Test
    void theSwitcherLeadsThroughAllSevenLanguages() throws IOException {
        for (Language language : LANGUAGES) {
            switchTo(language.tag);

            assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo(language.tag);
            assertThat(browser.find("h1").getCssValue("direction"))
                    .isEqualTo(language.tag.equals("ar") ? "rtl" : "ltr");
            assertThat(browser.text("[aria-current]")).isEqualTo(language.name);
            assertThat(browser.text("h1")).isEqualTo(language.heading);
            assertThat(browser.text("#ines .left")).isEqualTo(language.seatsLeft);
            assertThat(browser.text("#kite .price")).isEqualTo(language.price);
            photograph("programme-" + language.tag);
        }
    }

    @Test
    void aVisitorBooksSeatsInGerman() throws IOException {
        switchTo("de");
        browser.follow("#oud .button");
        browser.type("#seats", "9");
        browser.type("#donation", "2.5");
        browser.follow("form button");

        assertThat(browser.texts(".error"))
                .hasSize(4)
                .startsWith(
                        "Bitte nennen Sie uns Ihren Namen",
                        "Bitte geben Sie eine E-Mail-Adresse ein",
                        "Buchen Sie höchstens 8 Plätze");
        assertThat(browser.texts(".error").get(3)).contains("Zahl");
        assertThat(browser.find("#donation").getDomProperty("value")).isEqualTo("2.5");
        photograph("form-de");

        book("Jürgen", "3", "1.000,50");

        assertThat(browser.text("h1")).isEqualTo("Vielen Dank, Jürgen!");
        assertThat(browser.text("#booked")).isEqualTo("Sie haben 3 Plätze für Oud & Ember.");
        assertThat(browser.text("#total")).isEqualTo("1.054,50 €");
        assertThat(browser.text(".mail h2")).isEqualTo("Ihre Buchung für Oud & Ember");
        assertThat(browser.text(".mail pre")).contains("Hallo Jürgen,", "Wann: Samstag", "18:00", "Wo: Garten");
        photograph("booking-de");

        switchTo("fr");
        assertThat(browser.text("h1")).isEqualTo("Merci, Jürgen !");
        assertThat(browser.text(".mail pre"))
                .as("the mail keeps the booking's language")
                .contains("Wo: Garten");
        browser.follow(".brand");
        assertThat(browser.text("#oud .left")).isEqualTo("60 places restantes");
    }

    @Test
    void theLastSeatsGoOnlyOnce() throws IOException {
        switchTo("ar");
        browser.follow("#aoi .button");
        book("Ana", "٣", "");
        assertThat(browser.texts(".error")).containsExactly("لم يبقَ سوى مقعدين");
        photograph("form-ar");

        book("Ana", "2", "");
        assertThat(browser.text("h1 bdi")).isEqualTo("Ana");
        photograph("booking-ar");
        browser.follow(".brand");
        assertThat(browser.text("#aoi .left")).isEqualTo("نفدت التذاكر");
        assertThat(browser.texts("#aoi .button")).isEmpty();
    }

    @Test
    void aFirstVisitIsInTheBrowsersLanguageAndZone() throws IOException {
        assertThat(browser.text("#ines .time")).isEqualTo("7:00 – 8:15 PM");
        assertThat(browser.text(".day h3")).startsWith("Friday");

        browser.arrive(site.url("/"), "ja-JP, en;q=0.5", "Asia/Tokyo");

        assertThat(browser.text("#ines .time")).matches("3\\D+00\\D+4\\D+15\\D*");
        assertThat(browser.text(".day h3")).contains("土曜日");
        assertThat(browser.text("#zone")).contains("日本");
        browser.follow("#kite .button");
        book("葵", "1", "");
        assertThat(browser.text(".mail pre")).contains("葵 様", "5:00");
        photograph("booking-ja");
    }

    @Test
    void theMailIsInTheZoneThatAVisitorChooses() {
        switchTo("de");
        browser.follow("#ines .button");
        assertThat(browser.text("#mailZone option:checked")).isEqualTo("Wie auf dieser Seite: Westeuropäische Zeit");
        assertThat(browser.text("#mailZone [value='Asia/Kolkata']")).isEqualTo("Kalkutta (GMT+05:30)");

        browser.script("document.querySelector('#mailZone option').value = 'Europe/Atlantis'");
        book("Mira", "1", "");
        assertThat(browser.texts(".error")).containsExactly("Bitte wählen Sie eine Zeitzone aus der Liste");

        browser.find("#mailZone [value='Asia/Kolkata']").click();
        book("Mira", "9", "");
        assertThat(browser.text("#mailZone option:checked")).startsWith("Kalkutta");

        browser.follow(".brand");
        browser.follow("#kite .button");
        browser.find("#mailZone [value='Asia/Kolkata']").click();
        book("Mira", "1", "");
        assertThat(browser.text(".show .time")).contains("21:00");
        assertThat(browser.text(".mail pre")).contains("Wann: Samstag", "01:30");
    }

    @Test
    void aConcertRunsPastMidnightUnderItsOwnDay() {
        browser.arrive(site.url("/"), "fr", "Asia/Colombo");

        assertThat(browser.text(".day h3")).startsWith("Vendredi");
        assertThat(browser.text("#ines .time")).isEqualTo("23:30 – 00:45");
    }

    @Test
    void thePlaygroundComparesLocales() throws IOException {
        switchTo("de");
        browser.follow(".masthead nav a[href='/playground']");
        photograph("playground-de");
        browser.type("#message", "{n, plural, one {one} few {few} other {other}} {date, date, ::MMMM}");
        browser.type("#number", "1.234.562");
        browser.type("#date", "30.5.2027");
        browser.follow("form button");

        assertThat(browser.texts("[data-locale=en-IN] :is(th, td)"))
                .containsExactly("Englisch (Indien)", "other May", "12,34,562", "€12,34,562.00", "30 May 2027");
        assertThat(browser.text("[data-locale=ru] .message")).isEqualTo("few май");
        switchTo("ar");
        photograph("playground-ar");

        switchTo("de");
        browser.type("#message", "{n, plural, one {");
        browser.follow("form button");
        assertThat(browser.text(".error")).startsWith("Diese Nachricht lässt sich nicht anzeigen: ");
        assertThat(browser.find("#message").getDomProperty("value")).isEqualTo("{n, plural, one {");
    }

    @Test
    void thePseudoLocalesAreInTheSwitcher() throws IOException {
        switchTo("en-XA");
        assertThat(browser.text("h1")).isNotBlank().doesNotContain("music");
        photograph("programme-en-XA");
        switchTo("en-XA-markup");
        assertThat(browser.text("h1")).isNotBlank().doesNotContain("<");
        switchTo("ar-XB");
        assertThat(browser.find("h1").getCssValue("direction")).isEqualTo("rtl");
    }

    @Test
    void anErrorPageIsTranslatedToo() {
        switchTo("ru");
        browser.open(site.url("/shows/none"));
        assertThat(browser.text("h1")).isEqualTo("Эту страницу унесло приливом");
    }

    private static void switchTo(String tag) {
        browser.follow(".languages a[hreflang='" + tag + "']");
    }

    private static void book(String name, String seats, String donation) {
        browser.type("#name", name);
        browser.type("#email", "guest@example.com");
        browser.type("#seats", seats);
        browser.type("#donation", donation);
        browser.follow("form button");
    }

    /** Also checks that the page fits a phone, and that it asks no other host for anything. */
    private static void photograph(String name) throws IOException {
        browser.photograph(name + "-phone", 360);
        assertThat(browser.script("return document.documentElement.scrollWidth"))
                .as("the width of " + name)
                .isEqualTo(360L);
        browser.photograph(name, 1280);
        assertThat((List<?>) browser.script("return performance.getEntriesByType('resource').map(each => each.name)"))
                .isNotEmpty()
                .allMatch(url -> url.toString().startsWith(site.url("/")));
    }
}
