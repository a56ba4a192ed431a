package io.cldr4j.tools.internal.extract.mark;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The calls and tags that the readers find. */
public final class Uses {

    private final Set<Use> all = new LinkedHashSet<>();
    private PossibleValues<String> messageParameters = PossibleValues.none();

    public void add(Use use) {
        all.add(use);
    }

    /** A validator gives its constraint's message an argument with one of these names. */
    public void addMessageParameter(PossibleValues<String> names) {
        messageParameters = messageParameters.or(names);
    }

    public List<Use> all() {
        return List.copyOf(all);
    }

    public PossibleValues<String> messageParameters() {
        return messageParameters;
    }
}
