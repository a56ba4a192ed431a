package io.cldr4j.spring.form;

import io.cldr4j.Cldr;
import io.cldr4j.time.DateTimeOptions;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Set;
import org.springframework.format.AnnotationFormatterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.Parser;
import org.springframework.format.Printer;

/**
 * Prints and parses the fields that have {@link LocalizedDate}, {@link LocalizedTime} or {@link LocalizedDateTime}.
 * Without a format they show the whole year and any seconds, so that saving a form unchanged keeps them.
 */
final class TemporalFields {

    /** Its day cannot be taken for a month, nor its hour for one in the morning. */
    private static final LocalDateTime EXAMPLE = LocalDateTime.of(2030, 12, 31, 16, 5);

    private TemporalFields() {}

    static void register(Cldr cldr, FormatterRegistry registry) {
        registry.addFormatterForFieldAnnotation(new Dates(cldr));
        registry.addFormatterForFieldAnnotation(new Times(cldr));
        registry.addFormatterForFieldAnnotation(new DateTimes(cldr));
    }

    private static DateTimeOptions options(String format, String skeleton) {
        return format.isEmpty() ? DateTimeOptions.defaults().withSkeleton(skeleton) : DateTimeOptions.named(format);
    }

    private static String timeSkeleton(LocalTime time) {
        return time.getSecond() == 0 ? "jm" : "jms";
    }

    private record Dates(Cldr cldr) implements AnnotationFormatterFactory<LocalizedDate> {

        @Override
        public Set<Class<?>> getFieldTypes() {
            return FieldTypes.DATES;
        }

        @Override
        public Printer<LocalDate> getPrinter(LocalizedDate annotation, Class<?> fieldType) {
            return (value, locale) -> cldr.formatter().date(value, options(annotation.format(), "yMd"));
        }

        @Override
        public Parser<LocalDate> getParser(LocalizedDate annotation, Class<?> fieldType) {
            DateTimeOptions options = options(annotation.format(), "yMd");
            return (text, locale) -> {
                try {
                    return cldr.formatter().parseDate(text.strip(), options);
                } catch (IllegalArgumentException e) {
                    throw BadEntryMessages.date(cldr, cldr.formatter().date(EXAMPLE, options), e);
                }
            };
        }
    }

    private record Times(Cldr cldr) implements AnnotationFormatterFactory<LocalizedTime> {

        @Override
        public Set<Class<?>> getFieldTypes() {
            return FieldTypes.TIMES;
        }

        @Override
        public Printer<LocalTime> getPrinter(LocalizedTime annotation, Class<?> fieldType) {
            return (value, locale) -> cldr.formatter().time(value, options(annotation.format(), timeSkeleton(value)));
        }

        @Override
        public Parser<LocalTime> getParser(LocalizedTime annotation, Class<?> fieldType) {
            DateTimeOptions options = options(annotation.format(), "jm");
            return (text, locale) -> {
                try {
                    return cldr.formatter().parseTime(text.strip(), options);
                } catch (IllegalArgumentException e) {
                    throw BadEntryMessages.time(cldr, cldr.formatter().time(EXAMPLE, options), e);
                }
            };
        }
    }

    private record DateTimes(Cldr cldr) implements AnnotationFormatterFactory<LocalizedDateTime> {

        @Override
        public Set<Class<?>> getFieldTypes() {
            return FieldTypes.DATE_TIMES;
        }

        @Override
        public Printer<TemporalAccessor> getPrinter(LocalizedDateTime annotation, Class<?> fieldType) {
            InstantEntries instants = instants(annotation);
            return (value, locale) -> value instanceof LocalDateTime
                    ? cldr.formatter().dateTime(value, shown(annotation, value))
                    : instants.print(Instant.from(value));
        }

        @Override
        public Parser<TemporalAccessor> getParser(LocalizedDateTime annotation, Class<?> fieldType) {
            InstantEntries instants = instants(annotation);
            return (text, locale) -> {
                try {
                    return parse(text.strip(), instants, fieldType);
                } catch (BadEntryException e) {
                    throw e;
                } catch (IllegalArgumentException e) {
                    throw BadEntryMessages.dateTime(cldr, cldr.formatter().dateTime(EXAMPLE, instants.read()), e);
                }
            };
        }

        private InstantEntries instants(LocalizedDateTime annotation) {
            return new InstantEntries(cldr, value -> shown(annotation, value), options(annotation.format(), "yMdjm"));
        }

        private static DateTimeOptions shown(LocalizedDateTime annotation, TemporalAccessor value) {
            return options(annotation.format(), "yMd" + timeSkeleton(LocalTime.from(value)));
        }

        private TemporalAccessor parse(String text, InstantEntries instants, Class<?> type) {
            if (type == LocalDateTime.class) {
                return cldr.formatter().parseDateTime(text, instants.read());
            }
            ZonedDateTime zoned = instants.parse(text);
            return type == Instant.class
                    ? zoned.toInstant()
                    : type == OffsetDateTime.class ? zoned.toOffsetDateTime() : zoned;
        }
    }
}
