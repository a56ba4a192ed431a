package io.cldr4j.catalog.internal.gettext;

import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.Placeholder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the placeholder that shows a classic plural's count. Gettext gets the count apart from the placeholders, so a
 * catalog tells only by their names and by how the singular differs from the plural.
 */
final class CountPlaceholder {

    static final String COUNT = "count";

    private static final List<String> NAMES = List.of(COUNT, "n", "num", "counter");
    private static final Pattern QUANTITY =
            Pattern.compile("(?:^|_)(?:count|num|number|total|size)(?:$|_|[A-Z])|Count$");

    /** Each placeholder is compared with all others, so a text with more is not searched. */
    private static final int MOST_PLACEHOLDERS = 50;

    private final ForeignText singular;
    private final ForeignText plural;
    private final List<String> arguments;

    CountPlaceholder(ForeignText singular, ForeignText plural) {
        this.singular = singular;
        this.plural = plural;
        this.arguments = plural.arguments();
    }

    /** The argument that is named as the count, that the singular spells out, or that is the number before a noun. */
    @Nullable
    String certain() {
        if (arguments.contains(COUNT)) {
            return COUNT;
        } else if (isTooLong()) {
            return null;
        }
        String omitted = omitted();
        if (omitted != null) {
            return omitted;
        }
        return NAMES.stream()
                .filter(arguments::contains)
                .findFirst()
                .orElseGet(() -> only(i -> isNumber(i) && governs(i)));
    }

    /** Else the argument that the words agree with, which may as well be names, as in "%s are typing". */
    @Nullable
    String likely() {
        String certain = certain();
        return certain != null || isTooLong() ? certain : only(this::governs);
    }

    private boolean isNumber(int index) {
        return plural.placeholders().get(index).type() != Placeholder.Type.ANY
                || QUANTITY.matcher(arguments.get(index)).find();
    }

    private boolean isTooLong() {
        return Math.max(arguments.size(), singular.placeholders().size()) > MOST_PLACEHOLDERS;
    }

    /** The argument that the plural has and the singular lacks, as in "One file in %s" and "%d files in %s". */
    private @Nullable String omitted() {
        if (singular.placeholders().stream().allMatch(placeholder -> placeholder.name() != null)) {
            List<String> kept = singular.arguments();
            return arguments.containsAll(kept) ? only(i -> !kept.contains(arguments.get(i))) : null;
        } else if (singular.placeholders().size() != arguments.size() - 1) {
            return null;
        }
        int[] likeness =
                IntStream.range(0, arguments.size()).map(this::likenessWithout).toArray();
        int best = IntStream.of(likeness).max().orElse(-1);
        return best < 0 ? null : only(i -> likeness[i] == best);
    }

    /** How many characters around the other placeholders the two texts share; -1 if their types differ. */
    private int likenessWithout(int omitted) {
        int shared = 0;
        for (int i = 0; i < singular.placeholders().size(); i++) {
            int j = i < omitted ? i : i + 1;
            if (singular.placeholders().get(i).type()
                    != plural.placeholders().get(j).type()) {
                return -1;
            }
            shared += shared(singular.literals().get(i), plural.literals().get(j), true)
                    + shared(singular.literals().get(i + 1), plural.literals().get(j + 1), false);
        }
        return shared;
    }

    private static int shared(String one, String other, boolean atEnd) {
        int length = 0;
        while (length < Math.min(one.length(), other.length())
                && one.charAt(atEnd ? one.length() - 1 - length : length)
                        == other.charAt(atEnd ? other.length() - 1 - length : length)) {
            length++;
        }
        return length;
    }

    /** Whether the words right after a placeholder are inflected, or no word is and there is no other placeholder. */
    private boolean governs(int index) {
        if (!singular.arguments().equals(arguments)) {
            return false;
        } else if (singular.literals().equals(plural.literals())) {
            return arguments.stream().distinct().count() == 1;
        }
        // In "%d %s file", the noun comes after another placeholder.
        int after = index + 1;
        while (after < arguments.size()
                && plural.literals().get(after).isBlank()
                && plural.placeholders().get(index).isInteger()) {
            after++;
        }
        List<String> one = words(singular.literals().get(after));
        List<String> other = words(plural.literals().get(after));
        int first = 0;
        while (first < Math.min(one.size(), other.size()) && one.get(first).equals(other.get(first))) {
            first++;
        }
        // "Room %d has a guest" and "Room %d has guests" differ by more than an ending.
        return first < Math.min(one.size(), other.size()) && (first == 0 || one.size() == other.size());
    }

    /** The words up to the end of the clause, without tags. */
    private static List<String> words(String literal) {
        String clause = literal.replaceAll("<[^<>]*+>", "").split("[:,;.!?)\"\u201D]", 2)[0];
        List<String> words = new ArrayList<>(List.of(clause.split("\\s+", -1)));
        words.removeIf(String::isEmpty);
        return words;
    }

    private @Nullable String only(IntPredicate placeholder) {
        List<String> found = IntStream.range(0, arguments.size())
                .filter(placeholder)
                .mapToObj(arguments::get)
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }
}
