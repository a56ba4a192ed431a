package io.cldr4j.tools.internal.report;

import io.cldr4j.internal.Quote;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of finding. Users name them by {@link #id()} to silence a warning. */
public enum Rule {
    BAD_SOURCE(Severity.ERROR),
    UNREADABLE(Severity.ERROR),
    BAD_ENTRY(Severity.ERROR),
    SYNTAX(Severity.ERROR),
    UNKNOWN_ARGUMENT(Severity.ERROR),
    TAGS(Severity.ERROR),
    OUT_OF_DATE(Severity.ERROR),
    COVERAGE(Severity.ERROR),
    UNKNOWN_TYPE(Severity.ERROR),
    CONFLICT_MARKER(Severity.ERROR),
    MISSING_ARGUMENT(Severity.ERROR),
    BAD_ARGUMENT(Severity.ERROR),
    BAD_FORMAT(Severity.ERROR),
    BAD_TEMPLATE(Severity.ERROR),
    NOT_CONSTANT(Severity.WARNING),
    NOT_READ(Severity.WARNING),
    PLURAL_CATEGORY(Severity.WARNING),
    DROPPED_ARGUMENT(Severity.WARNING),
    QUOTED_ARGUMENT(Severity.WARNING),
    UNFILLED_ARGUMENT(Severity.WARNING),
    WEEK_YEAR(Severity.WARNING),
    MISSING(Severity.WARNING),
    UNUSED(Severity.WARNING),
    CHANGED_MARKUP(Severity.WARNING),
    LITERAL_BRACE(Severity.WARNING),
    PLACEHOLDER_SYNTAX(Severity.WARNING),
    ENCODING(Severity.WARNING),
    DUPLICATE(Severity.WARNING),
    HIDDEN(Severity.WARNING),
    AMBIGUOUS(Severity.WARNING),
    COPY(Severity.WARNING),
    UNMARKED(Severity.WARNING),
    SPRING_DIFFERENCE(Severity.WARNING);

    /** An error fails a run; a warning does so only on request, and a note never. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Severity severity;

    Rule(Severity severity) {
        this.severity = severity;
    }

    /** The warning with this id. Errors cannot be named, because they cannot be silenced. */
    public static Rule warning(String id) {
        List<Rule> warnings = Arrays.stream(values())
                .filter(rule -> rule.severity == Severity.WARNING)
                .toList();
        return warnings.stream()
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Quote.of(id) + " is not a warning; the warnings are "
                        + String.join(", ", warnings.stream().map(Rule::id).toList())));
    }

    public Severity severity() {
        return severity;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
