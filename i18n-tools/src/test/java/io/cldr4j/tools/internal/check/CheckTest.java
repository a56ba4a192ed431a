package io.cldr4j.tools.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.cldr4j.testing.Prerequisites;
import io.cldr4j.tools.internal.extract.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Progress;
import io.cldr4j.tools.internal.report.Rule;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {

    private Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    @ParameterizedTest(name = "{3}: {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de | Hi {name}         | Hallo {name               | syntax           | Match every {
            de | Hi {name}         | Hallo {{ name }}          | syntax           | write {name} instead
            de | Hi {name}         | Hallo {Name}              | unknown-argument | Write {name} instead of {Name}
            de | Hi there          | Hallo {name}              | unknown-argument | the source has no arguments
            de | Hi {name}         | Hallo                     | dropped-argument | Put {name} into
            fr | Mayor of {city}   | Maire d'{city}            | quoted-argument  | Double the apostrophe
            de | Hi <b>you</b>     | Hallo <i>du</i>           | tags             | tags of the source
            de | Hi <b>you</b>     | Hallo du                  | changed-markup   | tags of the source
            de | Hi <b>you</b>     | Hallo <b>du               | tags             | tags of the source
            de | Hi <a>you</a>     | Hallo <a href=x>du</a>    | tags             | tags of the source
            de | Hi there          | Hallo <script>            | tags             | tags of the source
            de | <b>A</b> <i>B</i> | <b>A <i></b> B</i>        | tags             | tags of the source
            de | On {d, date}      | {d, date, YYYY-MM-dd}     | week-year        | Write y
            de | On {d, date}      | {d, date, ::YMMM}         | week-year        | Write y
            ru | {n} days          | {n, plural, one {a} other {b}}        | plural-category | few {...} for counts such as 2, 3, 4; many
            ru | {n} days          | {n, plural, =1 {a} few {b} many {c} other {d}} | plural-category | such as 21, 31, 41
            sv | Rank {n}          | {n, selectordinal, other {#:e}}       | plural-category | one {...} for counts such as 1, 2, 21
            """)
    void finds(String locale, String source, String translation, String rule, String fix) {
        Path file = project.write("i18n/" + locale + "/default.po", "\n" + entry(source, translation));

        assertThat(check(0)).singleElement().satisfies(finding -> {
            assertThat(finding.rule().id()).isEqualTo(rule);
            assertThat(finding.headline()).startsWith(file + ":3: ");
            assertThat(finding.fix()).contains(fix);
        });
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de | <b>A</b> <i>B</i>          | <i>B</i> <b>A</b>
            de | <a href=/x>A</a><br/>      | <br><a>A</a>
            de | <b>{n}</b>                 | {n, plural, one {<b>eins} other {<b>#}}</b>
            de | Press <Enter>              | <Eingabe> drücken
            de | {n} days                   | {n, plural, =1 {ein Tag} other {# Tage}}
            fr | {n} days                   | {n, plural, one {# jour} other {# jours}}
            ja | {n, plural, one {#} other {#}} | {n}日
            fr | Mayor of {city}            | Maire d''{city}, c'est ça
            de | On {d, date}               | {d, date, YYYY-'W'ww} {d, date, 'Year' y} {d, date, myYear}
            """)
    void accepts(String locale, String source, String translation) {
        project.write("i18n/" + locale + "/default.po", entry(source, translation));

        assertThat(check(0)).isEmpty();
    }

    @Test
    void comparesAKeysTranslationWithTheKeysSourceText() {
        project.write("i18n/messages.properties", "greet=Hi {0}\nbye=Bye {0}\nnew.one=New");
        project.write(
                "i18n/messages_de.properties", "greet=Hallo {0}\nbye=Tschüss {1}\nold.one=Alt\ntypeMismatch=Nein");

        assertThat(check(0))
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple(Rule.MISSING, 3), tuple(Rule.UNKNOWN_ARGUMENT, 2), tuple(Rule.UNUSED, 3));
    }

    @Test
    void takesAWordForAKeyOnlyIfTheSourceLocaleGivesItAText() {
        project.write("i18n/en/default.po", entry("WELCOME", "Hi {name}") + entry("Color", ""));
        project.write("i18n/en-GB/default.po", entry("Color", "Colour {x}"));
        project.write("i18n/de/default.po", entry("WELCOME", "Hallo {name}") + entry("Color", "Farbe"));

        assertThat(check(100))
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple(Rule.UNKNOWN_ARGUMENT, 2));
    }

    @Test
    void takesAnEmptyPropertyForAMissingTranslation() {
        project.write("i18n/messages.properties", "cart.title=Cart");
        project.write("i18n/messages_de.properties", "cart.title=");

        assertThat(check(0)).extracting(Finding::rule).containsExactly(Rule.MISSING);
    }

    @Test
    void countsAParentsTranslationButNoFuzzyOrFaultyOne() {
        project.write("i18n/default.pot", entry("A", "") + entry("B", "") + entry("C", "") + entry("D", ""));
        project.write(
                "i18n/de/default.po",
                entry("A", "a") + "#, fuzzy\n" + entry("B", "b") + entry("C", "{") + entry("E", "e"));
        project.write("i18n/de-CH/default.po", entry("B", "b") + entry("C", "c") + entry("D", "d"));
        project.write("i18n/en-GB/default.po", entry("A", ""));

        assertThat(check(25))
                .extracting(Finding::rule, Finding::line)
                .containsExactly(
                        tuple(Rule.MISSING, 6), tuple(Rule.SYNTAX, 9), tuple(Rule.UNUSED, 12), tuple(Rule.MISSING, 11));
        assertThat(check(100))
                .filteredOn(finding -> finding.rule() == Rule.COVERAGE)
                .extracting(Finding::problem)
                .containsExactly("The coverage of de is 25.0% (1 of 4), below the minimum of 100%");
    }

    @Test
    void goesOnAfterAFileThatCannotBeRead() {
        project.write("i18n/de/default.po", "msgid \"A\"\nnonsense");
        project.write("i18n/fr/default.po", entry("B", "{"));

        assertThat(check(0)).extracting(Finding::rule).contains(Rule.UNREADABLE, Rule.SYNTAX);
    }

    @Test
    void findsTheTwoFaultsInLinguisRussian() {
        List<Finding> findings = check(Prerequisites.publicFile("lingui"), 0);

        assertThat(findings)
                .filteredOn(Finding::isError)
                .allMatch(finding -> finding.file().endsWith("ru/messages.po"))
                .extracting(Finding::rule)
                .containsExactlyInAnyOrder(Rule.SYNTAX, Rule.UNKNOWN_ARGUMENT);
    }

    @Test
    void acceptsClassicGettextPlurals() {
        assertThat(check(Prerequisites.publicFile("humanize"), 0))
                .allMatch(finding -> finding.rule() == Rule.MISSING)
                .noneMatch(finding -> finding.problem().startsWith("\"%d year\""));
    }

    @Test
    void reportsCatalogsThatAreNotIcu() {
        assertThat(check(Prerequisites.publicFile("xliff/validator"), 0))
                .filteredOn(Finding::isError)
                .hasSize(5)
                .allMatch(finding -> finding.rule() == Rule.SYNTAX && finding.line() > 0)
                .allMatch(finding -> finding.fix().contains("convert --icu"));
    }

    static String entry(String source, String translation) {
        return "msgid \"" + source + "\"\nmsgstr \"" + translation + "\"\n\n";
    }

    private List<Finding> check(double minCoverage) {
        return check(project.catalogs(), minCoverage);
    }

    private static List<Finding> check(Path catalogs, double minCoverage) {
        return Check.run(
                io.cldr4j.tools.internal.project.Project.of(catalogs),
                null,
                CheckOptions.of("en", minCoverage),
                Progress.SILENT);
    }
}
