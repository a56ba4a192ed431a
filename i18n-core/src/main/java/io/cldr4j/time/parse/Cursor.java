package io.cldr4j.time.parse;

import com.ibm.icu.lang.UCharacter;
import io.cldr4j.time.data.Names;
import java.util.List;

/** A position in a text, which moves over what it is asked to expect. Case and the kind of space do not count. */
final class Cursor {

    final String text;
    int position;

    Cursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return position == text.length();
    }

    void skipSpaces() {
        while (!atEnd() && UCharacter.isUWhiteSpace(text.charAt(position))) {
            position++;
        }
    }

    boolean skip(String expected) {
        boolean found = isAt(expected);
        position += found ? expected.length() : 0;
        return found;
    }

    private boolean isAt(String expected) {
        if (expected.length() > text.length() - position) {
            return false;
        }
        for (int i = 0; i < expected.length(); i++) {
            boolean spaces =
                    UCharacter.isUWhiteSpace(expected.charAt(i)) && UCharacter.isUWhiteSpace(text.charAt(position + i));
            if (!spaces && !text.regionMatches(true, position + i, expected, i, 1)) {
                return false;
            }
        }
        return true;
    }

    /** Moves over the longest of the names, and gives the bits of all the indexes that have it; 0 for none. */
    long name(List<String> names, boolean dayPeriods) {
        String longest = null;
        for (String name : names) {
            boolean better = longest == null
                    || name.length() > longest.length()
                    || (name.length() == longest.length() && text.startsWith(name, position));
            if (better && isAt(name)) {
                longest = name;
            }
        }
        long indexes = 0;
        for (int index = 0; index < names.size(); index++) {
            if (names.get(index).equals(longest)) {
                indexes |= ParsedFields.bit(dayPeriods && index == Names.NOON ? 12 : index);
            }
        }
        position += longest == null ? 0 : longest.length();
        return indexes;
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
