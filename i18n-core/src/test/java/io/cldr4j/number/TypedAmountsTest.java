package io.cldr4j.number;

import static io.cldr4j.number.Fixtures.in;
import static io.cldr4j.number.Fixtures.options;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules behind {@code typed.tsv}, on other inputs and locales. The inputs are model-written. */
class TypedAmountsTest {

    /** CLDR gives these one abbreviation for two magnitudes, or in Venetian none for exactly a thousand. */
    private static final List<String> UNCLEAR_MAGNITUDES = List.of("bn", "kab", "ne", "to", "vec");

    /** One locale for each way in which a language writes numbers. Most regions only repeat one of them. */
    private static final List<Locale> DISTINCT_LOCALES = distinctLocales();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de    | 1,799 €          | currency=EUR | 1.799
            de    | 12,– €           | currency=EUR | 12
            de    | -12,--           |              | -12
            de    | 12 Euro          | currency=EUR | 12
            de    | 1,5 Mio €        | currency=EUR | 1500000
            de    | -,5              |              | -0.5
            fy    | 5,50- EUR        | currency=EUR | -5.50
            sv    | 199:-            | currency=SEK | 199
            da    | 199 kr           | currency=DKK | 199
            en    | -.50             | currency=USD | -0.50
            en    | $12.50 CAD       | currency=CAD | 12.50
            en    | US$12.50         | currency=USD | 12.50
            en    | 12.50 US dollars | currency=USD | 12.50
            en    | $(12.50)         | currency=USD | -12.50
            en    | $5m              | currency=USD | 5000000
            en    | 1.2 million      |              | 1200000
            en    | 12k              |              | 12000
            en    | 5B               | format=short | 5000000000
            en-GB | $12.50           | currency=USD | 12.50
            en-PK | Rs.500           | currency=PKR | 500
            en-IN | Rs. 1,500/-      | currency=INR | 1500
            ta    | ₹1,23,456        | currency=INR | 123456
            en-DE | 12.345,60 euros  | currency=EUR | 12345.60
            fr    | mille            |              | 1000
            ru    | 419 руб.         | currency=RUB | 419
            ru    | 5 тыс руб        | currency=RUB | 5000
            uk    | 250 грн          | currency=UAH | 250
            ro    | 20 de lei românești | currency=RON | 20
            ja    | 1.2万円          | currency=JPY | 12000
            ja    | ¥1.5             | currency=JPY | 1.5
            ja    | ¥0.125           | currency=JPY | 0.125
            ja    | ¥1,234.500       | currency=JPY | 1234.500
            ja    | ¥1.500           | currency=JPY & fractionDigits=3 | 1.500
            ko    | 12,000원         | currency=KRW | 12000
            zh-TW | 500元            | currency=TWD | 500
            vi    | 880.000đ         | currency=VND | 880000
            id    | Rp. 15.000,-     | currency=IDR | 15000
            en    | $1.250M          | currency=USD | 1250000
            en    | 1234.500         | currency=USD | 1234.500
            en    | 1.500            | currency=USD & maximumFractionDigits=3 | 1.500
            pl    | 469.00zł         | currency=PLN | 469.00
            ru    | 1 234.567        |              | 1234.567
            sv    | 1.234,5          |              | 1234.5
            fr    | 1.234.567        |              | 1234567
            fr    | 0.125            |              | 0.125
            cs    | 1.500,-          | currency=CZK | 1500
            de-CH | CHF 1'049,95     | currency=CHF | 1049.95
            fr    | 12€50            | currency=EUR | 12.50
            fr    | -1 200 € 05      | currency=EUR | -1200.05
            zh    | 12，000．5        |              | 12000.5
            vi    | 150k             | currency=VND | 150000
            de    | 5 Tsd. €         | currency=EUR | 5000
            en-GB | £2.5bn           | currency=GBP | 2500000000
            en-IN | 1.5 lakhs        |              | 150000
            en    | 12.5 per cent    | format=percent | 0.125
            """)
    void reads(String locale, String text, String options, BigDecimal expected) {
        assertThat(in(locale).parseNumber(text, options(options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vi    | 880,000 ₫  | currency=VND | could mean 880 or 880000
            es-CL | $12,990    | currency=CLP | could mean 12.99 or 12990
            ko    | 1234.500원 | currency=KRW | could mean 1234.5 or 1234500
            de-CH | Fr. –.50   | currency=CHF | could mean -0.5 or 0.5
            de    | -,99 €     | currency=EUR | could mean -0.99 or 0.99
            en    | 5m         |              | could mean 5000000 or 5 of a unit
            bn    | ৫ কো       | format=short | could mean 50000000 or 500000000000
            km    | ៨.៥០០      |              | could mean 8.5 or 8500
            en    | 512B       |              | could mean 512000000000 or 512 of a unit
            en-DE | 12.345 euros | currency=EUR | could mean 12.345 or 12345
            fy    | € 5,-      | currency=EUR | is not expected
            en-ZM | 12K        | currency=ZMW | could mean 12 or 12000
            en-CA | $12.50     | currency=USD | may mean another currency
            es-MX | 100 pesos  | currency=COP | may mean another currency
            sv    | 100 kr     | currency=NOK | may mean another currency
            ru-BY | 100 руб.   | currency=RUB | may mean another currency
            zh-TW | 500元      | currency=CNY | may mean another currency
            en    | $5 EUR     | currency=USD | is not expected
            en    | (-$5)      | currency=USD | a digit is expected
            de    | 12,50,-    | currency=EUR | is not expected
            de    | 12-        | currency=EUR | is not expected
            ja    | 1万2千     |              | is not expected
            en    | 1K million |              | is not expected
            en    | 5K         | format=percent | is not expected
            ru    | 15,000 руб. | currency=RUB | could mean 15 or 15000
            en    | $1.500     | currency=USD | could mean 1.5 or 1500
            cs    | 1.299 Kč   | currency=CZK | could mean 1.299 or 1299
            de-CH | 1,500      |              | could mean 1.5 or 1500
            fr    | 1,234.56   |              | is not expected
            fr    | 25.12.2027 |              | is not expected
            fr    | 12€5       | currency=EUR | is not expected
            en    | 5 percent  | format=permille | is not expected
            """)
    void refuses(String locale, String text, String options, String reason) {
        assertThatExceptionOfType(NumberParseException.class)
                .isThrownBy(() -> in(locale).parseNumber(text, options(options)))
                .withMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "currency=JPY", "format=percent"})
    void aRefusalShowsAnExampleThatIsAccepted(String text) {
        NumberOptions options = options(text);
        for (Locale locale : Cldr.allLocales()) {
            if (locale.getCountry().isEmpty()) {
                CldrFormatter formatter = in(locale);
                String example = formatter.number(text.contains("percent") ? 0.125 : 1234.56, options);
                assertThatThrownBy(() -> formatter.parseNumber("?", options))
                        .hasMessageEndingWith("write it like \"" + example + "\"");
                assertThat(formatter.number(formatter.parseNumber(example, options), options))
                        .isEqualTo(example);
            }
        }
    }

    @Test
    void aNumberIsReadWithoutItsFormatInEveryLocale() {
        List<String> formats = List.of(
                "format=standard",
                "format=scientific",
                "format=engineering",
                "numberSystem=native",
                "sign=always & grouping=never",
                "grouping=always",
                "format=short & significantDigits=3",
                "format=long & significantDigits=3");
        String hanDigitsAreWords = "(ja|yue|zh).*native.*";
        assertThat(readBack(DISTINCT_LOCALES, formats, locale -> ""))
                .filteredOn(refusal -> !refusal.matches(".*of a unit.*|km.*native.*could mean.*|" + hanDigitsAreWords))
                .isEmpty();
    }

    @Test
    void anAmountIsReadWithItsCurrencyAloneInEveryLocale() {
        List<String> formats = List.of(
                "format=accounting",
                "format=accounting & sign=always",
                "currencySymbol=iso",
                "currencySymbol=narrow",
                "currencySymbol=name",
                "format=long",
                "format=short & significantDigits=3");
        Random random = new Random(1);
        List<String> foreign = List.of("USD", "EUR", "JPY", "CHF", "BHD", "TRY", "CVE", "INR", "SEK");
        Supplier<String> anyForeign = () -> foreign.get(random.nextInt(foreign.size()));
        List<String> refusals = readBack(
                DISTINCT_LOCALES,
                formats,
                locale -> "currency=" + (random.nextBoolean() ? home(locale).orElseGet(anyForeign) : anyForeign.get()));
        // What the other regions have of their own is the symbol of their currency.
        refusals.addAll(readBack(
                Cldr.allLocales().stream()
                        .filter(not(DISTINCT_LOCALES::contains))
                        .toList(),
                List.of("format=accounting"),
                locale -> "currency=" + home(locale).orElseGet(anyForeign)));
        String sharedSymbol = ".*narrow.*another currency.*";
        String symbolIsMagnitude = ".*(short|narrow).*could mean.*";
        String twoKindsOfSeparators = "en_.*(long|name).*could mean.*";
        assertThat(refusals)
                .hasSizeLessThan(DISTINCT_LOCALES.size() / 2)
                .filteredOn(refusal ->
                        !refusal.matches(String.join("|", sharedSymbol, symbolIsMagnitude, twoKindsOfSeparators)))
                .isEmpty();
    }

    private static Optional<String> home(Locale locale) {
        return Optional.ofNullable(Currency.getInstance(ULocale.addLikelySubtags(ULocale.forLocale(locale))))
                .map(Currency::getCurrencyCode)
                .filter(code -> !code.equals("XXX"));
    }

    private static List<Locale> distinctLocales() {
        Map<String, Locale> bySamples = new LinkedHashMap<>();
        for (Locale locale : Cldr.allLocales()) {
            LocalizedNumberFormatter plain = NumberFormatter.withLocale(locale);
            LocalizedNumberFormatter euros = plain.unit(Currency.getInstance("EUR"));
            List<LocalizedNumberFormatter> formatters = List.of(
                    plain,
                    plain.notation(Notation.scientific()),
                    plain.notation(Notation.compactLong()),
                    euros.sign(SignDisplay.ACCOUNTING),
                    euros.notation(Notation.compactShort()));
            List<String> samples = formatters.stream()
                    .map(formatter -> formatter.format(-1_234_567_890).toString())
                    .toList();
            bySamples.putIfAbsent(locale.getLanguage() + samples, locale);
        }
        return List.copyOf(bySamples.values());
    }

    /**
     * Prints values of three digits in each format, and reads them with what the field means and no more.
     *
     * @return the refusals, none of which remains when the format is given too
     */
    private static List<String> readBack(
            List<Locale> locales, List<String> formats, Function<Locale, String> meanings) {
        Random random = new Random(2);
        List<String> refusals = new ArrayList<>();
        for (Locale locale : locales) {
            CldrFormatter formatter = in(locale);
            String meaning = meanings.apply(locale);
            for (String format : formats) {
                if (format.contains("significant") && UNCLEAR_MAGNITUDES.contains(locale.getLanguage())) {
                    continue;
                }
                NumberOptions options = options(meaning.isEmpty() ? format : format + " & " + meaning);
                for (int i = 0; i < 4; i++) {
                    BigDecimal value = Fixtures.decimal(random, 3, -random.nextInt(13));
                    String printed = formatter.number(value, options);
                    BigDecimal read;
                    try {
                        read = formatter.parseNumber(printed, options(meaning));
                    } catch (NumberParseException e) {
                        refusals.add(locale + " " + options + " " + e.getMessage());
                        read = formatter.parseNumber(printed, options);
                    }
                    assertThat(read).as("%s in %s", printed, locale).isEqualByComparingTo(value);
                }
            }
        }
        return refusals;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de | 5 €-7 €          | 5, " €-", 7, " €"
            de | 5€–7             | 5, "€–", 7
            de | 5 € -7 €         | 5, " € ", -7, " €"
            nl | €5 €-7           | "€", 5, " €", -7
            ru | 5 руб.-7 руб.    | 5, " руб.-", 7, " руб."
            ja | 500円-700円です   | 500, "円-", 700, "円です"
            ja | 最高5度最低-3度   | "最高", 5, "度最低", -3, "度"
            zh | 1或-2或3         | 1, "或", -2, "或", 3
            en | 5m²-7m²          | 5, "m²-", 7, "m²"
            en | 5℃-7℃           | 5, "℃-", 7, "℃"
            en | 1;-2;3           | 1, ";", -2, ";", 3
            """)
    void aDashAfterAnAmountJoinsItToTheNext(String locale, String text, String expected) {
        assertThat(NumberExamplesTest.describe(in(locale).scan(text))).isEqualTo(expected);
    }
}
