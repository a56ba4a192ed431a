package io.cldr4j.spring.internal.warmup;

import com.ibm.icu.text.PluralRules;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.internal.Lazy;
import io.cldr4j.spring.internal.message.MessageCodes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.commons.logging.LogFactory;

/** Loads what pages need in the default and the offered locales. It looks up none of the application's messages. */
public final class WarmUp {

    /** So that a long list of locales does not fill the heap with the data of those that no one may ask for. */
    private static final int MOST_LOCALES = 50;

    private final Cldr cldr;
    private final List<Rehearsal> rehearsals;
    private final BooleanSupplier wanted;
    private final Lazy<Cldr> scratch =
            new Lazy<>(() -> Cldr.builder().locales("en").build());

    /** @param wanted asked before each step, so that the work ends with the application */
    public WarmUp(Cldr cldr, List<Rehearsal> rehearsals, BooleanSupplier wanted) {
        this.cldr = cldr;
        this.rehearsals = rehearsals;
        this.wanted = wanted;
    }

    /** What all locales share comes first. */
    public void run() {
        List<Locale> others = new ArrayList<>();
        step(() -> cldr.match("en-US,en;q=0.9"));
        warm(cldr.defaultLocale());
        // A call of a translator would be extracted into every application's catalogs.
        Object[] arguments = {Map.of("n", 2)};
        step(() -> new MessageCodes(scratch.get()).formatText(Rehearsal.MESSAGE, arguments, Locale.ENGLISH));
        rehearsals.forEach(rehearsal -> step(() -> rehearsal.rehearse(scratch.get())));
        step(() -> others.addAll(cldr.offeredLocales()));
        others.remove(cldr.defaultLocale());
        others.stream().limit(MOST_LOCALES).forEach(this::warm);
    }

    private void warm(Locale locale) {
        CldrFormatter formatter = cldr.formatter().withLocale(locale);
        step(() -> formatter.currency(BigDecimal.TEN, "EUR"));
        step(() -> formatter.number(1_000));
        step(() -> formatter.date(LocalDate.EPOCH));
        step(() -> PluralRules.forLocale(locale));
    }

    /** A step fails if its provider is switched off. Any other fault is for the request that meets it to report. */
    private void step(Runnable step) {
        try {
            if (wanted.getAsBoolean()) {
                step.run();
            }
        } catch (RuntimeException e) {
            LogFactory.getLog(WarmUp.class).debug("A step of the warm-up was left out", e);
        }
    }
}
