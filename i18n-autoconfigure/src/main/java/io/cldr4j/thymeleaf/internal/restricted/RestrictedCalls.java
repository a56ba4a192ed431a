package io.cldr4j.thymeleaf.internal.restricted;

import java.util.HashSet;
import java.util.Set;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** What the dialect registers with an engine so that its calls pass in restricted places. */
public final class RestrictedCalls {

    private RestrictedCalls() {}

    /** Whether a text may have a call on {@code #i18n}. */
    public static boolean mayBeIn(String text) {
        return CallSpelling.mayApplyTo(text);
    }

    /** What stands between the braces of <code>${…}</code>, spelled so that its calls pass. */
    public static String respelled(String spel) {
        return CallSpelling.inSpel(spel);
    }

    /** For an engine whose evaluator does not respell. They look at every element at every rendering. */
    public static Set<IProcessor> processors() {
        Set<IProcessor> processors = new HashSet<>();
        for (TemplateMode mode : TemplateMode.values()) {
            if (mode != TemplateMode.RAW) {
                processors.add(new AttributeRespeller(mode));
                processors.add(new InlineRespeller.Installer(mode));
            }
        }
        return processors;
    }
}
