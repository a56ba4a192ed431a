package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.number.internal.NumberFormats;
import io.cldr4j.number.internal.NumberSettings;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares with ICU4J in every locale, which also proves the fast path equal to the slow one. The deliberate
 * differences are these, each with its own test in {@link NumberFormatsTest} or {@link RuleSetsTest}:
 *
 * <ul>
 *   <li>a value that rounds to zero has no minus sign;
 *   <li>patterns leave 1234 ungrouped where the locale does, as its other formats do;
 *   <li>a currency's full name is printed where ICU throws an {@code AssertionError};
 *   <li>an exponent in Chakma or Adlam digits is well-formed text;
 *   <li>a double is its shortest decimal on every JDK;
 *   <li>a hidden currency symbol takes its space with it;
 *   <li>two negative ends of a range each keep their sign;
 *   <li>rule sets never come from the JVM's default locale, and never drop a sign or a fraction.
 * </ul>
 */
class AgainstIcuTest {

    private static final List<String> CURRENCIES = List.of("USD", "EUR", "JPY", "CHF", "BHD", "TRY", "CVE");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=percent                               | %x100 precision-integer
            format=permille & fractionDigits=1           | permille scale/1000 .0
            fractionDigits=2 & roundingMode=half-up      | .00 rounding-mode-half-up
            numberSystem=arab & fractionDigits=0         | numbering-system/arab precision-integer
            format=scientific                            | scientific precision-unlimited
            format=engineering & fractionDigits=2        | engineering .00
            format=short                                 | compact-short precision-integer
            format=long & fractionDigits=1               | compact-long .0
            format=currency & currency=¤                 | currency/¤
            format=accounting & currency=¤               | currency/¤ sign-accounting
            currency=¤ & currencySymbol=narrow           | currency/¤ unit-width-narrow
            currency=¤ & currencySymbol=iso & currencyDigits=cash | currency/¤ unit-width-iso-code precision-currency-cash
            format=short & currency=¤                    | currency/¤ compact-short precision-integer
            format=long & currency=USD                   | currency/USD unit-width-full-name precision-integer
            sign=always & fractionDigits=1               | sign-always .0
            sign=except-zero & format=percent            | sign-except-zero %x100 precision-integer
            sign=never & currency=¤                      | sign-never currency/¤
            sign=always & format=accounting & currency=¤ | sign-accounting-always currency/¤
            sign=except-zero & format=accounting & currency=¤ | sign-accounting-except-zero currency/¤
            significantDigits=3 & grouping=always        | @## group-on-aligned
            significantDigits=2 & format=short           | @# compact-short
            minimumFractionDigits=2 & maximumFractionDigits=4 & grouping=never | .00## group-off
            minimumFractionDigits=1 & format=percent & grouping=always | .0 %x100 group-on-aligned
            minimumFractionDigits=2 & format=scientific  | .00* scientific
            maximumFractionDigits=4 & currency=USD       | .00## currency/USD
            maximumFractionDigits=1 & currency=USD       | .0 currency/USD
            minimumFractionDigits=0 & currency=USD       | .## currency/USD
            currencySymbol=name & currency=USD           | unit-width-full-name currency/USD
            """)
    void formatsInEveryLocale(String options, String skeleton) {
        Random random = new Random(options.hashCode());
        for (Locale locale : Cldr.allLocales()) {
            String currency = CURRENCIES.get(random.nextInt(CURRENCIES.size()));
            LocalizedNumberFormatter icu =
                    NumberFormatter.forSkeleton(skeleton.replace("¤", currency)).locale(locale);
            compare(locale, options(options.replace("¤", currency)), icu, random, 12);
        }
    }

    @Test
    void standardFormatInEveryLocale() {
        Random random = new Random(1);
        for (Locale locale : Cldr.allLocales()) {
            int digits = NumberFormat.getInstance(locale).getMaximumFractionDigits();
            LocalizedNumberFormatter icu =
                    NumberFormatter.forSkeleton("." + "#".repeat(digits)).locale(locale);
            compare(locale, NumberOptions.defaults(), icu, random, 60);

            NumberFormats gateway = new NumberFormats(locale, new NumberSettings(null, Map.of()));
            for (long value : new long[] {0, -1, 999, 1000, 10_000, Long.MIN_VALUE, random.nextLong() >> 9}) {
                assertThat(gateway.number(value, NumberOptions.defaults()))
                        .as("%s", locale)
                        .isEqualTo(icu.format(value).toString());
            }
        }
    }

    @Test
    void everyRoundingModeAndNumberOfDigits() {
        Random random = new Random(2);
        for (RoundingMode mode : RoundingMode.values()) {
            for (int digits = 0; digits <= 11 && mode != RoundingMode.UNNECESSARY; digits++) {
                for (String unit : List.of("", "%x100 ")) {
                    String skeleton = unit + "." + "0".repeat(digits);
                    NumberOptions options = NumberOptions.named(unit.isEmpty() ? "standard" : "percent")
                            .withFractionDigits(digits)
                            .withRoundingMode(mode);
                    LocalizedNumberFormatter icu = NumberFormatter.forSkeleton(skeleton)
                            .roundingMode(mode)
                            .locale(Locale.US);
                    compare(Locale.US, options, icu, random, 250);
                }
            }
        }
    }

    @Test
    void patternsInEveryLocale() {
        Random random = new Random(3);
        for (Locale locale : Cldr.allLocales()) {
            for (int i = 0; i < 3; i++) {
                String pattern = randomPattern(random);
                DecimalFormat icu = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
                icu.setMinimumGroupingDigits(DecimalFormat.MINIMUM_GROUPING_DIGITS_AUTO);
                compare(locale, NumberOptions.defaults().withPattern(pattern), icu.toNumberFormatter(), random, 10);
            }
        }
    }

    @Test
    void skeletonsWithAFastPath() {
        Random random = new Random(4);
        for (Locale locale : Cldr.allLocales()) {
            String skeleton = String.join(
                    " ",
                    pick(random, "", "percent", "%x100", "scale/100", "currency/EUR", "currency/JPY ()"),
                    pick(random, "", ".", ".00", ".0##", ".#"),
                    pick(random, "", "group-off", "group-min2"),
                    pick(random, "", "unit-width-narrow", "unit-width-iso-code"),
                    pick(random, "latin", "rounding-mode-floor", "rounding-mode-half-down"));
            LocalizedNumberFormatter icu = NumberFormatter.forSkeleton(skeleton).locale(locale);
            compare(locale, NumberOptions.defaults().withSkeleton(skeleton), icu, random, 12);
        }
    }

    /** More combinations than there is room for compiled formats, so that a writer outlives the one it came from. */
    @Test
    void pricesInManyLocalesAndCurrenciesAtRandom() {
        Random random = new Random(8);
        List<Locale> all = Cldr.allLocales();
        List<Locale> locales =
                random.ints(150, 0, all.size()).mapToObj(all::get).toList();
        for (int i = 0; i < 12_000; i++) {
            Locale locale = locales.get(random.nextInt(locales.size()));
            String code =
                    pick(random, "USD", "EUR", "JPY", "KWD", "TRY", "CHF", "INR", "CVE", "XOF", "CLF", "GBP", "PTE");
            Number value = Fixtures.number(random);
            LocalizedNumberFormatter icu =
                    NumberFormatter.forSkeleton("currency/" + code).locale(locale);
            FormattedNumber expected = icu.format(value);

            assertThat(in(locale).currency(value, code))
                    .as("%s %s in %s", value, code, locale)
                    .isEqualTo((expected.toBigDecimal().signum() == 0 ? icu.format(0) : expected).toString());
        }
    }

    @Test
    void everyNumberSystem() {
        Random random = new Random(5);
        for (String system : in("en").numberSystems()) {
            NumberFormat icu = NumberFormat.getInstance(new ULocale("en@numbers=" + system));
            boolean algorithmic = NumberingSystem.getInstanceByName(system).isAlgorithmic();
            for (int i = 0; i < 20; i++) {
                long value = 1 + random.nextInt(algorithmic ? 4_999 : 99_999_999);
                assertThat(in("en").number(value, options("numberSystem=" + system)))
                        .isEqualTo(in("en-u-nu-" + system).number(value))
                        .isEqualTo(icu.format(value));
            }
        }
    }

    @Test
    void rangesInEveryLocale() {
        Random random = new Random(6);
        for (Locale locale : Cldr.allLocales()) {
            int from = random.nextInt(100_000);
            int to = from + 1 + random.nextInt(100_000);
            assertThat(in(locale).range(from, to, options("currency=USD")))
                    .as("%s", locale)
                    .isEqualTo(NumberRangeFormatter.withLocale(locale)
                            .numberFormatterBoth(NumberFormatter.forSkeleton("currency/USD"))
                            .formatRange(from, to)
                            .toString());
        }
    }

    @Test
    void everyRuleSetOfEveryLanguage() {
        Random random = new Random(7);
        int compared = 0;
        for (Locale locale : Cldr.allLocales()) {
            for (int kind : new int[] {RuleBasedNumberFormat.SPELLOUT, RuleBasedNumberFormat.ORDINAL}) {
                RuleBasedNumberFormat icu = locale.getCountry().isEmpty() ? ownRules(locale, kind) : null;
                for (String name : icu == null ? new String[0] : icu.getRuleSetNames()) {
                    long value = random.nextLong(1L << random.nextInt(1, 40));
                    NumberOptions options = NumberOptions.defaults().withRuleSet(name.substring(1));
                    assertThat(in(locale).number(value, options))
                            .as("%s %s", locale, name)
                            .isEqualTo(icu.format(value, name));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(900);
    }

    private static RuleBasedNumberFormat ownRules(Locale locale, int kind) {
        RuleBasedNumberFormat rules = new RuleBasedNumberFormat(locale, kind);
        return rules.getLocale(ULocale.ACTUAL_LOCALE).getLanguage().equals(locale.getLanguage()) ? rules : null;
    }

    static String randomPattern(Random random) {
        String digits = random.nextInt(5) == 0
                ? pick(random, "@@@", "@##", "#,#50", "0.05", "0.00E0", "##0.##E+00", ".00", "0,000")
                : pick(random, "#", "0", "00", "#,##0", "#,###", "#,##,##0", "#,####")
                        + pick(random, "", ".", ".0", ".00", ".##", ".0##", ".##########");
        String prefix = pick(random, "", "", "", "+", "'#'", "*x", "No ");
        String suffix = pick(random, "", "", "%", "‰", " pt", " o''clock");
        return prefix + digits + suffix + pick(random, "", "", ";(#)", ";#-");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static void compare(
            Locale locale, NumberOptions options, LocalizedNumberFormatter icu, Random random, int values) {
        CldrFormatter formatter = in(locale);
        for (int i = 0; i < values; i++) {
            Number value = Fixtures.number(random);
            FormattedNumber expected = icu.format(value);
            String text = (expected.toBigDecimal().signum() == 0 ? icu.format(0) : expected).toString();
            String actual = formatter.number(value, options);
            boolean wellFormed = text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
            if (wellFormed && !actual.equals(text)) {
                assertThat(actual)
                        .as("%s in %s with %s", value, locale, options)
                        .isEqualTo(text);
            }
        }
    }
}
