package io.cldr4j.spring.actuator;

import io.cldr4j.translation.TranslationListener;
import io.cldr4j.translation.TranslationProblem;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.beans.factory.ObjectProvider;

/** Counts the messages that were found missing or were skipped, each once a locale until the catalogs are reloaded. */
record TranslationCounters(ObjectProvider<MeterRegistry> registries) implements TranslationListener {

    @Override
    public void onProblem(TranslationProblem problem) {
        boolean missing = problem.kind() == TranslationProblem.Kind.MISSING;
        registries.ifUnique(
                registry -> Counter.builder(missing ? "cldr.translations.missing" : "cldr.translations.skipped")
                        .description(missing ? "Messages with no translation" : "Translations that could not be used")
                        .tag("locale", problem.locale().stripExtensions().toLanguageTag())
                        .tag("domain", problem.domain())
                        .register(registry)
                        .increment());
    }
}
