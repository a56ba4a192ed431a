package io.cldr4j.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check --unmarked} and {@code mark} on the command line. The checks module renders what {@code mark} writes. */
class UnmarkedTextTest {

    @TempDir
    Path resources;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p th:text='${a}'>No</p><p data-th-utext='${a}'>No <b title=No>no</b></p><p th:errors='*{a}'>No</p>",
                "<p th:replace='~{a :: b}' title=No>No</p><p th:insert='~{a}'>No</p><b sec:authentication=name>No</b>",
                "<p th:remove=all title=No>No</p><p th:remove=body>No</p><p th:remove=tag title=No></p>",
                "<ul th:remove=all-but-first><li>1</li><li>No</li></ul><textarea th:field='*{a}'>No</textarea>",
                "<img alt=No th:alt='${a}'><img alt=No title=No th:alt-title='#{a}'><hr title=No th:attr='title=${a}'>",
                "<script>if (a<b) no()</script><style title=No>no{}</style><pre><code>no</code></pre><kbd>No</kbd>",
                "<p translate=no title=No>No <b>no</b></p><p class='a notranslate'>No</p><i class=material-icons>no</i>",
                "<p>&times; 12:30 &nbsp;&mdash;</p><a>https://example.com/no</a><p>[[${no}]] {{ no }}</p><img alt=''>",
                "<!DOCTYPE html><!-- No --><!--/*--><p>No</p><!--*/--><input value=No><button value=No></button>",
                "<p i18n:t>No <b>no</b></p><time i18n:date='${a}'>No</time><p th:text=\"${#i18n.t('No')}\"></p>",
                "<html layout:decorate='~{main}'><body><h1>No</h1></body></html>",
                "<p th:text=\"${a} == 'no' ? #{no('no')} : '-'\" th:class=\"'no'\"></p><p th:utext=\"'&lt;br>'\"></p>"
            })
    void passesOver(String template) throws IOException {
        write("page.html", template);

        assertThat(run("check", "--unmarked").out()).isEqualToIgnoringNewLines("0 errors, 0 warnings");
    }

    @Test
    void findsEachTextInItsLine() throws IOException {
        write("page.html", """
                <html layout:decorate="~{main}"><!--/* Two
                lines */--><head><title>Title</title></head>
                <body><div layout:fragment="main">
                  Hello <b th:text="${name}">Bo</b>,
                  see <a title="Link">this</a>
                  <img
                    alt="Alt"><input placeholder="Hint" aria-label="Label">
                  <input type="reset" value="Undo">
                  <p translate="no"><b translate="yes">Again</b></p>
                  <p i18n:t>Done <a title="Inner">here</a></p>
                </div></body></html>
                """);

        Run run = run("check", "--unmarked");

        assertThat(run.status()).isZero();
        assertThat(Pattern.compile("page.html:(\\d+): warning: The (.*) is not marked")
                        .matcher(run.out())
                        .results())
                .extracting(found -> found.group(1) + " " + found.group(2))
                .containsExactly(
                        "2 text \"Title\"",
                        "4 text \"Hello …, see this\"",
                        "5 title \"Link\"",
                        "7 alt \"Alt\"",
                        "7 aria-label \"Label\"",
                        "7 placeholder \"Hint\"",
                        "8 value \"Undo\"",
                        "9 text \"Again\"",
                        "10 title \"Inner\"");
    }

    @Test
    void failsOnlyOnRequestAndOnlyForNewText() throws IOException {
        write("page.html", "<p>Old</p>".repeat(11));
        Files.writeString(resources.resolve("messages.properties"), "a.b=c\n");
        Object[] strict = {"check", "--unmarked", "--fail-on-warning", "--baseline", resources.resolve("known.txt")};

        assertThat(run("check").out()).doesNotContain("unmarked");
        assertThat(run("check", "--enable", "unmarked").out()).contains("\"Old\" is not marked");
        assertThat(run(strict).status()).isOne();
        assertThat(run(strict).status()).isZero();

        write("page.html", "\n<p>Old</p><p>New</p>");
        assertThat(run(strict).out()).contains("\"New\"").doesNotContain("\"Old\"");
    }

    @Test
    void dryRunPrintsADiffAndChangesNothing() throws IOException {
        String template = "<p>One</p>\r\n" + "<hr>\n".repeat(7) + "<p>Two <b th:text='${n}'>\n2</b></p>";
        Path page = write("page.html", template);

        List<String> lines = List.of(run("mark", "--dry-run").out().split(System.lineSeparator()));

        assertThat(lines)
                .containsExactly(
                        "--- " + page,
                        "+++ " + page,
                        "@@ -1,4 +1,4 @@",
                        "-<p>One</p>\r",
                        "+<p i18n:t>One</p>\r",
                        " <hr>",
                        " <hr>",
                        " <hr>",
                        "@@ -6,5 +6,4 @@",
                        " <hr>",
                        " <hr>",
                        " <hr>",
                        "-<p>Two <b th:text='${n}'>",
                        "-2</b></p>",
                        "\\ No newline at end of file",
                        "+<p i18n:t i18n:args=\"${ {n: #strings.toString(n) ?: ''} }\">Two <b>{n}</b></p>",
                        "\\ No newline at end of file",
                        "Would mark 2 texts in 1 of 1 template; 0 left");
        assertThat(page).content(UTF_8).isEqualTo(template);
    }

    @Test
    void listsWhatItLeavesAsTheManualShows() throws IOException {
        write("form.html", "<option>Small</option><p>Size</p>");
        String manual = Files.readString(Path.of(System.getProperty("cldr4j.root"), "docs/marking.md"));
        String shown = manual.substring(manual.indexOf("form.html:1"), manual.indexOf("\n```\n\n| Left"));

        Run run = run("mark");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(shown.lines().toList())
                .contains("form.html: 1 text marked", "Marked 1 text in 1 of 1 template; 1 left");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ISO-8859-1 | <p>Café</p>                    | not UTF-8
            UTF-16     | <p>Tea</p>                     | not UTF-8
            UTF-16LE   | <p>Tea</p>                     | not UTF-8
            UTF-8      | <p>Tea</p><p id=a id=b>        | does not parse: in line 1
            UTF-8      | <p>Tea</p><!--/* a -->         | has no */-->
            UTF-8      | {% if a %}<p>Tea</p>{% endif %}| another template engine
            """)
    void leavesAFileThatItCannotUnderstand(Charset charset, String template, String reason) throws IOException {
        Path other = write("other.html", "<p>Other</p>");
        Path page = Files.write(other.resolveSibling("page.html"), template.getBytes(charset));

        assertThat(run("mark").out()).contains(page + ": warning", reason);
        assertThat(page).hasBinaryContent(template.getBytes(charset));
        assertThat(other).hasContent("<p i18n:t>Other</p>");
    }

    @Test
    void leavesATemplateWhoseLogicIsElsewhere() throws IOException {
        Path page = write("page.html", "<p>Mock</p>");
        write("page.th.xml", "<thlogic><attr sel='p' th:text='${a}'/></thlogic>");

        assertThat(run("mark").out()).contains("page.th.xml decides");
        assertThat(page).hasContent("<p>Mock</p>");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege")
    void passesOverALinkThatLeadsInACircle() throws IOException {
        Path page = write("page.html", "<p>Tea</p>");
        Files.createSymbolicLink(page.resolveSibling("again"), resources.resolve("templates"));

        assertThat(run("mark").out()).contains("Marked 1 text in 1 of 1 template");
        assertThat(page).hasContent("<p i18n:t>Tea</p>");
    }

    @Test
    void namesTheFolderThatIsMissing() {
        for (Run run : List.of(run("mark"), run("check", "--unmarked"))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(resources.resolve("templates").toString(), "--templates");
        }
    }

    private Run run(Object... arguments) {
        return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--resources", resources))
                .toArray());
    }

    private Path write(String name, String template) throws IOException {
        return Files.writeString(
                Files.createDirectories(resources.resolve("templates")).resolve(name), template);
    }
}
