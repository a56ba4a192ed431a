package io.cldr4j.tools.internal.check;

import io.cldr4j.tools.internal.check.trial.FormatNames;
import io.cldr4j.tools.internal.check.trial.StyleTrial;
import io.cldr4j.tools.internal.check.trial.TrialBackend;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.project.Project;
import org.jspecify.annotations.Nullable;

/** What the checks of texts and of calls share, so that the application's types and formats are looked for once. */
record Trials(TrialBackend backend, FormatNames names, ArgumentTypes types, StyleTrial styles) {

    /** @param sources null if the classes are not known */
    static Trials of(Project project, @Nullable Sources sources) {
        TrialBackend backend = new TrialBackend();
        FormatNames names = new FormatNames(project.resourceFolder(), sources);
        return new Trials(backend, names, new ArgumentTypes(sources), new StyleTrial(backend, names));
    }
}
