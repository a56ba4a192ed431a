package io.cldr4j.number;

import com.ibm.icu.util.Currency;
import io.cldr4j.internal.Quote;
import java.util.Locale;

/** Currency codes: which ones exist, and which one a locale stands for. */
final class Currencies {

    static final String FROM_LOCALE = "from-locale";

    private Currencies() {}

    /** The value of the {@code currency} option in its one spelling. */
    static String optionValue(String given) {
        String text = given.strip();
        if (text.equalsIgnoreCase(FROM_LOCALE)) {
            return FROM_LOCALE;
        }
        String code = text.toUpperCase(Locale.ROOT);
        if (!exists(code)) {
            throw new IllegalArgumentException("Unknown currency " + Quote.of(given)
                    + "; the values are: an ISO 4217 code such as EUR, " + FROM_LOCALE);
        }
        return code;
    }

    /** The JDK answers at once for nearly all codes; ICU loads its whole table, which has the newest and oldest. */
    static boolean exists(String code) {
        try {
            return java.util.Currency.getInstance(code) != null;
        } catch (IllegalArgumentException unknownToTheJdk) {
            return Currency.isAvailable(code, null, null);
        }
    }
}
