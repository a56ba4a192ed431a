package io.cldr4j.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Visitors who come in random order. It stands in the thread's {@code LocaleContextHolder}, where every side reads the
 * locale, so that a change of visitor costs no side anything.
 */
final class Visitors implements LocaleContext {

    /** Too many turns for the processor to learn their order. */
    static final int TURNS = 1 << 16;

    static final List<Locale> COMMON_LOCALES = Stream.of(
                    "en-US de-DE fr-FR es-ES it-IT nl-NL pl-PL pt-BR ru-RU ja-JP zh-CN ko-KR ar-EG hi-IN tr-TR sv-SE da-DK",
                    "fi-FI nb-NO cs-CZ el-GR he-IL hu-HU id-ID th-TH uk-UA vi-VN ro-RO bg-BG en-GB en-IN de-CH fr-CA es-MX",
                    "pt-PT zh-TW fa-IR bn-BD ms-MY sk-SK")
            .flatMap(tags -> Stream.of(tags.split(" ")))
            .map(Locale::forLanguageTag)
            .toList();

    private final Locale[] locales;
    private int turn;

    private Visitors(List<Locale> from) {
        this.locales = atRandom(from, 1).toArray(Locale[]::new);
    }

    /** Call it in the thread that is measured. */
    static Visitors arriveFrom(List<Locale> locales) {
        Visitors visitors = new Visitors(locales);
        LocaleContextHolder.setLocaleContext(visitors);
        return visitors;
    }

    /** One of the values for each turn. */
    static <T> Stream<T> atRandom(List<T> values, long seed) {
        return new Random(seed).ints(TURNS, 0, values.size()).mapToObj(values::get);
    }

    /** Lets the next visitor in, and gives the number of their turn. */
    int next() {
        turn = (turn + 1) & (TURNS - 1);
        return turn;
    }

    @Override
    public Locale getLocale() {
        return locales[turn];
    }
}
