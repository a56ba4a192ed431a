package io.cldr4j.spring.form;

import java.lang.annotation.Annotation;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;

/** The types that each annotation of this package converts. */
final class FieldTypes {

    static final Set<Class<?>> NUMBERS = NumberUtils.STANDARD_NUMBER_TYPES;
    static final Set<Class<?>> DATES = Set.of(LocalDate.class);
    static final Set<Class<?>> TIMES = Set.of(LocalTime.class);
    static final Set<Class<?>> DATE_TIMES =
            Set.of(LocalDateTime.class, Instant.class, ZonedDateTime.class, OffsetDateTime.class);

    private static final Map<Class<? extends Annotation>, Set<Class<?>>> BY_ANNOTATION = Map.of(
            LocalizedNumber.class, NUMBERS,
            LocalizedDate.class, DATES,
            LocalizedTime.class, TIMES,
            LocalizedDateTime.class, DATE_TIMES);

    private FieldTypes() {}

    static boolean isLocalized(TypeDescriptor field) {
        return BY_ANNOTATION.keySet().stream().anyMatch(field::hasAnnotation);
    }

    /** Spring passes over an annotation on another type, and would read a German {@code 1/5/2027} as 5 January. */
    static void requireConvertible(TypeDescriptor field) {
        for (Annotation annotation : field.getAnnotations()) {
            Set<Class<?>> types = BY_ANNOTATION.get(annotation.annotationType());
            if (types == null) {
                continue;
            }
            Class<?> type = entryType(field.getResolvableType());
            // Text is kept as it was typed, and so is not misread.
            if (!types.contains(type) && !type.isAssignableFrom(String.class)) {
                throw new IllegalStateException("@"
                        + annotation.annotationType().getSimpleName() + " cannot read a "
                        + type.getName() + "; its types are "
                        + types.stream().map(Class::getSimpleName).sorted().toList());
            }
        }
    }

    private static Class<?> entryType(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (type.isArray()) {
            return entryType(type.getComponentType());
        } else if (Collection.class.isAssignableFrom(raw)) {
            return entryType(type.asCollection().getGeneric(0));
        } else if (Map.class.isAssignableFrom(raw)) {
            return entryType(type.asMap().getGeneric(1));
        }
        return raw == Optional.class ? entryType(type.getGeneric(0)) : ClassUtils.resolvePrimitiveIfNecessary(raw);
    }
}
