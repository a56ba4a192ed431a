package io.cldr4j.tools.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.tools.internal.extract.Project;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.project.ProjectOptions;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Progress;
import io.cldr4j.tools.internal.report.Rule;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wording and the weight of the findings on calls. That they agree with the runtime is tested in src/checks. */
class CallFindingsTest {

    private static final String APPLICATION = "Object start() { return Cldr.builder().build(); }";
    private static final String NAMES_A_FORMAT =
            "String m(Object day) { return I18n.t(\"{d, date, ticket}\", \"d\", day); }";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void createProject() {
        project = new Project(folder);
    }

    @Test
    void namesThePlaceTheTextAndTheFix() {
        project.compile("""
                void m(String name) {
                I18n.t("Hello {guest}!", "gest", name);
                I18n.t("{n, plural, one {# seat} other {# seats}}");
                I18n.t("{n, plural, one {# day} other {# days}}", "n", name);
                }
                @Size(min = 2, message = "At least {mim}") String field;""");
        project.write("resources/messages.properties", "pair={0} and {1}");
        project.write("templates/page.html", """
                <p th:text="${#i18n.t('Bye {guest}', {gues: x})}"></p>
                <p i18n:t>Total {amount}</p>
                <p th:text="${#i18n.number(x, {formt: 'short'})}"></p>
                <p th:text="#{pair(${x})}"></p>
                <p th:text="#{pair}" th:data-pattern="#{pair}"></p>
                <p i18n:nubmer="${x}" i18n:format="short"></p>
                """);
        assertThat(check(project.sources()).stream()
                        .map(finding -> finding.headline().replaceFirst("^.*?(\\w+\\.(java|html))", "$1") + "\n"
                                + finding.advice() + "\n")
                        .sorted()
                        .collect(Collectors.joining()))
                .isEqualTo("""
                        Shop.java: error: The @Size message "At least {mim}" has {mim}, which is no attribute of the constraint, so it is shown unfilled [missing-argument]
                          fix: Write {min}
                        Shop.java:2: error: The message "Hello {guest}!" needs the argument {guest}, which the call lacks [missing-argument]
                          fix: Write guest instead of gest in the call
                        Shop.java:3: error: The message "{n, plural, one {# seat} other {# seats}}" needs the argument {n}, which the call lacks [missing-argument]
                          fix: Pass the name "n" with its value
                        Shop.java:4: error: The message "{n, plural, one {# day} other {# days}}" cannot print a String as {n}: it must be a Number [bad-argument]
                          fix: Pass the value itself, of the type that the text asks for, or change the text
                        page.html:1: error: The message "Bye {guest}" needs the argument {guest}, which the call lacks [missing-argument]
                          fix: Write guest instead of gues in the call
                        page.html:2: error: The message "Total {amount}" needs the argument {amount}, which the call lacks [missing-argument]
                          fix: Pass it with i18n:args="${ {amount: …} }"
                        page.html:3: error: The call of number fails: Unknown option "formt" [bad-format]
                          fix: Write format instead of formt
                        page.html:4: error: The message "pair", "{0} and {1}", needs the argument {1}, which the call lacks [missing-argument]
                          fix: Pass 2 arguments; they are counted from {0}
                        page.html:5: warning: The message "pair", "{0} and {1}", gets no arguments, so the page shows {0} [unfilled-argument]
                          fix: Pass them, as in #{key(${value})}
                        page.html:6: error: Nothing reads the attribute i18n:nubmer, so it has no effect and ends up in the page [bad-template]
                          fix: Write i18n:number
                        """);
    }

    @Test
    void findsAStyleThatATranslatorHasTranslated() {
        project.write("resources/application.yml", "cldr.formats.date.ticket.skeleton: MMMEd");
        project.write(
                "resources/messages.properties",
                "a={0,date,short}\nb={0,date,short}\nc={0,date,coded}\nd={0,number,precent}\ne={0,date,dMMMy}");
        project.write("resources/messages_de.properties", "a=Am {0,date,kurz}\nb=Am {0,date,ticket}");
        assertThat(check(null))
                .extracting(
                        finding -> finding.message() + " " + finding.severity().id())
                .containsExactly("c note", "d error", "a error");
        assertThat(check(project.compile(APPLICATION).sources()))
                .extracting(
                        finding -> finding.message() + " " + finding.severity().id())
                .containsExactly("c error", "d error", "a error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application.yml             | server.port: 1                                               | error
            application.yml             | cldr.formats.number.ticket.format: short                     | error
            application-prod.properties | cldr.formats.date.ticket.format=short                        |
            config/formats.yaml         | cldr: {formats: {date-time: {ticket: {format: short}}}}      |
            application.yml             | {v: @project.version@, cldr.formats.date.ticket.format: long} |
            application.yml             | spring.config.import: optional:configserver:http://config    | note
            application.yml             | spring.config.import: optional:classpath:more.yml            | error
            application.yml             | cldr.formats: [                                              | note
            """)
    void looksForANamedFormatInAllOfTheConfiguration(String file, String text, @Nullable String severity) {
        project.compile(APPLICATION + NAMES_A_FORMAT).write("resources/" + file, text);
        assertThat(severities()).isEqualTo(severity == null ? "" : severity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Object s() { return Cldr.builder().dateFormat("ticket", null); }       |
            Object s() { return Cldr.builder().dateTimeFormat("ticket", null); }   |
            Object s() { return Cldr.builder().timeFormat("ticket", null); }       | error
            Object s(String name) { return Cldr.builder().dateFormat(name, null); } | note
            void s(Map<String, io.cldr4j.time.DateTimeOptions> all) { all.forEach(Cldr.builder()::dateFormat); } | note
            void isALibrary() {}                                                   | note
            """)
    void looksForANamedFormatInTheCode(String member, @Nullable String severity) {
        project.compile(member + NAMES_A_FORMAT).write("resources/application.yml", "");
        assertThat(severities()).isEqualTo(severity == null ? "" : severity);
    }

    private String severities() {
        return check(project.sources()).stream()
                .map(finding -> finding.severity().id())
                .collect(Collectors.joining(" "));
    }

    private List<Finding> check(@Nullable Sources sources) {
        Set<Rule> others = Set.of(Rule.MISSING, Rule.UNUSED, Rule.OUT_OF_DATE);
        ProjectOptions options = new ProjectOptions(null, folder.resolve("resources"), List.of(), null);
        return Check.run(options.open(), sources, CheckOptions.of("en", 0), Progress.SILENT).stream()
                .filter(finding -> !others.contains(finding.rule()))
                .toList();
    }
}
