package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.tree.MethodNode;

/** The attributes of a constraint, which are the arguments of its message. */
final class ConstraintAttributes {

    private static final String STANDARD = "jakarta/validation/constraints/";
    private static final CallValue NUMBER = new CallValue.Instance(Long.class.getName());
    private static final CallValue TEXT = new CallValue.Instance(String.class.getName());
    private static final Map<String, CallValue> DECIMAL_BOUND =
            Map.of("value", NUMBER, "inclusive", CallValue.unknown());
    private static final Map<String, CallValue> EXPRESSION = Map.of("regexp", TEXT, "flags", CallValue.unknown());

    /** The standard constraints that have any, for a class path that holds the application alone. */
    private static final Map<String, Map<String, CallValue>> OF_STANDARD = Map.of(
            "Size",
            Map.of("min", NUMBER, "max", NUMBER),
            "Min",
            Map.of("value", NUMBER),
            "Max",
            Map.of("value", NUMBER),
            "DecimalMin",
            DECIMAL_BOUND,
            "DecimalMax",
            DECIMAL_BOUND,
            "Digits",
            Map.of("integer", NUMBER, "fraction", NUMBER),
            "Pattern",
            EXPRESSION,
            "Email",
            EXPRESSION);

    private static final Set<String> NO_ARGUMENTS = Set.of("message", "groups", "payload");

    private ConstraintAttributes() {}

    /** Empty if the annotation is neither a standard one nor on the class path. */
    static Optional<Map<String, CallValue>> of(String annotation, ClassPath classPath) {
        if (annotation.startsWith(STANDARD)) {
            return Optional.of(OF_STANDARD.getOrDefault(annotation.substring(STANDARD.length()), Map.of()));
        }
        return classPath.read(annotation + ".class").map(bytes -> {
            Map<String, CallValue> attributes = new HashMap<>();
            for (MethodNode method : new ClassFile(bytes).parseDeclarations().methods) {
                if (!NO_ARGUMENTS.contains(method.name)) {
                    attributes.put(method.name, method.desc.matches("\\(\\)[BSIJFD]") ? NUMBER : CallValue.unknown());
                }
            }
            return attributes;
        });
    }
}
