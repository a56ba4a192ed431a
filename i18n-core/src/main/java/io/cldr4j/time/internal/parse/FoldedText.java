package io.cldr4j.time.internal.parse;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.text.Normalizer2;
import java.util.Arrays;

/** A text without the differences that typing brings: case, accents, the script of digits, kinds of space and dash. */
final class FoldedText {

    /** Letters and signs that no decomposition takes to what keyboards have, and those that are typed for them. */
    private static final String UNCOMMON = "ıłđ°’‘ʼʻ׳״،、。\u06cc\u0649\u06a9";

    private static final String COMMON = "ildo'''''\",,.\u064a\u064a\u0643";

    final String text;

    /** For each index, and for the end, the index in the original. */
    private final int[] origins;

    FoldedText(String original) {
        StringBuilder folded = new StringBuilder();
        int[] indexes = new int[original.length() + 1];
        for (int at = 0; at < original.length(); at = original.offsetByCodePoints(at, 1)) {
            int start = folded.length();
            fold(original.codePointAt(at), folded);
            if (folded.length() >= indexes.length) {
                indexes = Arrays.copyOf(indexes, 2 * folded.length());
            }
            Arrays.fill(indexes, start, folded.length(), at);
        }
        indexes[folded.length()] = original.length();
        this.text = folded.toString();
        this.origins = indexes;
    }

    private static void fold(int original, StringBuilder out) {
        String decomposed = Normalizer2.getNFKDInstance().normalize(Character.toString(original));
        UCharacter.foldCase(decomposed, true).codePoints().forEach(c -> {
            int type = UCharacter.getType(c);
            if (UCharacter.isDigit(c)) {
                out.append(UCharacter.digit(c));
            } else if (UCharacter.isUWhiteSpace(c)) {
                out.append(' ');
            } else if (type == UCharacterCategory.DASH_PUNCTUATION || c == '\u2212') {
                out.append('-');
            } else if (type != UCharacterCategory.FORMAT && !isAccent(c)) {
                int index = UNCOMMON.indexOf(c);
                out.appendCodePoint(index < 0 ? c : COMMON.charAt(index));
            }
        });
    }

    /** Latin accents, Arabic vowel signs, hamza and tatweel, and the Devanagari nukta. */
    private static boolean isAccent(int c) {
        return (c >= 0x300 && c <= 0x36f) || (c >= 0x64b && c <= 0x655) || c == 0x640 || c == 0x93c;
    }

    /** A name as {@link #endOf} looks for it. */
    static String key(String name) {
        return new FoldedText(name).text.replaceAll("[ .-]", "");
    }

    int origin(int index) {
        return origins[index];
    }

    /** The first index that comes from this place in the original, or from a later one. */
    int indexOf(int origin) {
        int index = 0;
        while (origins[index] < origin) {
            index++;
        }
        return index;
    }

    boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    int endOfDigits(int start) {
        int end = start;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    /** Whether letters stand on both sides of this index, in a script with case, where spaces set words apart. */
    boolean isWithinWord(int index) {
        return index > 0
                && index < text.length()
                && Character.isLowerCase(text.charAt(index - 1))
                && Character.isLowerCase(text.charAt(index));
    }

    /** The end of the key if it stands at this index, with any spaces, dots or hyphens within it; else the index. */
    int endOf(String key, int start) {
        int at = start;
        for (int i = 0; i < key.length(); i++) {
            int before = at;
            while (i > 0 && at < text.length() && " .-".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            boolean joinsNumbers = at > before && isDigit(before - 1) && isDigit(at);
            if (joinsNumbers || at == text.length() || text.charAt(at) != key.charAt(i)) {
                return start;
            }
            at++;
        }
        return isDigit(at - 1) && isDigit(at) ? start : at;
    }
}
