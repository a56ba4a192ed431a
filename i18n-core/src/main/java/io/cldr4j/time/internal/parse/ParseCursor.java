package io.cldr4j.time.internal.parse;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import io.cldr4j.time.internal.data.FieldNames;
import java.util.List;

/** A position in a text, which moves over what it is asked to expect. Case and the kind of space do not count. */
final class ParseCursor {

    final String text;
    int position;

    ParseCursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return position == text.length();
    }

    void skipSpaces() {
        while (isSpace(position)) {
            position++;
        }
    }

    boolean skip(String expected) {
        int end = endOf(expected);
        position = Math.max(position, end);
        return end >= 0;
    }

    /** Where the expected text ends if it stands here, else -1. Nobody types the marks that set the direction. */
    private int endOf(String expected) {
        int at = position;
        for (int i = 0; i < expected.length(); i++) {
            char c = expected.charAt(i);
            if (isMark(c)) {
                at += at < text.length() && isMark(text.charAt(at)) ? 1 : 0;
            } else if (UCharacter.isUWhiteSpace(c) && isSpace(at)) {
                boolean last = i + 1 == expected.length() || !UCharacter.isUWhiteSpace(expected.charAt(i + 1));
                do {
                    at++;
                } while (last && isSpace(at));
            } else if (text.regionMatches(true, at, expected, i, 1)) {
                at++;
            } else {
                return -1;
            }
        }
        return at;
    }

    private boolean isSpace(int index) {
        return index < text.length() && UCharacter.isUWhiteSpace(text.charAt(index));
    }

    private static boolean isMark(char c) {
        return UCharacter.hasBinaryProperty(c, UProperty.BIDI_CONTROL);
    }

    /** Moves over the longest of the names, and gives the bits of all the indexes that have it; 0 for none. */
    long name(List<String> names, boolean dayPeriods) {
        String longest = null;
        for (String name : names) {
            boolean better = longest == null
                    || name.length() > longest.length()
                    || (name.length() == longest.length() && text.startsWith(name, position));
            if (better && endOf(name) >= 0) {
                longest = name;
            }
        }
        long indexes = 0;
        for (int index = 0; index < names.size(); index++) {
            if (names.get(index).equals(longest)) {
                indexes |= ParsedFields.bit(dayPeriods ? FieldNames.hourAt(index) : index);
            }
        }
        return longest != null && skip(longest) ? indexes : 0;
    }

    /** Moves over at most so many digits, the locale's or any script's, and gives them in ASCII. */
    String digits(int most, String localeDigits) {
        StringBuilder digits = new StringBuilder();
        while (digits.length() < most && !atEnd()) {
            int c = text.codePointAt(position);
            int index = localeDigits.indexOf(c);
            int value = index >= 0
                    ? localeDigits.codePointCount(0, index)
                    : UCharacter.isDigit(c) ? UCharacter.digit(c) : -1;
            if (value < 0) {
                break;
            }
            digits.append(value);
            position += Character.charCount(c);
        }
        return digits.toString();
    }
}
