package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.translation.internal.index.IdKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the messages of Bean Validation constraints: where one is used, and the default where one is declared. */
final class Constraints {

    private static final String CONSTRAINT = "Ljakarta/validation/Constraint;";

    /** Known by name, so that they are found on a class path that holds the application alone. */
    private static final Pattern BUILT_IN =
            Pattern.compile("L(jakarta/validation|org/hibernate/validator)/constraints/.*");

    private final Marks marks;
    private final ClassPath classPath;
    private final BoundedCache<String, Boolean> isConstraint = new BoundedCache<>(4_096, this::lookUp);

    Constraints(ClassPath classPath, Marks marks) {
        this.classPath = classPath;
        this.marks = marks;
    }

    /** Marks a message that is source text, and notes the keys in any other. */
    static void mark(String message, Place place, Marks marks) {
        mark(message, LiteralBraces.areIn(message, name -> true), place, marks);
    }

    private static void mark(String message, boolean showsBraces, Place place, Marks marks) {
        List<String> names = Use.OfConstraint.KEY
                .matcher(message)
                .results()
                .map(found -> found.group(1))
                .toList();
        names.forEach(marks.keys()::mention);
        if (Use.OfConstraint.EXPRESSION_OR_ESCAPE.matcher(message).find()) {
            if (place.application()) {
                marks.report(place.finding(
                        Rule.NOT_READ,
                        "The constraint message " + Quote.of(message)
                                + " has an expression or a backslash, so it is not translated",
                        "Write it as an ICU message, such as \"{validatedValue} is not above {value}\""));
            }
        } else if (showsBraces) {
            if (place.application()) {
                marks.report(place.finding(
                        Rule.LITERAL_BRACE,
                        "The constraint message " + Quote.of(message)
                                + " has braces that hold no argument, so it is not translated",
                        "To translate it, write each such brace as '{' or '}'"));
            }
        } else if (IdKind.isDotted(message)) {
            marks.keys().mention(message);
        } else if (!Use.OfConstraint.KEY.matcher(message).matches()
                && names.stream().noneMatch(name -> name.contains("."))) {
            marks.text(Chain.PLAIN, message, place);
        }
    }

    void read(ClassNode type, Place file) {
        read(file, type.visibleAnnotations);
        type.fields.forEach(field -> {
            read(file, field.visibleAnnotations);
            read(file, field.visibleTypeAnnotations);
        });
        type.methods.forEach(method -> read(file, method));
        if (declaresConstraint(type)) {
            for (MethodNode method : type.methods) {
                if (method.name.equals("message") && method.annotationDefault instanceof String message) {
                    read(type.name, message, file);
                }
            }
        }
    }

    private void read(Place file, MethodNode method) {
        read(file, method.visibleAnnotations);
        read(file, method.visibleTypeAnnotations);
        if (method.visibleParameterAnnotations != null) {
            Stream.of(method.visibleParameterAnnotations).forEach(parameter -> read(file, parameter));
        }
    }

    /** Repeated constraints lie in a list inside another annotation. */
    private void read(Place file, @Nullable Object value) {
        if (value instanceof List<?> list) {
            list.forEach(element -> read(file, element));
        } else if (value instanceof AnnotationNode annotation && annotation.values != null) {
            for (int i = 0; i < annotation.values.size(); i += 2) {
                Object member = annotation.values.get(i + 1);
                if (annotation.values.get(i).equals("message")
                        && member instanceof String message
                        && isConstraint.get(annotation.desc)) {
                    read(Type.getType(annotation.desc).getInternalName(), message, file);
                }
                read(file, member);
            }
        }
    }

    private void read(String annotation, String message, Place file) {
        // The libraries' own defaults are many, and are keys of bundles that are not ours to check.
        Optional<Map<String, CallValue>> attributes =
                file.application() || !Use.OfConstraint.KEY.matcher(message).matches()
                        ? ConstraintAttributes.of(annotation, classPath)
                        : Optional.empty();
        // The validator of any other constraint can add arguments of its own.
        boolean showsBraces = LiteralBraces.areIn(
                message,
                name -> !annotation.startsWith("jakarta/")
                        || name.equals("validatedValue")
                        || attributes.map(known -> known.containsKey(name)).orElse(true));
        mark(message, showsBraces, file, marks);
        if (!showsBraces) {
            attributes.ifPresent(known -> marks.uses()
                    .add(new Use.OfConstraint(Type.getObjectType(annotation).getClassName(), message, known, file)));
        }
    }

    private boolean lookUp(String descriptor) {
        return BUILT_IN.matcher(descriptor).matches()
                || classPath
                        .read(Type.getType(descriptor).getInternalName() + ".class")
                        .filter(bytes -> declaresConstraint(new ClassFile(bytes).parseDeclarations()))
                        .isPresent();
    }

    private static boolean declaresConstraint(ClassNode type) {
        return type.visibleAnnotations != null
                && type.visibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals(CONSTRAINT));
    }
}
