package io.cldr4j.number.internal.print;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.NumberFormat.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * One number as ICU printed it, taken apart. ICU does not publish what a formatter resolved its settings and the
 * locale's data to, so the fast path and the parser learn it from samples.
 *
 * @param groups the integer digits, split at the grouping separators
 * @param marker the currency, percent or permille sign, if there is one
 */
public record PrintedNumber(
        String prefix,
        List<String> groups,
        String grouping,
        String decimal,
        String fraction,
        String suffix,
        String marker) {

    public static PrintedNumber of(FormattedNumber number) {
        String text = number.toString();
        TextRange integer = TextRange.of(number, Field.INTEGER);
        TextRange fraction = TextRange.of(number, Field.FRACTION);
        TextRange point = integer.isEmpty() || fraction.isEmpty()
                ? TextRange.of(number, Field.DECIMAL_SEPARATOR)
                : new TextRange(/* start= */ integer.end, /* end= */ fraction.start);
        TextRange digits = integer.join(point).join(fraction).join(TextRange.of(number, Field.EXPONENT));
        String grouping = TextRange.of(number, Field.GROUPING_SEPARATOR).in(text);
        return new PrintedNumber(
                text.substring(0, digits.start),
                split(integer.in(text), grouping),
                grouping,
                point.in(text),
                fraction.in(text),
                text.substring(digits.end),
                TextRange.of(number, Field.CURRENCY, Field.PERCENT, Field.PERMILLE)
                        .in(text));
    }

    /** False where a word stands for the whole number, as French "mille" does. */
    public boolean hasDigits() {
        return integerDigits() + fractionDigits() > 0;
    }

    /** The number that the digits show, without its sign, exponent or magnitude. */
    public BigDecimal shown(DigitStyle style) {
        StringBuilder digits = new StringBuilder();
        (String.join("", groups) + fraction).codePoints().forEach(digit -> digits.append(style.valueOf(digit)));
        return new BigDecimal(digits.toString()).movePointLeft(fractionDigits());
    }

    public int integerDigits() {
        return length(String.join("", groups));
    }

    public int fractionDigits() {
        return length(fraction);
    }

    /** The size of a group, counted from the decimal separator; 0 if there is none. */
    int groupSize(int index) {
        return index + 1 < groups.size() ? length(groups.get(groups.size() - 1 - index)) : 0;
    }

    private static int length(String digits) {
        return digits.codePointCount(0, digits.length());
    }

    private static List<String> split(String integer, String grouping) {
        List<String> groups = new ArrayList<>();
        int start = 0;
        int end = grouping.isEmpty() ? -1 : integer.indexOf(grouping);
        while (end >= 0) {
            groups.add(integer.substring(start, end));
            start = end + grouping.length();
            end = integer.indexOf(grouping, start);
        }
        groups.add(integer.substring(start));
        return groups;
    }

    private record TextRange(int start, int end) {

        /** The first field of one of these kinds. */
        static TextRange of(FormattedNumber number, Field... kinds) {
            for (Field kind : kinds) {
                ConstrainedFieldPosition position = new ConstrainedFieldPosition();
                position.constrainField(kind);
                if (number.nextPosition(position)) {
                    return new TextRange(position.getStart(), position.getLimit());
                }
            }
            return new TextRange(0, 0);
        }

        boolean isEmpty() {
            return start == end;
        }

        TextRange join(TextRange later) {
            return later.isEmpty() ? this : new TextRange(isEmpty() ? later.start : start, later.end);
        }

        String in(String text) {
            return text.substring(start, end);
        }
    }
}
