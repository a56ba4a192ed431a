package io.cldr4j.number.internal.pattern;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import io.cldr4j.number.internal.option.Currencies;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ICU number skeleton. ICU reads it; this class keeps it within the limits and says what it sets. */
public final class NumberSkeleton {

    /** What a skeleton can set, by how the normal form of its token starts. */
    public enum Setting {
        UNIT("currency/|(measure-)?unit/|percent|permille"),
        UNIT_WIDTH("unit-width-"),
        PRECISION("[.@]|precision-"),
        ROUNDING_MODE("rounding-mode-"),
        INTEGER_WIDTH("integer-width"),
        NUMBER_SYSTEM("latin|numbering-system/"),
        SIGN("sign-"),
        GROUPING("group-"),
        SCALE("scale/");

        private final Pattern start;

        Setting(String start) {
            this.start = Pattern.compile(start);
        }
    }

    private static final Pattern DECIMAL_OPTION = Pattern.compile("(?:scale|precision-increment)/([^/\\s]*)");
    private static final Pattern PLAIN = Pattern.compile("currency/...|percent|scale/100|\\.0*#*|precision-integer"
            + "|group-(?:off|min2)|sign-accounting|unit-width-(?:narrow|iso-code)|latin|rounding-mode-.*");

    private final String text;
    private final UnlocalizedNumberFormatter formatter;
    private final List<String> tokens;

    public NumberSkeleton(String text) {
        this.text = text;
        // ICU works with these numbers as it reads them, so that scale/1E999999999 would fill the heap.
        for (Matcher option = DECIMAL_OPTION.matcher(text); option.find(); ) {
            checkDecimal(option.group(1));
        }
        try {
            this.formatter = NumberFormatter.forSkeleton(text);
            this.tokens = List.of(formatter.toSkeleton().split(" ", -1));
        } catch (RuntimeException e) {
            throw invalid(e);
        }
        String system = option("numbering-system/");
        if (system != null && NumberingSystem.getInstanceByName(system).isAlgorithmic()) {
            throw invalid("skeletons cannot use the algorithmic number system " + system);
        }
    }

    UnlocalizedNumberFormatter formatter() {
        return formatter;
    }

    public boolean sets(Setting setting) {
        return tokens.stream().anyMatch(token -> setting.start.matcher(token).lookingAt());
    }

    public boolean has(String token) {
        return tokens.contains(token);
    }

    @Nullable
    String currency() {
        String code = option("currency/");
        return code == null ? null : Currencies.code(code);
    }

    @Nullable
    RoundingMode roundingMode() {
        String mode = option("rounding-mode-");
        return mode == null
                ? null
                : RoundingMode.valueOf(mode.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    NumberLayout.Capability kind() {
        if (option("usage/") != null || text.contains("-and-")) {
            return NumberLayout.Capability.CONVERTED;
        } else if (option("compact-") != null) {
            return NumberLayout.Capability.ABBREVIATED;
        }
        boolean plain = tokens.stream().allMatch(token -> PLAIN.matcher(token).matches());
        return plain ? NumberLayout.Capability.PLAIN : NumberLayout.Capability.READABLE;
    }

    /** The locale with the digits that the skeleton asks for. */
    ULocale digits(ULocale locale) {
        String system = has("latin") ? "latn" : option("numbering-system/");
        return system == null ? locale : locale.setKeywordValue("numbers", system);
    }

    /** ICU finds some faults only when it first formats, and reports a few of them as failed assertions. */
    void tryOut(LocalizedNumberFormatter localized) {
        try {
            localized.roundingMode(RoundingMode.HALF_EVEN).format(1);
        } catch (RuntimeException | AssertionError e) {
            throw invalid(e);
        }
    }

    private IllegalArgumentException invalid(Throwable refusal) {
        return invalid("ICU refuses it with " + Quote.of(refusal.getMessage()));
    }

    private IllegalArgumentException invalid(String reason) {
        return new IllegalArgumentException("Invalid skeleton " + Quote.of(text) + ": " + reason);
    }

    private @Nullable String option(String start) {
        for (String token : tokens) {
            if (token.startsWith(start)) {
                return token.substring(start.length());
            }
        }
        return null;
    }

    private void checkDecimal(String option) {
        BigDecimal value;
        try {
            value = new BigDecimal(option);
        } catch (NumberFormatException e) {
            throw invalid(Quote.of(option) + " is not a number");
        }
        if (value.signum() <= 0
                || value.precision() > Limits.OPTION_DIGITS
                || Math.abs((long) value.scale()) > Limits.OPTION_DIGITS) {
            throw invalid(Quote.of(option) + " is not a positive number within the limit of " + Limits.OPTION_DIGITS
                    + " digits");
        }
    }
}
