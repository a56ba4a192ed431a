package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.Spelling;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.List;
import java.util.Optional;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;

/** Finds the methods and properties that SpEL would look for in vain on {@code #i18n}. */
final class MemberFaults {

    private MemberFaults() {}

    /** @param member what follows the dot */
    static Optional<Use.Malformed> of(SpelNode member, Place place) {
        if (member instanceof MethodReference call && !Preprocessing.isPastedInto(call.getName())) {
            return ofMethod(call, place);
        }
        return member instanceof PropertyOrFieldReference property && !Preprocessing.isPastedInto(property.getName())
                ? ofProperty(property.getName(), place)
                : Optional.empty();
    }

    private static Optional<Use.Malformed> ofMethod(MethodReference call, Place place) {
        String name = call.getName();
        int given = call.getChildCount();
        if (!DialectNames.methods().contains(name)) {
            return Optional.of(new Use.Malformed(
                    "#i18n has no method " + name,
                    Spelling.nearest(name, DialectNames.methods())
                            .map(meant -> "Write #i18n." + meant)
                            .orElse("Call t, html or one of the methods of CldrFormatter"),
                    place));
        } else if (DialectNames.takes(name, given) || SpelValues.isPastedInto(call)) {
            return Optional.empty();
        }
        return Optional.of(new Use.Malformed(
                "#i18n." + name + " cannot be called with " + given + (given == 1 ? " argument" : " arguments"),
                "Pass " + DialectNames.argumentsOf(name),
                place));
    }

    private static Optional<Use.Malformed> ofProperty(String name, Place place) {
        List<String> properties = DialectNames.properties();
        if (properties.contains(name)) {
            return Optional.empty();
        }
        String fix = DialectNames.methods().contains(name)
                ? "Call it with its arguments, as #i18n." + name + "(...)"
                : Spelling.nearest(name, properties)
                        .map(meant -> "Write #i18n." + meant)
                        .orElse("Read one that it has, such as language, direction, locale or zone");
        return Optional.of(new Use.Malformed("#i18n has no property " + name, fix, place));
    }
}
