package io.cldr4j.spring.validation;

import io.cldr4j.Cldr;
import io.cldr4j.MessageCodes;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Lazy;
import jakarta.validation.MessageInterpolator;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.util.ClassUtils;

/**
 * Constraint messages with {@code {keys}}. They go through Boot's interpolator as before, over a view of the message
 * source that hides the constraint's attributes and formats ICU messages.
 */
final class KeyedMessages {

    private static final String ABSENT = KeyedMessages.class.getName();

    /** Boot's interpolator tells the message source nothing about the constraint. */
    private static final ThreadLocal<@Nullable Violation> CURRENT = new ThreadLocal<>();

    private final MessageCodes codes;
    private final MessageSource messageSource;
    private final Lazy<MessageInterpolator> boots =
            new Lazy<>(() -> new MessageInterpolatorFactory(new View()).getObject());
    private final BoundedCache<Locale, Locale> providerLocales = new BoundedCache<>(256, KeyedMessages::providerLocale);

    private record Violation(Map<String, @Nullable Object> attributes, Locale reader) {}

    KeyedMessages(Cldr cldr, MessageSource messageSource) {
        this.codes = new MessageCodes(cldr);
        this.messageSource = messageSource;
    }

    String interpolate(
            String template,
            MessageInterpolator.Context context,
            Map<String, @Nullable Object> attributes,
            Locale reader) {
        CURRENT.set(new Violation(attributes, reader));
        try {
            return boots.get().interpolate(template, context, providerLocales.get(reader.stripExtensions()));
        } finally {
            CURRENT.remove();
        }
    }

    private @Nullable String textOf(String key, Violation violation) {
        if (violation.attributes.containsKey(key)) {
            return null;
        }
        String text = messageSource.getMessage(key, null, ABSENT, violation.reader);
        if (text == null || text.equals(ABSENT)) {
            return null;
        }
        if (Templates.hasTypedArgument(text) && Templates.isIcu(text, violation.attributes.keySet())) {
            Object[] arguments = {Templates.typed(violation.attributes)};
            String formatted = codes.format(key, arguments, violation.reader);
            if (formatted == null) {
                formatted = codes.formatText(text, arguments, violation.reader);
            }
            // It may now hold the validated value, which must not be read as a key or an expression.
            return formatted == null ? text : formatted.replaceAll("[\\\\{}$]", "\\\\$0");
        }
        return text;
    }

    /** The provider's bundles fall back on the JVM's locale, so where they lack the reader's they are asked for none. */
    private static Locale providerLocale(Locale reader) {
        boolean served = hasBundle("ValidationMessages", reader)
                || (!reader.getLanguage().equals("en")
                        && hasBundle("org.hibernate.validator.ValidationMessages", reader));
        return served ? reader : Locale.ROOT;
    }

    private static boolean hasBundle(String basename, Locale reader) {
        ClassLoader loader = Objects.requireNonNull(ClassUtils.getDefaultClassLoader());
        try {
            return ResourceBundle.getBundle(basename, reader, loader)
                    .getLocale()
                    .getLanguage()
                    .equals(reader.getLanguage());
        } catch (MissingResourceException e) {
            return false;
        }
    }

    private final class View extends AbstractMessageSource {

        @Override
        protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
            return textOf(code, Objects.requireNonNull(CURRENT.get()));
        }

        @Override
        protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
            return null;
        }
    }
}
