package io.cldr4j.tools.internal.extract.mark;

import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what the readers find. */
public final class Marks {

    private final Set<Mark> texts = new LinkedHashSet<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<String> messageProperties = new HashSet<>();
    private final Uses uses = new Uses();
    private final KeyUses keys;

    public Marks(KeyUses keys) {
        this.keys = keys;
    }

    /** A call that translates: every value that is known is kept, and any other is a warning. */
    public void call(String name, PossibleValues<Chain> chains, PossibleValues<String> values, Place place) {
        knownOf(chains, values, place);
        if (!values.complete()) {
            report(place.finding(
                    Rule.NOT_CONSTANT,
                    "The text of " + name + " is not constant, so it cannot be extracted",
                    "Write the text out and pass what varies as an argument, as in \"Hello {name}\";"
                            + " to choose a text at run time, mark each with I18n.message(...)"));
        } else if (!chains.complete()) {
            report(place.finding(
                    Rule.NOT_CONSTANT,
                    "The context or domain of " + name + " is not constant, so the text cannot be extracted",
                    "Write the context and the domain out as literals"));
        }
    }

    /** Keeps the values that are known, and is silent about any other. */
    public void knownOf(PossibleValues<Chain> chains, PossibleValues<String> values, Place place) {
        for (Chain chain : chains.known()) {
            values.known().forEach(text -> text(chain, text, place));
        }
    }

    public void text(Chain chain, String text, Place place) {
        // The empty id is the header of a PO file, and there is nothing to translate in it.
        if (!text.isEmpty()) {
            texts.add(new Mark(chain, text, place));
        }
    }

    /** Some class has a field or an accessor of this name that holds a {@code Message}. */
    public void messageProperty(String name) {
        messageProperties.add(name);
    }

    public boolean isMessageProperty(String name) {
        return messageProperties.contains(name);
    }

    public void datePattern(String pattern, Place place) {
        if (place.application()) {
            WeekYear.in(pattern, place.label(), place.line()).ifPresent(this::report);
        }
    }

    public void report(Finding finding) {
        findings.add(finding);
    }

    public KeyUses keys() {
        return keys;
    }

    public Uses uses() {
        return uses;
    }

    public List<Mark> texts() {
        return List.copyOf(texts);
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }
}
