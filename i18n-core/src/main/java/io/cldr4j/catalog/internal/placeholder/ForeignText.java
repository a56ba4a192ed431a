package io.cldr4j.catalog.internal.placeholder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text in another tool's syntax: plain pieces, and the placeholders between them.
 *
 * @param literals one more than there are placeholders
 */
public record ForeignText(List<String> literals, List<Placeholder> placeholders) {

    /** Collects a text from left to right. */
    static final class Builder {

        private final List<String> literals = new ArrayList<>();
        private final List<Placeholder> placeholders = new ArrayList<>();
        private final StringBuilder literal = new StringBuilder();

        void add(String text) {
            literal.append(text);
        }

        void add(Placeholder placeholder) {
            literals.add(literal.toString());
            literal.setLength(0);
            placeholders.add(placeholder);
        }

        ForeignText build() {
            literals.add(literal.toString());
            return new ForeignText(literals, placeholders);
        }
    }

    /**
     * Cuts a text at the matches of a pattern.
     *
     * @param reader gives null for an escape, which is {@code %n} or else stands for its last character
     */
    static ForeignText split(String text, Pattern pattern, Function<Matcher, @Nullable Placeholder> reader) {
        Builder builder = new Builder();
        int from = 0;
        for (Matcher match = pattern.matcher(text); match.find(); from = match.end()) {
            builder.add(text.substring(from, match.start()));
            Placeholder placeholder = reader.apply(match);
            if (placeholder != null) {
                builder.add(placeholder);
            } else {
                builder.add(match.group().equals("%n") ? "\n" : text.substring(match.end() - 1, match.end()));
            }
        }
        builder.add(text.substring(from));
        return builder.build();
    }

    /** The argument of each placeholder. Those without a name are numbered from 0. */
    public List<String> arguments() {
        return argumentsWithout(null);
    }

    /** Likewise, in a text that leaves out one of the numbers. */
    public List<String> argumentsWithout(@Nullable String omitted) {
        List<String> arguments = new ArrayList<>();
        int next = 0;
        for (Placeholder placeholder : placeholders) {
            String name = placeholder.name();
            if (Placeholder.PREVIOUS.equals(name)) {
                name = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
            }
            if (name == null) {
                next += Integer.toString(next).equals(omitted) ? 1 : 0;
                name = Integer.toString(next++);
            }
            arguments.add(name);
        }
        return arguments;
    }

    /** Whether ICU can print every placeholder as it is meant. */
    public boolean isExact() {
        return placeholders.stream().allMatch(Placeholder::exact);
    }

    /** The text as an ICU message. */
    public String toIcu() {
        return toIcu(arguments(), null, null);
    }

    /**
     * The text as a branch of a plural, or as a whole message if {@code selector} is null.
     *
     * @param counted the one of the {@code arguments} that the plural selects by
     * @param selector the name that the plural gives it
     */
    public String toIcu(List<String> arguments, @Nullable String counted, @Nullable String selector) {
        boolean inPlural = selector != null;
        StringBuilder icu = new StringBuilder();
        for (int i = 0; i < placeholders.size(); i++) {
            quote(icu, literals.get(i), inPlural, true);
            Placeholder placeholder = placeholders.get(i);
            boolean counts = arguments.get(i).equals(counted);
            if (counts && placeholder.isBare()) {
                icu.append('#');
            } else {
                icu.append('{').append(counts ? selector : arguments.get(i));
                icu.append(placeholder.format()).append('}');
            }
        }
        quote(icu, literals.get(placeholders.size()), inPlural, inPlural);
        return icu.toString();
    }

    /** Quotes what ICU would read as syntax. An apostrophe is doubled only where it must be, to spare translators. */
    private static void quote(StringBuilder icu, String literal, boolean inPlural, boolean beforeSyntax) {
        String syntax = inPlural ? "{}#" : "{}";
        boolean quoting = false;
        for (int i = 0; i < literal.length(); i++) {
            char c = literal.charAt(i);
            if (c == '\'') {
                boolean last = i + 1 == literal.length();
                boolean risky = last ? beforeSyntax : "'{}#|<>".indexOf(literal.charAt(i + 1)) >= 0;
                icu.append(quoting || risky ? "''" : "'");
                continue;
            }
            if (quoting != (syntax.indexOf(c) >= 0)) {
                quoting = !quoting;
                icu.append('\'');
            }
            icu.append(c);
        }
        icu.append(quoting ? "'" : "");
    }
}
