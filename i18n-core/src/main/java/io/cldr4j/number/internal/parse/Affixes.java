package io.cldr4j.number.internal.parse;

/**
 * What stands before and after the digits of a number. Both are held {@linkplain CharacterFolding#fold folded}, and
 * without the characters that do not count.
 */
record Affixes(String prefix, String suffix) {

    /** @param padding what a pattern pads with, which counts no more than a space */
    static Affixes of(String prefix, String suffix, String padding) {
        return new Affixes(essence(prefix, padding), essence(suffix, padding));
    }

    static Affixes before(String prefix) {
        return of(prefix, "", "");
    }

    static Affixes after(String suffix) {
        return of("", suffix, "");
    }

    static String essence(String affix, String padding) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < affix.length(); i++) {
            char c = affix.charAt(i);
            if (!isFiller(c, padding)) {
                kept.append(CharacterFolding.fold(c));
            }
        }
        return kept.toString();
    }

    static boolean isFiller(char c, String padding) {
        return Character.isWhitespace(c)
                || CharacterFolding.isSpace(c)
                || CharacterFolding.isInvisible(c)
                || padding.indexOf(c) >= 0;
    }

    /** The index after the prefix; if the text starts otherwise, -1 minus the index at which it differs. */
    int skipPrefix(String text, String padding) {
        int matched = 0;
        int at = 0;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!isFiller(c, padding)) {
                if (matched == prefix.length() || CharacterFolding.fold(c) != prefix.charAt(matched)) {
                    break;
                }
                matched++;
            }
        }
        return matched == prefix.length() ? at : -1 - at;
    }

    /** The index at which the suffix starts, not before {@code start}; -1 if the text ends otherwise. */
    int findSuffix(String text, int start, String padding) {
        int unmatched = suffix.length();
        int at = text.length();
        for (; at > start; at--) {
            char c = text.charAt(at - 1);
            if (!isFiller(c, padding)) {
                if (unmatched == 0 || CharacterFolding.fold(c) != suffix.charAt(unmatched - 1)) {
                    break;
                }
                unmatched--;
            }
        }
        return unmatched == 0 ? at : -1;
    }
}
