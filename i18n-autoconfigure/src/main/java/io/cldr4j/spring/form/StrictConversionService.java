package io.cldr4j.spring.form;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.format.support.FormattingConversionService;

/**
 * Makes the refusal of a localized entry final. After a {@link ConversionFailedException} Spring's binder tries its
 * default editors, which would read a German user's {@code 1.5} or {@code 0x10} the way Java does.
 */
final class StrictConversionService extends FormattingConversionService {

    private final FormattingConversionService target;

    StrictConversionService(FormattingConversionService target) {
        this.target = target;
    }

    @Override
    public boolean canConvert(@Nullable TypeDescriptor sourceType, TypeDescriptor targetType) {
        return target.canConvert(sourceType, targetType);
    }

    @Override
    public @Nullable Object convert(
            @Nullable Object source, @Nullable TypeDescriptor sourceType, TypeDescriptor targetType) {
        // A value that has its type already, such as a model attribute, was not typed by anyone.
        if (source instanceof String || source instanceof String[] || source instanceof Collection<?>) {
            FieldTypes.requireConvertible(targetType);
        }
        MultiValueFields.refuseIndexed(source, targetType, target);
        try {
            return target.convert(source, sourceType, targetType);
        } catch (ConversionFailedException e) {
            BadEntryException badEntry = BadEntryException.in(e);
            throw badEntry != null ? badEntry : e;
        }
    }

    @Override
    public boolean canBypassConvert(@Nullable TypeDescriptor sourceType, TypeDescriptor targetType) {
        return target.canBypassConvert(sourceType, targetType);
    }

    @Override
    public void addConverter(GenericConverter converter) {
        target.addConverter(converter);
    }

    @Override
    public void removeConvertible(Class<?> sourceType, Class<?> targetType) {
        target.removeConvertible(sourceType, targetType);
    }
}
