package io.cldr4j.time;

/**
 * Where a date, an interval or a relative time stands in its sentence: the values of {@code capitalization}.
 *
 * @since 1.1
 */
public enum Capitalization {
    /** As within a sentence: "vendredi 9 juillet", "gestern". This is the default. */
    NONE,
    /** As at the start of a sentence, or as a heading: "Vendredi 9 juillet", "Gestern". */
    SENTENCE
}
