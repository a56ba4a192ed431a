package io.cldr4j.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.unit.UnitOptions;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Any pattern, skeleton or unit is used, or refused in our own words. */
public final class NumberFormatFuzzer {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();
    private static final List<String> LOCALES = List.of("en-u-cu-eur", "en-DE-u-cu-eur", "ar-EG", "ccp");
    private static final List<String> PATTERN = List.of("0 # @ . , ; ' * % ‰ ¤ E + - 5 x".split(" "));
    private static final List<String> SKELETON = List.of(("K KK E0 EE+!00 % %x100 permille . .00 .##/@@* @@# .0*/w 000"
                    + " +! +? () ()! +_ ,_ ,? ,! ,= latin currency/EUR currency/CHF unit/meter unit/foot-and-inch"
                    + " usage/road unit-width-full-name unit-width-hidden unit-width-formal precision-unlimited"
                    + " precision-currency-cash precision-increment/0.05 scale/3 integer-width/##0 integer-width-trunc"
                    + " decimal-always rounding-mode-unnecessary numbering-system/adlm per-measure-unit/duration-second")
            .replace(" ", " \n")
            .split("\n"));
    private static final List<String> UNIT =
            List.of("meter kilo foot inch second celsius liter byte beaufort -per- -and- square- pow15- 100- 1e9- -"
                    .split(" "));

    private static final List<String> OPTIONS = List.of(("format=short format=long format=accounting format=percent"
                    + " format=scientific pattern=#,##0.0¤ pattern=0.0E0 skeleton=K skeleton=currency/EUR currency=JPY"
                    + " currencySymbol=name currencySymbol=none sign=always sign=except-zero sign=never grouping=always"
                    + " grouping=never significantDigits=1 significantDigits=100 minimumFractionDigits=0"
                    + " minimumFractionDigits=100 maximumFractionDigits=0 maximumFractionDigits=12"
                    + " maximumIntegerDigits=2 roundingMode=unnecessary numberSystem=hans")
            .split(" "));

    private NumberFormatFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        CldrFormatter formatter = FORMATTER.withLocale(Locale.forLanguageTag(data.pickValue(LOCALES)));
        Number value = data.consumeBoolean()
                ? (Number) data.consumeDouble()
                : BigDecimal.valueOf(data.consumeLong(), data.consumeInt(-1_010, 1_010));
        try {
            switch (data.consumeInt(0, 5)) {
                case 0 -> use(formatter, value, NumberOptions.defaults().withPattern(text(data, PATTERN)));
                case 1 -> use(formatter, value, NumberOptions.defaults().withSkeleton(text(data, SKELETON)));
                case 2 -> formatter.unit(value, text(data, UNIT));
                case 3 -> use(formatter, value, options(data));
                case 4 -> formatter.fileSize(value.longValue());
                default ->
                    formatter.unit(
                            value, text(data, UNIT), UnitOptions.defaults().withUsage("default"));
            }
        } catch (IllegalArgumentException e) {
            if (!e.getStackTrace()[0].getClassName().startsWith("io.cldr4j.")) {
                throw e;
            }
        }
    }

    private static NumberOptions options(FuzzedDataProvider data) {
        Map<String, String> options = new HashMap<>();
        while (data.remainingBytes() > 0) {
            String[] pair = data.pickValue(OPTIONS).split("=", 2);
            options.put(pair[0], pair[1]);
        }
        return NumberOptions.of(options);
    }

    private static void use(CldrFormatter formatter, Number value, NumberOptions options) {
        String printed = formatter.number(value, options);
        formatter.range(-1, value, options);
        formatter.parseNumber(printed, options);
    }

    /** Mostly pieces of the syntax, which random characters would take long to hit on. */
    static String text(FuzzedDataProvider data, List<String> pieces) {
        StringBuilder text = new StringBuilder();
        while (data.remainingBytes() > 0) {
            text.append(data.consumeInt(0, 15) == 0 ? data.consumeString(8) : data.pickValue(pieces));
        }
        return text.toString();
    }
}
