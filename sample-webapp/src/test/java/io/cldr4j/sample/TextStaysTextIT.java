package io.cldr4j.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing in an argument, a translation, a query, a cookie or a header becomes markup or an expression. */
class TextStaysTextIT {

    private static final String MARKUP = "\"'><img src=x onerror=ran=1>";
    private static final String TEXT = MARKUP + "[[${111*111}]][(${111*111})]__${111*111}__{x}";
    private static final String EVALUATED = "12321";
    private static final String ENCODED = URLEncoder.encode(TEXT + "\r\nSet-Cookie: forged=1\r\nFORGED", UTF_8)
            .replace("+", "%20");

    /** Translations from outside the jar, which win over its own. */
    private static final String CATALOG = """
            msgid "Three nights of music by the sea"
            msgstr "Musik <img src=x onerror=ran=1>"

            msgid "Ericeira, Portugal"
            msgstr "[[111*111]] [(111*111)] __111*111__ <3"

            msgid "Language"
            msgstr "\\"><img src=x onerror=ran=1>"

            msgid "Times are shown in your time zone: {zone}"
            msgstr "<script>ran=1</script>[[111*111]] {zone}"

            msgid "An imaginary festival, made to show cldr4j. The translations are model-written. Try your own text in the <a>playground</a>."
            msgstr "<a href=\\"javascript:ran=1\\" autofocus onfocus=\\"ran=1\\">Spielwiese</a>"

            msgid "You have <b>{seats, plural, one {# seat} other {# seats}}</b> for {act}."
            msgstr "<b>{seats}</b> {act} <img src=x onerror=ran=1>"
            """;

    @AutoClose
    private static Browser browser;

    @AutoClose
    private static RunningSite site;

    @BeforeAll
    static void start(@TempDir Path catalogs) throws IOException {
        browser = new Browser();
        Files.writeString(Files.createDirectory(catalogs.resolve("de")).resolve("default.po"), CATALOG);
        site = new RunningSite("text-stays-text", "--cldr.data-dir=" + catalogs);
    }

    @BeforeEach
    void arrive() {
        browser.arrive(site.url("/"), "fr", "Europe/Lisbon");
    }

    @AfterEach
    void nothingWasForged() {
        assertThat((String) browser.script("return document.cookie")).doesNotContain("forged");
        assertThat(site.log().lines()).noneMatch(line -> line.startsWith("FORGED") || line.startsWith("Set-Cookie"));
    }

    @Test
    void theMarkupWouldRunIfItBecameMarkup() {
        browser.script("document.body.insertAdjacentHTML('beforeend', arguments[0])", MARKUP);
        browser.await("window.ran");
        assertThat(browser.texts("img[src=x]")).hasSize(1);
    }

    @Test
    void inAnArgument() {
        browser.follow("#kite .button");
        browser.type("#name", TEXT);
        browser.type("#email", TEXT);
        browser.type("#donation", TEXT);
        browser.follow("form button");
        assertNothingRan();
        assertThat(browser.texts(".error")).hasSize(2);
        assertThat(browser.find("#donation").getDomProperty("value")).isEqualTo(TEXT);

        browser.type("#email", "\"<img/src=x/onerror=ran=1>\"@example.com");
        browser.type("#donation", "");
        browser.follow("form button");
        assertNothingRan();
        assertThat(browser.text("h1")).isEqualTo("Merci, " + TEXT + " !");
        assertThat(browser.text(".mail")).contains("Bonjour " + TEXT + ",", "<img/src=x/onerror=ran=1>");
    }

    @Test
    void inATranslation() {
        browser.follow(".languages a[hreflang=de]");
        assertNothingRan();
        assertThat(browser.text(".dates span")).isEqualTo("[[111*111]] [(111*111)] __111*111__ <3");
        assertThat(browser.text("#zone")).startsWith("<script>ran=1</script>[[111*111]]");
        assertThat(browser.find(".languages nav").getDomAttribute("aria-label"))
                .isEqualTo("\"><img src=x onerror=ran=1>");
        // A translation that brings a tag or an attribute gives way to the next in line.
        assertThat(browser.text("h1")).isEqualTo("Drei Nächte voller Musik am Meer");
        assertThat(browser.find("footer a").getDomAttribute("href")).isEqualTo("/playground");

        browser.follow("#kite .button");
        browser.type("#name", "Ana");
        browser.type("#email", "ana@example.com");
        browser.follow("form button");
        assertNothingRan();
        assertThat(browser.text("#booked")).isEqualTo("Sie haben 2 Plätze für Kite Parade.");
    }

    @Test
    void inAQuery() {
        browser.open(site.url("/?lang=" + ENCODED + "&" + ENCODED + "=" + ENCODED));
        assertStillFrench();

        browser.follow(".languages a[hreflang=ru]");
        assertNothingRan();
        assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo("ru");
        assertThat((String) browser.script("return location.search")).contains(ENCODED);
    }

    @Test
    void inACookie() {
        for (String value : new String[] {ENCODED, "<img/src=x/onerror=ran=1>", "../../application"}) {
            browser.script("document.cookie = 'cldr-locale=' + arguments[0]", value);
            browser.script("document.cookie = 'cldr-zone=' + arguments[0]", value);
            browser.open(site.url("/"));
            assertStillFrench();
        }
    }

    @Test
    void inAHeader() {
        browser.sendHeader("Accept-Language", TEXT + ", fr;q=0.5");
        browser.open(site.url("/"));
        assertStillFrench();
    }

    @Test
    void inThePlayground() {
        browser.open(site.url("/playground"));
        browser.type("#message", "</textarea>" + MARKUP.replace("'", "") + "[[111*111]]");
        browser.follow("form button");
        assertNothingRan();
        assertThat(browser.texts(".message"))
                .hasSizeGreaterThan(7)
                .containsOnly("</textarea>\"><img src=x onerror=ran=1>[[111*111]]");

        // This one does not parse, so it comes back inside the error.
        browser.type("#message", TEXT.replace("'", ""));
        browser.follow("form button");
        assertNothingRan();
        assertThat(browser.text(".error")).contains("<img src=x onerror=ran=1>[[${111*111}]]");
    }

    private static void assertStillFrench() {
        assertNothingRan();
        assertThat(browser.text("h1")).isEqualTo("Trois nuits de musique au bord de la mer");
    }

    private static void assertNothingRan() {
        assertThat(browser.script("return window.ran")).isNull();
        assertThat(browser.texts("img:not([src='/icon.svg']), script:not([src]), [onerror], [onfocus]"))
                .isEmpty();
        assertThat((String) browser.script("return document.documentElement.innerHTML"))
                .doesNotContainPattern("(?<![:\\w])" + EVALUATED + "(?!\\w)");
    }
}
