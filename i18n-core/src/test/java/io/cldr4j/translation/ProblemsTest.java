package io.cldr4j.translation;

import static io.cldr4j.testing.CatalogFiles.po;
import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.cldr4j.Cldr;
import io.cldr4j.CldrBuilder;
import io.cldr4j.Translator;
import io.cldr4j.internal.backend.Backend;
import io.cldr4j.translation.internal.Translations;
import io.cldr4j.translation.internal.render.ProblemLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {

    private final List<TranslationProblem> heard = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Servus {guest|does not parse",
                "Servus {Gast}|needs the argument \"Gast\"",
                "Servus {guest, number}|cannot print the argument \"guest\"",
                "Servus {guest, shout}|no registered ArgumentType"
            })
    void aFaultyTranslationIsSkippedAndReportedOnceWithItsPlace(String translation, String cause) {
        po(folder, "de-AT", "Hello {guest}", translation);
        po(folder, "de", "Hello {guest}", "Hallo {guest}");
        Translator austrian = builder().build().translator().withLocale(Locale.forLanguageTag("de-AT"));

        assertThat(austrian.t("Hello {guest}", "guest", "Kip")).isEqualTo("Hallo Kip");
        assertThat(austrian.t("Hello {guest}", "guest", "Ada")).isEqualTo("Hallo Ada");
        assertThat(heard).singleElement().satisfies(problem -> {
            assertThat(problem.kind()).isEqualTo(TranslationProblem.Kind.SKIPPED);
            assertThat(problem.detail()).containsPattern("default\\.po:[45] ").contains(cause);
        });
    }

    @Test
    void aFuzzyTranslationCountsAsMissing() {
        write(folder, "de/default.po", "#, fuzzy\nmsgid \"Yes\"\nmsgstr \"Nein\"\n");

        assertThat(german(builder()).t("Yes")).isEqualTo("Yes");
        assertThat(heard).singleElement().hasToString("No de translation of \"Yes\"");
    }

    @Test
    void anIdInNoCatalogIsReportedOnceForEachLocaleAndScope() {
        Translator translator = builder().build().translator();
        List<Locale> locales = Cldr.allLocales().stream()
                .filter(locale -> !locale.getLanguage().equals("en"))
                .limit(100)
                .toList();

        for (int round = 0; round < 2; round++) {
            for (Locale locale : locales) {
                Translator reader = translator.withLocale(locale);
                for (Translator scoped : List.of(reader, reader.context("menu"), reader.domain("mail"))) {
                    assertThat(scoped.t("Hi {x}", "x", "K")).isEqualTo("Hi K");
                }
            }
        }

        assertThat(heard).hasSize(300).doesNotHaveDuplicates();
    }

    @Test
    void aFallbackStaysTheSameAfterItWasReported() {
        po(folder, "de", "Yes", "", "Hi {x}", "");
        write(folder, "messages.properties", "a=Base\nb=Base {x}");
        Translator german = german(builder());

        for (int round = 0; round < 3; round++) {
            assertThat(List.of("Yes", "Hi {x}", "a", "b").stream().map(id -> german.t(id, "x", "K")))
                    .containsExactly("Yes", "Hi K", "Base", "Base K");
            assertThat(german.t("Yes") + german.t("a")).isEqualTo("YesBase");
        }
        german.withLocale(Locale.FRENCH).t("a");

        assertThat(heard).hasSize(5);
    }

    @Test
    void aMissingArgumentIsTheProgrammersFaultInEveryLanguage() {
        po(folder, "de", "Hello {guest}", "Hallo {guest}");
        write(folder, "messages.properties", "\ncart.items={n} items");
        Translator german = german(builder());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> german.t("Hello {guest}", "name", "Kip"))
                .withMessageContainingAll("\"Hello {guest}\"", "\"guest\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> german.t("cart.items"))
                .withMessageContainingAll("\"cart.items\"", "messages.properties:2", "\"n\"");
        assertThat(heard).isEmpty();
    }

    @Test
    void theSourceLanguageMissesOnlyKeys() {
        write(folder, "messages.properties", "cart.title=Cart");
        Translator english = builder().build().translator();

        List.of("Hello", "Hello again.", "cart.title", "cart.titel").forEach(english::t);

        assertThat(heard).map(TranslationProblem::id).containsExactly("cart.titel");
    }

    @Test
    void missingTranslationsTakeBoundedMemory() {
        Cldr cldr = builder().build();
        Translator german = cldr.translator().withLocale(Locale.GERMAN);

        for (int i = 0; i < 2 * ProblemLog.CAPACITY + 2_000; i++) {
            german.t("Text " + i / 2);
        }

        assertThat(heard).hasSize(ProblemLog.CAPACITY);
    }

    @Test
    void aFailingListenerDoesNotFailThePage() {
        CldrBuilder builder = Cldr.builder().listener(problem -> {
            throw new IllegalStateException("expected by the test");
        });

        assertThat(german(builder.listener(heard::add)).t("Yes")).isEqualTo("Yes");
        assertThat(heard).hasSize(1);
    }

    @Test
    void strictTurnsProblemsIntoFailuresEveryTime() {
        po(folder, "de", "Yes", "Ja", "No", "{Nein", "Maybe", "");
        Translator german = german(builder().strict(true));

        assertThat(german.t("Yes")).isEqualTo("Ja");
        for (int i = 0; i < 2; i++) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> german.t("Maybe"))
                    .withMessageContaining("No de");
            assertThatIllegalStateException().isThrownBy(() -> german.t("No")).withMessageContaining("Skipped");
        }
    }

    @Test
    void aReportCannotForgeALogLine() {
        german(builder()).context("a\rb").t("x\nERROR forged");

        assertThat(heard.get(0).toString()).doesNotContain("\n", "\r").contains("x\\nERROR");
    }

    @Test
    void aProblemIsReportedAgainForEachEditionOfTheCatalogs() {
        po(folder, "de", "Yes", "");
        Cldr cldr = builder().build();
        Translations translations = Backend.of(cldr).translations();
        ProblemLog before = translations.problems();
        cldr.translator().withLocale(Locale.GERMAN).t("Yes");

        cldr.reloadCatalogs();
        assertThat(translations.problems().seen(TranslationProblem.Kind.MISSING))
                .isEmpty();
        cldr.translator().withLocale(Locale.GERMAN).t("Yes");

        // The log comes with the index, so no problem of the new one can be cleared with those of the old.
        assertThat(before.seen(TranslationProblem.Kind.MISSING)).hasSize(1);
        assertThat(translations.problems().seen(TranslationProblem.Kind.MISSING))
                .hasSize(1);
        assertThat(heard).hasSize(2);
    }

    private CldrBuilder builder() {
        return Cldr.builder().catalogs(folder).listener(heard::add);
    }

    private static Translator german(CldrBuilder builder) {
        return builder.build().translator().withLocale(Locale.GERMAN);
    }
}
