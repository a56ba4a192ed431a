package io.cldr4j.time.internal.print;

import io.cldr4j.internal.Quote;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.Parts;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import io.cldr4j.time.internal.pattern.PatternToken;
import java.util.HashMap;
import java.util.Map;

/** One pattern as its fields and the literals around them. */
final class PatternPrinter implements DateTimePrinter {

    private final DatePattern pattern;
    private final int needs;
    private final int room;
    private final FieldPrinter[] fields;

    /** The text before each field, and last the text after them all. */
    private final char[][] literals;

    PatternPrinter(DatePattern pattern, Conventions conventions) {
        this.pattern = pattern;
        this.needs = pattern.needs();
        this.room = Parts.any(needs, Parts.ZONE) ? 2 * TextBuffer.USUAL_ROOM : TextBuffer.USUAL_ROOM;
        this.fields = new FieldPrinter[pattern.fields().size()];
        this.literals = new char[fields.length + 1][0];
        Map<PatternField, FieldPrinter> compiled = new HashMap<>();
        int index = 0;
        for (PatternToken token : pattern.tokens()) {
            if (token instanceof PatternLiteral literal) {
                literals[index] = literal.text().toCharArray();
            } else if (token instanceof PatternField field) {
                fields[index++] = compiled.computeIfAbsent(field, key -> FieldPrinter.of(key, pattern, conventions));
            }
        }
    }

    @Override
    public String format(Moment moment) {
        TextBuffer out = new TextBuffer(room);
        print(moment, out);
        return out.toString();
    }

    @Override
    public void print(Moment moment, TextBuffer out) {
        if (!moment.has(needs)) {
            throw lacking(moment);
        }
        for (int i = 0; i < fields.length; i++) {
            out.append(literals[i]);
            // Naming the two common kinds keeps them inlined once an application has used the rare ones too.
            if (fields[i] instanceof FieldPrinter.NumericField numeric) {
                numeric.print(moment, out);
            } else if (fields[i] instanceof FieldPrinter.NamedField named) {
                named.print(moment, out);
            } else {
                fields[i].print(moment, out);
            }
        }
        out.append(literals[fields.length]);
    }

    private IllegalArgumentException lacking(Moment moment) {
        return new IllegalArgumentException(moment + " has no " + Parts.describe(needs & ~moment.parts())
                + ", which the pattern " + Quote.of(pattern) + " needs");
    }
}
