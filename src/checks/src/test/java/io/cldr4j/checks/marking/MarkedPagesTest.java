package io.cldr4j.checks.marking;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.tools.internal.report.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code mark} writes, and that Thymeleaf renders it as it rendered the original. */
class MarkedPagesTest {

    private static final String PAGE = "templates/page.html";

    private Site site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new Site(folder);
    }

    /** The manual's examples, and more in the same form: a template, and in the next line what becomes of it. */
    static Stream<Arguments> examples() throws IOException {
        Path root = Path.of(System.getProperty("cldr4j.root"));
        Stream<String> manual = Pattern.compile("(?s)```html\n(.*?)```")
                .matcher(Files.readString(root.resolve("docs/marking.md")))
                .results()
                .map(block -> block.group(1));
        String more = Files.readString(root.resolve("src/checks/src/test/resources/marking.txt"));
        return Stream.concat(manual, Stream.of(more))
                .flatMap(pairs -> Stream.of(pairs.split("\n\n")))
                .map(pair -> Arguments.of(pair.lines().toArray()));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void writesWhatIsShown(String before, String after) {
        site.write(PAGE, before);

        assertThat(markAndCompare()).isEmpty();
        assertThat(site.read(PAGE)).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            <textarea>Dear Sir</textarea>                                   ¦ the form submits it
            <option>Small</option>                                          ¦ <option> has no value
            <input type=submit name=action value=Save>                      ¦ the form submits it
            <p>One <!-- two --> three</p>                                   ¦ a comment
            <p>Hi <b th:text="${count}">1<!--/* 2 */-->3</b></p>            ¦ a comment
            <p>One <b>two</p>                                               ¦ lacks its start or its end
            <p><th:block th:if="${yes}">New</th:block> pet</p>              ¦ th:block
            <p>One <b th:fragment="two">two</b></p>                         ¦ is a fragment
            <p>One <b>[[${count}]]</b></p><hr th:replace="~{::b}">          ¦ is a fragment
            <p>One</p><hr th:replace="~{::p/text()}">                       ¦ takes it out of its element
            <p>Hi [(${count})]</p>                                          ¦ prints HTML
            <p>Hi [[${{count}}]]</p>                                        ¦ cannot become an argument
            <p>Hi <b th:each="n : ${items}">[[${n}]]</b></p>                ¦ depends on an inner element
            <p>Hi {{ user }}</p>                                            ¦ a template's code
            <p>Tom&nbsp and Jerry</p>                                       ¦ without a semicolon
            <p>Sign &#[[${user.born}]];</p>                                 ¦ without a semicolon
            <pre>One  two</pre>                                             ¦ collapses them
            <p style="white-space: pre-wrap">One  two</p>                   ¦ collapses them
            <hr title="One" th:attrappend="title=${count}">                 ¦ adds to it
            <hr title="One" th:title="${nothing} ?: _">                     ¦ may replace it
            <hr title="The __init__ method">                                ¦ as a quoted text
            <hr title="Type {">                                             ¦ as a quoted text
            <p th:text="|Hello ${count}|"></p>                              ¦ a part of an expression
            <hr th:attr="title=${yes} ? 'On' : 'Off'">                      ¦ a part of an expression
            <p>[[${nothing} ?: 'None']]</p>                                 ¦ a part of an expression
            <hr title=One><hr th:replace="~{::hr[title='One']}">            ¦ what a fragment expression selects
            """)
    void leavesAndSaysWhy(String template, String reason) {
        site.write(PAGE, template);

        assertThat(markAndCompare())
                .singleElement()
                .extracting(Finding::problem)
                .asString()
                .contains(reason);
        assertThat(site.read(PAGE)).isEqualTo(template);
    }

    @Test
    void leavesATextThatIsAKey() {
        site.write("messages.properties", "search=Find a pet\nHome=Home\n")
                .write(PAGE, "<input placeholder=search title=Home>");

        assertThat(site.mark()).extracting(Finding::message).containsExactly("search");
        assertThat(site.read(PAGE)).isEqualTo("<input placeholder=search th:title=\"${#i18n.t('Home')}\">");
    }

    @Test
    void printsATextThatOnlyLooksLikeAKey() {
        site.write("i18n/messages.properties", "cart.title=Cart\n")
                .write(PAGE, "<input placeholder=example.com th:title='#{cart.title}' alt=user_name>");

        assertThat(markAndCompare()).isEmpty();
        assertThat(site.renderer().apply("page", Locale.GERMAN)).contains("example.com", "user_name");
    }

    @Test
    void keepsLineEndsAndTheByteOrderMark() {
        site.write(PAGE, "\uFEFFOne\r\n<p title='Two\r\nlines'>\r\n  Three\r\n  four\n</p>");

        assertThat(markAndCompare()).isEmpty();
        assertThat(site.read(PAGE))
                .isEqualTo("\uFEFF<th:block i18n:t>One</th:block>\r\n"
                        + "<p th:title=\"${#i18n.t('Two&#10;lines')}\" i18n:t>\r\n  Three\r\n  four\n</p>");
    }

    @Test
    void translatesALayoutWithItsPageAndFragments() {
        site.write("templates/layout.html", """
                        <html th:fragment="page(title, main)"><title th:replace="${title}">Mock</title>
                        <main th:replace="${main}">Mock</main><p th:include="~{parts/foot :: #note}"></p></html>""")
                .write("templates/parts/foot.html", """
                        <div th:remove="all">Mock <p id="note">Since [[${user.born}]]</p></div>""")
                .write(PAGE, """
                        <html th:replace="~{layout :: page(~{::title}, ~{::main})}">
                        <title>Bo's [[${count}]] pets</title><h1>Mock</h1>
                        <main><p>Born <b th:text="${day}">today</b>, see <a title="More">this</a></p></main></html>""");

        assertThat(markAndCompare()).isEmpty();
        assertThat(site.read("i18n/default.pot")).doesNotContain("Mock");

        site.write("i18n/de/LC_MESSAGES/default.po", """
                msgid "Bo's {count} pets"
                msgstr "Bos {count} Tiere"

                msgid "Born <b>{day}</b>, see <a>this</a>"
                msgstr "Siehe <a>dies</a>: <b>{day}</b> geboren"

                msgid "More"
                msgstr "Mehr"

                msgid "Since {born}"
                msgstr "Seit {born}"
                """);
        assertThat(site.check(true)).isEmpty();
        assertThat(site.renderer().apply("page", Locale.GERMAN)).isEqualTo("""
                <html><title>Bos 1234567 Tiere</title>
                <main><p>Siehe <a title="Mehr">dies</a>: <b>2024-02-29</b> geboren</p></main><p>Seit 1984</p></html>""");
    }

    /** Gives what is left. */
    private List<Finding> markAndCompare() {
        RenderedPage before = RenderedPage.of(site.renderer().apply("page", Locale.ENGLISH));
        List<Finding> left = site.mark();
        String marked = site.read(PAGE);

        assertThat(RenderedPage.of(site.renderer().apply("page", Locale.ENGLISH)))
                .isEqualTo(before);
        assertThat(site.mark()).isEqualTo(left);
        assertThat(site.read(PAGE)).isEqualTo(marked);
        assertThat(site.extract()).isEmpty();
        assertThat(site.check(true)).isEqualTo(left);
        return left;
    }
}
