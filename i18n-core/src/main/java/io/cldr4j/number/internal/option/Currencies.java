package io.cldr4j.number.internal.option;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.option.OptionValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Currency codes: which ones exist, and which one a locale stands for. */
public final class Currencies {

    public static final String FROM_LOCALE = "from-locale";
    private static final String NO_CURRENCY = "XXX";

    private Currencies() {}

    /** The value of the {@code currency} option in its one spelling. */
    static String optionValue(OptionValue value) {
        String given = value.text();
        return given.strip().equalsIgnoreCase(FROM_LOCALE) ? FROM_LOCALE : code(given);
    }

    public static String code(String given) {
        String code = given.strip().toUpperCase(Locale.ROOT);
        if (!exists(code)) {
            throw new IllegalArgumentException(
                    "Unknown currency " + Quote.of(given) + "; give an ISO 4217 code such as EUR");
        }
        return code;
    }

    public static boolean exists(String code) {
        return jdkCurrency(code) != null || Currency.isAvailable(code, null, null);
    }

    /** The currency that the option asks for, else the locale's {@code -u-cu}; null if neither names one. */
    public static @Nullable Currency select(@Nullable String option, Locale locale) {
        if (option != null && !option.equals(FROM_LOCALE)) {
            return Currency.getInstance(option);
        }
        String extension = locale.getUnicodeLocaleType("cu");
        if (extension != null) {
            return Currency.getInstance(code(extension));
        }
        return option == null ? null : ofRegion(locale);
    }

    /** The minor units of ISO 4217, which CLDR lowers where the coins are out of use. */
    public static int isoDigits(Currency currency) {
        java.util.Currency iso = jdkCurrency(currency.getCurrencyCode());
        return iso == null || iso.getDefaultFractionDigits() < 0
                ? currency.getDefaultFractionDigits()
                : iso.getDefaultFractionDigits();
    }

    private static Currency ofRegion(Locale locale) {
        Currency currency = Currency.getInstance(ULocale.addLikelySubtags(ULocale.forLocale(locale)));
        if (currency == null || currency.getCurrencyCode().equals(NO_CURRENCY)) {
            throw new IllegalArgumentException("currency=" + FROM_LOCALE + " finds no currency for the locale "
                    + locale.toLanguageTag() + "; give a code, or a locale with a country or -u-cu");
        }
        return currency;
    }

    /** The JDK answers at once for nearly all codes, while ICU has to load its whole table. */
    private static java.util.@Nullable Currency jdkCurrency(String code) {
        try {
            return java.util.Currency.getInstance(code);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }
}
