package io.cldr4j.time.internal.pattern;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields to show, without their order or punctuation. */
public record DateSkeleton(List<PatternField> fields) {

    public DateSkeleton {
        fields = List.copyOf(fields);
    }

    public static DateSkeleton parse(String text) {
        if (text.isEmpty() || !text.chars().allMatch(c -> PatternField.isLetter((char) c))) {
            throw PatternTokenizer.invalid(
                    "skeleton", text, "it takes field symbols only, as in yMMMd; for punctuation, give a pattern");
        }
        List<PatternField> fields = DatePattern.ofCldr(text).fields();
        Set<Character> seen = new HashSet<>();
        for (PatternField field : fields) {
            PatternTokenizer.check(field, PatternField.SKELETON_SYMBOLS, "skeleton", text);
            if (!seen.add(slotOf(field))) {
                throw PatternTokenizer.invalid("skeleton", text, field + " repeats an earlier field");
            }
        }
        return new DateSkeleton(fields);
    }

    /** The fields of a pattern. */
    public static DateSkeleton of(DatePattern pattern) {
        Set<Character> seen = new HashSet<>();
        return new DateSkeleton(pattern.fields()).filter(field -> seen.add(slotOf(field)));
    }

    /** A best match holds one field of each slot. */
    private static char slotOf(PatternField field) {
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

    public @Nullable PatternField find(String symbols) {
        for (PatternField field : fields) {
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
        PatternField field = find(symbols);
        return field == null ? 0 : field.width();
    }

    public boolean shows(FieldSize difference) {
        return fields.stream().anyMatch(field -> !difference.isFinerThan(field.level()));
    }

    public DateSkeleton date() {
        return filter(field -> field.level().isDate());
    }

    public DateSkeleton time() {
        return filter(field -> !field.level().isDate());
    }

    public DateSkeleton filter(Predicate<PatternField> keep) {
        return new DateSkeleton(fields.stream().filter(keep).toList());
    }

    public DateSkeleton plus(PatternField field) {
        List<PatternField> more = new ArrayList<>(fields);
        more.add(field);
        return new DateSkeleton(more);
    }

    /** With this field in place of any other for the zone. */
    public DateSkeleton withZone(PatternField zone) {
        return filter(field -> field.kind() != 'z').plus(zone);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        fields.forEach(text::append);
        return text.toString();
    }
}
