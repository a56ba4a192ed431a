package io.cldr4j.spring.backend;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of the backend.
 *
 * @param locales Locales to serve: names such as pt-PT, patterns such as fr-*, or all. The default locale and those
 *     that the application has a catalog for are always served; when unset, so are their regional variants.
 * @param defaultLocale Locale of a request or thread that has no other. When unset, spring.web.locale, else en.
 * @param sourceLocale Language of the source texts and of base bundles. When unset, the default locale.
 * @param providers Features to switch on: number, date-time, calendar, unit, list, display-names and message. When
 *     unset, all of them.
 * @param timeZone Time zone of a request or thread that has no other. When unset, the JVM's.
 * @param calendar Calendar that dates are shown in: a CLDR calendar, or from-locale. When unset, each value's own.
 * @param defaultCurrencyFormat Format of money for which none is given: currency or accounting. When unset, currency.
 * @param dataDir Folder of catalogs outside the jar, which win over all others. It is created if it is missing. When
 *     unset, there is none.
 * @param catalogs Where catalogs are found, and how they are treated.
 * @param pseudo The pseudo-locales.
 * @param formats Named formats.
 */
@ConfigurationProperties("cldr")
record CldrProperties(
        @DefaultValue List<String> locales,
        @Nullable String defaultLocale,
        @Nullable String sourceLocale,
        @Nullable List<String> providers,
        @Nullable String timeZone,
        @Nullable String calendar,
        @Nullable String defaultCurrencyFormat,
        @Nullable String dataDir,
        @DefaultValue Catalogs catalogs,
        @DefaultValue Pseudo pseudo,
        @DefaultValue Formats formats) {

    /**
     * Where catalogs are found, and how they are treated.
     *
     * @param locations Folders of catalogs, each starting with classpath*:, classpath: or file:. An earlier one wins. A
     *     folder that does not exist stops start-up, unless optional: stands before it.
     * @param reload Whether an edited, added or removed catalog shows on the next request. Meant for development.
     * @param strict Whether a missing or skipped translation throws an exception. Meant for tests.
     */
    record Catalogs(
            @DefaultValue("classpath*:i18n/") List<String> locations,
            @DefaultValue("false") boolean reload,
            @DefaultValue("false") boolean strict) {}

    /**
     * The pseudo-locales.
     *
     * @param enabled Whether the pseudo-locales are served, which show text that is untranslatable or does not fit.
     * @param brackets Whether the pseudo-locales put brackets around each message.
     */
    record Pseudo(
            @DefaultValue("false") boolean enabled,
            @DefaultValue("false") boolean brackets) {}

    /**
     * Named formats.
     *
     * @param number Named formats for numbers and money, each a map of options.
     * @param date Named formats for dates, each a map of options.
     * @param time Named formats for times, each a map of options.
     * @param dateTime Named formats for dates with times, each a map of options.
     * @param interval Named formats for intervals, each a map of options.
     * @param relative Named formats for relative times, each a map of options.
     */
    record Formats(
            @DefaultValue Map<String, Map<String, Object>> number,
            @DefaultValue Map<String, Map<String, Object>> date,
            @DefaultValue Map<String, Map<String, Object>> time,
            @DefaultValue Map<String, Map<String, Object>> dateTime,
            @DefaultValue Map<String, Map<String, Object>> interval,
            @DefaultValue Map<String, Map<String, Object>> relative) {}
}
