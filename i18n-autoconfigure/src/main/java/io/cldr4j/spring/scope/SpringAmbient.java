package io.cldr4j.spring.scope;

import io.cldr4j.Ambient;
import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/** Reads {@code LocaleContextHolder}, without its fallback to the JVM's locale and zone. */
final class SpringAmbient implements Ambient {

    @Override
    public @Nullable Locale locale() {
        LocaleContext spring = LocaleContextHolder.getLocaleContext();
        Locale locale = spring == null ? null : spring.getLocale();
        ZonedLocaleContext underlying = locale == null ? ThreadLocale.currentUnderlying() : null;
        return underlying == null ? locale : underlying.locale();
    }

    @Override
    public @Nullable ZoneId zone() {
        ZoneId zone = ZonedLocaleContext.zoneOf(LocaleContextHolder.getLocaleContext());
        return zone != null ? zone : ZonedLocaleContext.zoneOf(ThreadLocale.currentUnderlying());
    }
}
