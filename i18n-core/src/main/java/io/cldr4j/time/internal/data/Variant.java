package io.cldr4j.time.internal.data;

/** A departure from a locale's usual conventions that the options can ask for. */
public enum Variant {
    PLAIN_SPACES,
    PATTERNS,
    ERAS,
    PERIODS,
    US_SEPARATORS,
    FIRST_CAPITAL,
    /** The locale's digits everywhere, even in fields for which CLDR sets other numerals. */
    ONE_NUMBER_SYSTEM
}
