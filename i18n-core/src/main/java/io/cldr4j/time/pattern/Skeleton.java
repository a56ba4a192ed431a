package io.cldr4j.time.pattern;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields to show, without their order or punctuation. */
public record Skeleton(List<Field> fields) {

    public Skeleton {
        fields = List.copyOf(fields);
    }

    public static Skeleton parse(String text) {
        if (text.isEmpty() || !text.chars().allMatch(c -> Field.isLetter((char) c))) {
            throw Tokenizer.invalid(
                    "skeleton", text, "it takes field symbols only, as in yMMMd; for punctuation, give a pattern");
        }
        List<Field> fields = DatePattern.ofCldr(text).fields();
        Set<Character> seen = new HashSet<>();
        for (Field field : fields) {
            Tokenizer.check(field, Field.SKELETON_SYMBOLS, "skeleton", text);
            if (!seen.add(slotOf(field))) {
                throw Tokenizer.invalid("skeleton", text, field + " repeats an earlier field");
            }
        }
        return new Skeleton(fields);
    }

    /** The fields of a pattern. */
    public static Skeleton of(DatePattern pattern) {
        Set<Character> seen = new HashSet<>();
        return new Skeleton(pattern.fields()).filter(field -> seen.add(slotOf(field)));
    }

    /** A best match holds one field of each slot. */
    private static char slotOf(Field field) {
        return switch (field.symbol()) {
            case 'Y', 'u', 'U', 'r' -> 'y';
            case 'l' -> 'M';
            case 'g' -> 'd';
            case 'A' -> 's';
            default -> field.kind();
        };
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    public @Nullable Field find(String symbols) {
        for (Field field : fields) {
            if (field.is(symbols)) {
                return field;
            }
        }
        return null;
    }

    public boolean has(String symbols) {
        return find(symbols) != null;
    }

    /** The width of the first of these fields, or 0. */
    public int width(String symbols) {
        Field field = find(symbols);
        return field == null ? 0 : field.width();
    }

    public boolean shows(Level difference) {
        return fields.stream().anyMatch(field -> !difference.isFinerThan(field.level()));
    }

    public Skeleton date() {
        return filter(field -> field.level().isDate());
    }

    public Skeleton time() {
        return filter(field -> !field.level().isDate());
    }

    public Skeleton filter(Predicate<Field> keep) {
        return new Skeleton(fields.stream().filter(keep).toList());
    }

    public Skeleton plus(Field field) {
        List<Field> more = new ArrayList<>(fields);
        more.add(field);
        return new Skeleton(more);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        fields.forEach(text::append);
        return text.toString();
    }
}
