package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.tools.internal.extract.mark.Spelling;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Why a call or a text fails.
 *
 * @param predicate what is wrong, for the caller to put the subject in front of
 * @param certain false if the application may define something that the check cannot see
 */
public record CallFault(Rule rule, String predicate, String fix, boolean certain) {

    /** How the runtime refuses a word that is not in a list. */
    private static final Pattern NOT_LISTED = Pattern.compile("([^\"]*\"(.*)\"[^\"]*); (the [^;:]*are: ([^;]*))");

    public static CallFault of(Rule rule, String predicate, String fix) {
        return new CallFault(rule, predicate, fix, true);
    }

    /** A format that the runtime refuses for this reason. */
    static CallFault refused(String predicate, String reason) {
        Matcher listed = NOT_LISTED.matcher(reason);
        if (!listed.matches()) {
            return of(Rule.BAD_FORMAT, predicate + ": " + reason, "Correct it, or leave it out");
        }
        return of(
                Rule.BAD_FORMAT,
                predicate + ": " + listed.group(1),
                Spelling.nearest(listed.group(2), choicesIn(reason))
                        .map(meant -> "Write " + meant + " instead of " + listed.group(2))
                        .orElse("Choose another; " + listed.group(3)));
    }

    /** The valid words that the runtime's reason lists, if any. */
    static List<String> choicesIn(String reason) {
        Matcher listed = NOT_LISTED.matcher(reason);
        return listed.matches() ? List.of(listed.group(4).split(", ")) : List.of();
    }

    public CallFault asCertain() {
        return of(rule, predicate, fix);
    }

    public Finding at(String file, int line, String subject) {
        Finding finding = new Finding(rule, file, line, subject + " " + predicate, fix);
        return certain ? finding : finding.as(Rule.Severity.NOTE);
    }
}
