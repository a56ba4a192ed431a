package io.cldr4j.tools.internal.command;

import io.cldr4j.tools.internal.report.Baseline;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.JsonReport;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.tools.internal.report.Rule.Severity;
import io.cldr4j.tools.internal.report.Summary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which warnings a user does not want to see, and whether the others fail the run. */
public record Strictness(Set<Rule> ignored, boolean failOnWarning) {

    /** So many fit on a screen, and say more in full than summed up. */
    private static final int FEW_WARNINGS = 10;

    public static Strictness of(List<String> ignored, boolean failOnWarning) {
        return new Strictness(
                ignored.stream().map(String::strip).map(Rule::warning).collect(Collectors.toSet()), failOnWarning);
    }

    /** Prints every finding, and their count. */
    Outcome report(List<Finding> findings, Console console) {
        return report(findings, new Reporting(true, false, null), console);
    }

    /** Prints the findings that are neither silenced nor in the baseline. */
    Outcome report(List<Finding> findings, Reporting reporting, Console console) {
        List<Finding> heard = findings.stream()
                .filter(finding -> !ignored.contains(finding.rule()))
                .toList();
        Baseline baseline = reporting.baseline() == null ? null : new Baseline(reporting.baseline());
        boolean isKnown = baseline != null && baseline.exists();
        List<Finding> left = baseline != null && isKnown ? baseline.newAmong(heard) : heard;
        if (reporting.json()) {
            JsonReport.of(left).lines().forEach(console::result);
        } else {
            print(left, reporting.all(), console);
            console.result(
                    totals(left) + (isKnown ? "; " + (heard.size() - left.size()) + " more in the baseline" : ""));
        }
        if (baseline != null && !isKnown) {
            // This run still fails, or a baseline that nobody committed would let every build pass.
            console.warning("There was no baseline, so " + reporting.baseline() + " now lists "
                    + count(baseline.write(heard), "finding") + ". Commit it; the next run fails only on others");
        }
        if (left.stream().anyMatch(finding -> finding.rule() == Rule.UNREADABLE)) {
            return Outcome.BAD_INPUT;
        }
        return left.stream().anyMatch(this::fails) ? Outcome.FINDINGS : Outcome.SUCCESS;
    }

    private boolean fails(Finding finding) {
        return finding.isError() || (failOnWarning && finding.severity() == Severity.WARNING);
    }

    /** Errors come last, where a long list of warnings cannot hide them. */
    private void print(List<Finding> findings, boolean all, Console console) {
        boolean few = with(Severity.WARNING, findings).size() <= FEW_WARNINGS;
        Map<Boolean, List<Finding>> inFull = findings.stream()
                .collect(Collectors.partitioningBy(finding -> all
                        || fails(finding)
                        || finding.rule() == Rule.SPRING_DIFFERENCE
                        || finding.rule() == Rule.UNMARKED
                        || (few && finding.severity() == Severity.WARNING)));
        Summary.of(inFull.getOrDefault(false, List.of())).forEach(console::result);
        for (Severity severity : List.of(Severity.NOTE, Severity.WARNING, Severity.ERROR)) {
            with(severity, inFull.getOrDefault(true, List.of())).forEach(console::finding);
        }
    }

    private static String totals(List<Finding> findings) {
        int notes = with(Severity.NOTE, findings).size();
        return count(with(Severity.ERROR, findings).size(), "error") + ", "
                + count(with(Severity.WARNING, findings).size(), "warning")
                + (notes == 0 ? "" : ", " + count(notes, "note"));
    }

    private static List<Finding> with(Severity severity, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
