package io.cldr4j.thymeleaf;

import static io.cldr4j.testing.CatalogFiles.po;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.Cldr;
import io.cldr4j.testing.CatalogFiles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslateTagTest {

    private final Templates templates = new Templates().with("name", "Ana").with("day", LocalDate.of(2020, 5, 1));

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p class="x" i18n:t>Hello</p> => <p class="x">Hallo</p>
            <p data-i18n-t>Hello</p> => <p>Hallo</p>
            <th:block i18n:t>Hello</th:block> => Hallo
            <p i18n:t>Hel<!-- a remark -->lo</p> => <p>Hallo</p>
            <p i18n:t i18n:context="menu" i18n:note="A verb">Open</p> => <p>Öffnen</p>
            <p i18n:t i18n:domain="photos">Open</p> => <p>Foto öffnen</p>
            <p i18n:t>Fish &amp; chips&nbsp;&lt;3, it's hot</p> => <p>Fish &amp; chips&nbsp;&lt;3, it's hot</p>
            <p i18n:t>By <b th:text="${name}">someone</b></p> => <p>By <b>Ana</b></p>
            <p i18n:t>A <b th:if="${false}">hidden</b> word</p> => <p>A  word</p>
            <p i18n:t>From <i18n:date value="${day}"/><br>on</p> => <p>Gültig<br>ab 01.05.2020</p>
            <p th:with="x=${name}" i18n:t th:title="${x}">By <b th:text="${x}">y</b></p> => <p title="Ana">By <b>Ana</b></p>
            <p th:object="${day}" i18n:t i18n:args="*{ {guest: dayOfMonth} }">Hello {guest}!</p> => <p>Hallo 1!</p>
            <p th:switch="1"><b th:case="1" i18n:t>Hello</b><b th:case="*" i18n:t>Open</b></p> => <p><b>Hallo</b></p>
            <ul><li i18n:t>Hello<li i18n:t>Open</ul> => <ul><li>Hallo<li>Geöffnet</ul>
            <p th:if="${false}" i18n:t>Hello</p> => ``
            <p i18n:t th:title="${name}">Hello</p> => <p title="Ana">Hallo</p>
            """)
    void translatesTheBody(String template, String page) {
        assertThat(templates.html(template)).isEqualTo(page);
    }

    @Test
    void tagsKeepTheirAttributesAndWhiteSpaceIsCollapsed() {
        assertThat(templates.html("""
                        <p i18n:t i18n:args="${ {guest: name} }">
                          Hello <b>{guest}</b>,
                          read our <a class="x" th:href="@{/terms}">terms</a>.
                        </p>"""))
                .isEqualTo("<p>Hallo <b>Ana</b>, lies unsere <a class=\"x\" href=\"/terms\">AGB</a>.</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Login", "login", "log.in"})
    void theBodyIsNeverAKey(String body, @TempDir Path folder) {
        CatalogFiles.po(folder, "en", body, "<b>Log in</b>");
        Templates english =
                new Templates(new CldrDialect(Cldr.builder().catalogs(folder).build()));

        assertThat(english.html("<p i18n:t>" + body + "</p>")).isEqualTo("<p>" + body + "</p>");
    }

    @Test
    void aTranslationCanReorderTags() {
        assertThat(templates.html("<p i18n:t>See <a href=\"/1\">this</a> and <a href=\"/2\">that</a>.</p>"))
                .isEqualTo("<p><a href=\"/2\">Jenes</a> und <a href=\"/1\">dieses</a> ansehen.</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Adds a <b>tag</b>", "Sets an <a href=\"/\">attribute</a>"})
    void aTranslationThatBringsMarkupIsSkipped(String body) {
        assertThat(templates.html("<p i18n:t>" + body + "</p>")).isEqualTo("<p>" + body + "</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            th:if="${false}" => Hallo {guest} => `Hi `
            th:if="${false}" => Hallo <span></span>{guest} => `Hi `
            th:if="${false}" => Hallo <span>{guest}</span>{guest} => `Hi `
            th:if="${false}" => Hallo => `Hi `
            th:if="${false}" => <span>{guest}</span> hallo => ` hallo`
            th:if="${true}" => <span>{guest}</span> hallo => <span>Ana</span> hallo
            data-th-unless="${true}" => Hallo {guest} => `Hi `
            th:each="x : ${null}" => Hallo {guest} => `Hi `
            th:remove="all" => Hallo {guest} => `Hi `
            th:text="'someone'" => Hallo {guest} => Hi <span>someone</span>
            sec:authorize="admin" => Hallo {guest} => Hi <span sec:authorize="admin">Ana</span>
            hidden => Hallo {guest} => Hi <span hidden>Ana</span>
            class="name" => Hallo {guest} => Hallo Ana
            """)
    void aTranslationCannotShowWhatTheTemplateHides(
            String attribute, String translation, String body, @TempDir Path folder) {
        po(folder, "de", "Hi <span>{guest}</span>", translation);
        Templates own =
                new Templates(new CldrDialect(Cldr.builder().catalogs(folder).build()));

        assertThat(own.html(
                        "<p i18n:t i18n:args=\"${ {guest: 'Ana'} }\">Hi <span " + attribute + ">{guest}</span></p>"))
                .isEqualTo("<p>" + body + "</p>");
    }

    @Test
    void aTranslationCannotMoveALinkOutOfWhatHidesIt(@TempDir Path folder) {
        po(folder, "de", "Hi <span><a>admin</a></span>", "Hallo <span></span><a>Verwaltung</a>");
        Templates own =
                new Templates(new CldrDialect(Cldr.builder().catalogs(folder).build()));

        assertThat(own.html("<p i18n:t>Hi <span th:if=\"${false}\"><a href=\"/admin\">admin</a></span></p>"))
                .isEqualTo("<p>Hi </p>");
    }

    @Test
    void aTranslationCannotMoveACountOutOfWhatHidesIt(@TempDir Path folder) {
        String source = "Left: <b>{n, plural, one {# seat} other {# seats}}</b>";
        po(folder, "de", source, "Frei: <b></b>{n, plural, other {#}}");
        po(folder, "ru", source, "{n, plural, one {Осталось: <b>#</b>} other {Остались: <b>#</b>}}");
        Templates own =
                new Templates(new CldrDialect(Cldr.builder().catalogs(folder).build()));
        String page = "<p i18n:t i18n:args=\"${ {n: 2} }\">" + source.replace("<b>", "<b th:if=\"${false}\">") + "</p>";

        assertThat(own.html(page)).isEqualTo("<p>Left: </p>");
        assertThat(own.in(Locale.forLanguageTag("ru")).html(page)).isEqualTo("<p>Остались: </p>");
    }

    @Test
    void eachRowGetsItsOwnPlural() {
        assertThat(templates.html("<p th:each=\"n : ${ {1, 1200} }\" i18n:t i18n:args=\"${ {n: n} }\">"
                        + "{n, plural, one {# seat} other {# seats}}</p>"))
                .isEqualTo("<p>1 Platz</p><p>1.200 Plätze</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " th:inline=\"text\"", " th:inline=\"javascript\""})
    void neitherArgumentsNorTranslationsAreEvaluated(String inlining) {
        templates.with("name", "<b th:text=\"1\">[[${7*7}]] [(${7*7})] [# th:text=\"7*7\"/]");
        assertThat(templates.html("<p" + inlining + " i18n:t i18n:args=\"${ {guest: name} }\">Hello {guest}!</p>"))
                .isEqualTo("<p>Hallo &lt;b th:text=&quot;1&quot;&gt;&#91;&#91;${7*7}]] &#91;(${7*7})]"
                        + " &#91;# th:text=&quot;7*7&quot;/]!</p>");
        assertThat(templates.html("<p" + inlining + " i18n:t>Inlines</p>"))
                .isEqualTo("<p>&#91;&#91;7*7]] &#91;(7*7)] &#91;# th:text=7*7/] __7*7__</p>");
    }

    @Test
    void aLatinNameIsIsolatedInArabic() {
        String rest = " i18n:t i18n:args=\"${ {guest: name} }\">Hello {guest}!";
        templates.in(Locale.forLanguageTag("ar"));
        assertThat(templates.html("<p" + rest + "</p>")).isEqualTo("<p>مرحبًا <bdi>Ana</bdi>!</p>");
        assertThat(templates.html("<title" + rest + "</title>"))
                .isEqualTo("<title>مرحبًا &#x2068;Ana&#x2069;!</title>");
        assertThat(templates.html("<svg><text" + rest + "</text></svg>"))
                .isEqualTo("<svg><text>مرحبًا &#x2068;Ana&#x2069;!</text></svg>");
    }

    @Test
    void worksInXml() {
        assertThat(templates.render("feed.xml", "<a i18n:t=\"\">Hello</a>")).isEqualTo("<a>Hallo</a>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p i18n:t></p> => Write the message as the element's body
            <br i18n:t> => Write the message as the element's body
            <p i18n:t="key">Hello</p> => give the attribute no value
            <p i18n:t>Hello [[${name}]]</p> => i18n:args
            <p i18n:t>Hello <b i18n:t>you</b></p> => remove the inner i18n:t
            <script i18n:t>Hello</script> => <script> cannot be translated
            <svg:script i18n:t>Hello</svg:script> => <svg:script> cannot be translated
            <p i18n:t>Hello <style>b</style></p> => <style> cannot be translated
            <p i18n:t i18n:args="${name}">Hello</p> => Expected a map of arguments
            """)
    void anErrorNamesTheTemplateTheLineAndTheFix(String tag, String cause) {
        assertThatThrownBy(() -> templates.html("\n" + tag)).hasMessageContainingAll(cause, "\"page.html\" - line 2");
    }
}
