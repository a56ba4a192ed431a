package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An order in which day, month and year may be typed.
 *
 * @param steps {@code y}, {@code M} and {@code d} in their order
 * @param monthNumber whether the month may be a number, which is safe only in an order that the locale writes so
 * @param fullYear whether the year must have four digits
 * @param separator what follows the first field, without spaces
 */
record FieldOrder(String steps, boolean monthNumber, boolean fullYear, String separator) {

    /** The orders that cannot be misread in any locale: "30 May 2020", "May 30, 2020" and "2020/5/30". */
    static final List<FieldOrder> UNMISTAKABLE = List.of(
            new FieldOrder("dMy", false, false, ""),
            new FieldOrder("Mdy", false, false, ""),
            new FieldOrder("yMd", true, true, ""));

    /** Null unless the pattern has each of the three fields once. */
    static @Nullable FieldOrder of(DatePattern pattern) {
        List<PatternField> fields =
                pattern.fields().stream().filter(field -> field.is("yMLd")).toList();
        String steps =
                fields.stream().map(field -> String.valueOf(field.kind())).collect(Collectors.joining());
        if (!steps.matches("yMd|ydM|Myd|Mdy|dyM|dMy")) {
            return null;
        }
        int first = pattern.tokens().indexOf(fields.get(0));
        String separator = pattern.tokens().get(first + 1) instanceof PatternLiteral literal
                ? new FoldedText(literal.text()).text.strip()
                : "";
        return new FieldOrder(steps, !fields.get(steps.indexOf('M')).isText(), false, separator);
    }

    boolean startsWithYear() {
        return steps.charAt(0) == 'y';
    }

    /** Whether a word follows the first field, as in "y年M月d日". */
    boolean isWorded() {
        return separator.codePoints().anyMatch(Character::isLetter);
    }
}
