package io.cldr4j.spring.form;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.util.ObjectUtils;

/**
 * Prints and parses a collection or array of localized values as one text. Spring would separate them with commas,
 * which numbers and dates hold themselves, so here it is semicolons.
 */
final class MultiValueFields implements ConditionalGenericConverter {

    private static final TypeDescriptor TEXTS = TypeDescriptor.valueOf(String[].class);

    private final ConversionService conversion;

    MultiValueFields(ConversionService conversion) {
        this.conversion = conversion;
    }

    static String join(Object[] entries) {
        return Arrays.stream(entries).map(entry -> Objects.toString(entry, "")).collect(Collectors.joining("; "));
    }

    /**
     * For a constructor, Spring converts indexed parameters without their annotation, and so has read a German
     * {@code 1.500} as one and a half. The text is gone by now, so a value stands only if the locale reads it alike.
     */
    static void refuseIndexed(@Nullable Object source, TypeDescriptor field, ConversionService conversion) {
        if (field.getSource() instanceof MethodParameter parameter
                && parameter.getConstructor() != null
                && FieldTypes.isLocalized(field)
                && !elementsOf(source).stream().allMatch(element -> readsAlike(element, field, conversion))) {
            throw new IllegalArgumentException("Spring reads indexed parameters such as name[0] for a constructor of "
                    + parameter.getDeclaringClass().getSimpleName()
                    + " without regard to the locale. Repeat the name without an index, or use a class with setters");
        }
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Set.of(
                new ConvertiblePair(String.class, Collection.class),
                new ConvertiblePair(String.class, Object[].class),
                new ConvertiblePair(Collection.class, String.class),
                new ConvertiblePair(Object[].class, String.class));
    }

    @Override
    public boolean matches(TypeDescriptor sourceType, TypeDescriptor targetType) {
        return FieldTypes.isLocalized(sourceType.getType() == String.class ? targetType : sourceType);
    }

    @Override
    public @Nullable Object convert(@Nullable Object source, TypeDescriptor sourceType, TypeDescriptor targetType) {
        if (source instanceof String text) {
            String[] entries = Arrays.stream(text.split(";"))
                    .filter(entry -> !entry.isBlank())
                    .toArray(String[]::new);
            return conversion.convert(entries, TEXTS, targetType);
        }
        return conversion.convert(source, sourceType, TEXTS) instanceof String[] entries ? join(entries) : null;
    }

    private static boolean readsAlike(@Nullable Object element, TypeDescriptor field, ConversionService conversion) {
        if (element == null || element instanceof String) {
            return true;
        }
        TypeDescriptor type =
                field.isMap() ? field.getMapValueTypeDescriptor(element) : field.elementTypeDescriptor(element);
        try {
            String text =
                    element instanceof Number ? new BigDecimal(element.toString()).toPlainString() : element.toString();
            Object read = type == null ? null : conversion.convert(text, TypeDescriptor.valueOf(String.class), type);
            return (element instanceof BigDecimal exact && read instanceof BigDecimal other)
                    ? exact.compareTo(other) == 0
                    : element.equals(read);
        } catch (ConversionException | NumberFormatException e) {
            return false;
        }
    }

    private static Collection<?> elementsOf(@Nullable Object source) {
        return source instanceof Map<?, ?> map
                ? map.values()
                : source instanceof Collection<?> collection
                        ? collection
                        : ObjectUtils.isArray(source) ? Arrays.asList(ObjectUtils.toObjectArray(source)) : List.of();
    }
}
