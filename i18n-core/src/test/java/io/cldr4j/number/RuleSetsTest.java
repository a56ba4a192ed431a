package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static io.cldr4j.number.Fixtures.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSetsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            es      | 1     | format=spellout-ordinal         | primero
            fr      | 1     | format=spellout-ordinal-verbose | premier
            sv      | 1     | format=spellout-ordinal         | första
            da      | 2     | format=spellout-ordinal         | anden
            ko      | 1     | format=spellout-ordinal         | 첫째
            cy      | 21    | format=spellout-ordinal         | 21.
            de      | 101   | format=spellout-verbose         | einhunderteins
            sr-ME   | 21    | format=spellout                 | dvadeset jedan
            hi-Latn | 21    | format=ordinal                  | 21st
            haw     | 1234.56 | format=spellout               | 1,234.56
            az-Cyrl | 21    | format=spellout                 | 21
            hi      | 7     | format=ordinal & numberSystem=native | ७वाँ
            en      | 2.0   | format=ordinal                  | 2nd
            en      | 1.5   | format=ordinal                  | 1.5
            en      | 9007199254740993 | format=ordinal       | 9,007,199,254,740,993
            en      | 0.12345678901234567890123 | format=spellout | 0.12345678901234567890123
            en      | 1E20  | format=spellout                 | 100,000,000,000,000,000,000
            en      | 5000  | format=roman                    | ↁ
            en      | 5001  | format=roman                    | 5,001
            de      | -1.5  | format=roman                    | -1,5
            en      | 0     | format=roman                    | 0
            en      | 12    | ruleSet=greek-lower             | ιβ´
            """)
    void prints(String locale, BigDecimal value, String options, String expected) {
        assertThat(plain(in(locale).number(value, options(options)))).isEqualTo(expected);
    }

    @Test
    void spellsNanAndInfinity() {
        assertThat(in("en").number(Double.NaN, options("format=spellout"))).isEqualTo("not a number");
        assertThat(in("en").number(Double.NEGATIVE_INFINITY, options("format=spellout")))
                .isEqualTo("minus infinity");
        assertThat(in("en").number(Double.NaN, options("format=roman"))).isEqualTo("NaN");
    }

    @Test
    void listsRuleSetsAndNumberSystems() {
        assertThat(in("fr").ruleSets())
                .isSorted()
                .contains("spellout-cardinal-feminine", "digits-ordinal-feminine", "roman-upper")
                .doesNotContain("zz-default");
        assertThat(in("en").numberSystems()).isSorted().contains("latn", "thai", "hans", "roman");
    }

    /** The tests run in a Turkish JVM, whose rules ICU gives to every language that has none. */
    @Test
    void onlyTurkishIsSpelledInTurkish() {
        String turkish = in("tr").number(1_000_021, options("format=spellout"));
        assertThat(turkish).isEqualTo("bir milyon yirmi bir");
        assertThat(Cldr.allLocales())
                .filteredOn(locale ->
                        in(locale).number(1_000_021, options("format=spellout")).equals(turkish))
                .allMatch(locale -> locale.getLanguage().equals("tr"));
    }

    @Test
    void noRuleSetDropsASignOrAFractionOrFails() {
        List<Number> values =
                List.of(0, 1, 2, -1, -2, 1.5, 1.54, -1.5, 0.001, Long.MAX_VALUE, Double.NaN, Double.POSITIVE_INFINITY);
        for (Locale locale : Cldr.allLocales()) {
            CldrFormatter formatter = in(locale);
            for (String name : locale.getCountry().isEmpty() ? formatter.ruleSets() : List.<String>of()) {
                if (name.startsWith("spellout") || name.startsWith("digits") || locale.equals(Locale.ENGLISH)) {
                    NumberOptions options = NumberOptions.defaults().withRuleSet(name);
                    assertThat(values.stream().map(value -> formatter.number(value, options)))
                            .as("%s %s", locale, name)
                            .doesNotHaveDuplicates();
                }
            }
        }
    }

    @Test
    void everyLanguageHasEveryFormat() {
        for (Locale locale : Cldr.allLocales()) {
            for (NumberOptions.Format format : NumberOptions.Format.values()) {
                if (locale.getCountry().isEmpty() && format.compareTo(NumberOptions.Format.SPELLOUT) >= 0) {
                    NumberOptions options = NumberOptions.defaults().withFormat(format);
                    assertThat(in(locale).number(23, options))
                            .as("%s %s", locale, format)
                            .isNotEqualTo(in(locale).number(24, options));
                }
            }
        }
    }
}
