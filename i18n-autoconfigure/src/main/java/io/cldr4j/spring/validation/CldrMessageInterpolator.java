package io.cldr4j.spring.validation;

import io.cldr4j.Cldr;
import io.cldr4j.internal.Lazy;
import jakarta.validation.MessageInterpolator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;

/** Translates a constraint's message if it is source text, and else resolves its keys as Boot does. */
final class CldrMessageInterpolator implements MessageInterpolator {

    private static final boolean HIBERNATE = ClassUtils.isPresent(
            "org.hibernate.validator.HibernateValidator", CldrMessageInterpolator.class.getClassLoader());

    private final Lazy<Cldr> cldr;
    private final Lazy<SourceTextMessages> sourceTexts;
    private final Lazy<KeyedMessages> keys;

    /** The backend is fetched late, because a validator can be created before it, or for one of its customizers. */
    CldrMessageInterpolator(Supplier<Cldr> backend, MessageSource messageSource) {
        this.cldr = new Lazy<>(backend);
        this.sourceTexts = new Lazy<>(() -> new SourceTextMessages(cldr.get()));
        this.keys = new Lazy<>(() -> new KeyedMessages(cldr.get(), messageSource));
    }

    @Override
    public String interpolate(String template, Context context) {
        return translate(template, context, cldr.get().formatter().locale());
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        // Spring's wrapper fills in its own current locale, which outside a request is the JVM's and knows nothing of
        // I18n.withLocale. Any other locale is the caller's choice.
        boolean filledIn = locale.equals(LocaleContextHolder.getLocale());
        return filledIn ? interpolate(template, context) : translate(template, context, locale);
    }

    private String translate(String template, Context context, Locale reader) {
        Map<String, @Nullable Object> attributes = attributesOf(context);
        String translated = sourceTexts.get().translate(template, attributes, reader);
        return translated != null ? translated : keys.get().interpolate(template, context, attributes, reader);
    }

    private static Map<String, @Nullable Object> attributesOf(Context context) {
        Map<String, @Nullable Object> attributes =
                new HashMap<>(context.getConstraintDescriptor().getAttributes());
        attributes.keySet().removeAll(Set.of("message", "groups", "payload"));
        attributes.put("validatedValue", context.getValidatedValue());
        if (HIBERNATE && context instanceof HibernateMessageInterpolatorContext hibernate) {
            attributes.putAll(hibernate.getMessageParameters());
        }
        return attributes;
    }
}
