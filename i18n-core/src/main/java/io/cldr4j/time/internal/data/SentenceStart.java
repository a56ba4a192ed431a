package io.cldr4j.time.internal.data;

import com.ibm.icu.text.CaseMap;
import java.util.Locale;

/** Gives a text the capital that a sentence starts with. */
public final class SentenceStart {

    /** Without the last setting, ICU would skip to the first letter and turn "9 juillet" into "9 Juillet". */
    private static final CaseMap.Title FIRST_LETTER =
            CaseMap.toTitle().wholeString().noLowercase().noBreakAdjustment();

    private SentenceStart() {}

    /** By the language's rules: Turkish has "İ" for "i", and Georgian no capital at all. */
    public static String capitalize(String text, Locale locale) {
        return FIRST_LETTER.apply(locale, null, text);
    }
}
