package io.cldr4j.time.print;

import io.cldr4j.internal.Quote;
import io.cldr4j.time.data.Conventions;
import io.cldr4j.time.pattern.DatePattern;
import io.cldr4j.time.pattern.Field;
import io.cldr4j.time.pattern.Literal;
import io.cldr4j.time.pattern.Parts;
import io.cldr4j.time.pattern.Token;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One pattern as its fields and the literals around them. */
final class PatternPrinter implements Printer {

    private final DatePattern pattern;
    private final int needs;
    private final FieldPrinter[] fields;

    /** The text before each field, and last the text after them all. */
    private final String[] literals;

    PatternPrinter(DatePattern pattern, Conventions conventions) {
        this.pattern = pattern;
        this.needs = pattern.needs();
        this.fields = new FieldPrinter[pattern.fields().size()];
        this.literals = new String[fields.length + 1];
        Arrays.fill(literals, "");
        Map<Field, FieldPrinter> compiled = new HashMap<>();
        int index = 0;
        for (Token token : pattern.tokens()) {
            if (token instanceof Literal literal) {
                literals[index] = literal.text();
            } else if (token instanceof Field field) {
                fields[index++] = compiled.computeIfAbsent(field, key -> FieldPrinter.of(key, pattern, conventions));
            }
        }
    }

    @Override
    public void print(Moment moment, StringBuilder out) {
        if (!moment.has(needs)) {
            throw new IllegalArgumentException(moment + " has no " + Parts.describe(needs & ~moment.parts())
                    + ", which the pattern " + Quote.of(pattern) + " needs");
        }
        for (int i = 0; i < fields.length; i++) {
            append(literals[i], out);
            fields[i].print(moment, out);
        }
        append(literals[fields.length], out);
    }

    private static void append(String literal, StringBuilder out) {
        if (literal.length() == 1) {
            out.append(literal.charAt(0));
        } else if (!literal.isEmpty()) {
            out.append(literal);
        }
    }
}
