package io.cldr4j.thymeleaf;

import io.cldr4j.Cldr;
import io.cldr4j.spring.internal.warmup.Rehearsal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;

/** Renders a small page in an engine of its own, since one that has rendered can no longer be set up. */
final class DialectRehearsal implements Rehearsal {

    private static final String PAGE = "<p i18n:t i18n:args=\"${ {n: n} }\">" + MESSAGE + "</p>"
            + "<p i18n:date=\"${day}\"></p>"
            + "[[${#i18n.t('{n}', {n: n})}]] [[${#i18n.currency(n, 'EUR')}]] [[${#i18n.number(n)}]]";

    @Override
    public void rehearse(Cldr scratch) {
        render(scratch);
    }

    static String render(Cldr scratch) {
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setDialect(new EvaluatingDialect(new SpringStandardDialect()));
        engine.addDialect(new CldrDialect(scratch).besideEvaluator());
        return engine.process(PAGE, new Context(Locale.ENGLISH, Map.of("n", 2, "day", LocalDate.EPOCH)));
    }
}
