package io.cldr4j.tools.extract.bytecode;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.message.CompiledMessage;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.tools.classpath.ClassPath;
import io.cldr4j.tools.extract.mark.Chain;
import io.cldr4j.tools.extract.mark.Marks;
import io.cldr4j.tools.extract.mark.Place;
import java.util.List;
import java.util.regex.Matcher;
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

    private static final Pattern KEY = Pattern.compile("\\{([^{}\\s,]+)}");

    private static final Pattern VALIDATOR_SYNTAX = Pattern.compile("\\$\\{|\\\\[{}]|\\{[\\w-]+[.-][\\w.-]+}");

    private final Marks marks;
    private final ClassPath classPath;
    private final BoundedCache<String, Boolean> isConstraint = new BoundedCache<>(4_096, this::lookUp);

    Constraints(ClassPath classPath, Marks marks) {
        this.classPath = classPath;
        this.marks = marks;
    }

    /** A message that is nothing but {@code {a.key}} is a key, and any other is source text. */
    static void mark(String message, Place place, Marks marks) {
        Matcher key = KEY.matcher(message);
        if (!key.matches() && !isForTheValidatorAlone(message)) {
            marks.text(Chain.PLAIN, message, place);
        }
        key.reset().results().forEach(found -> marks.keys().mention(found.group(1)));
    }

    /** Keys inside a text, expressions and escapes are Bean Validation's syntax, and no fault though ICU refuses them. */
    private static boolean isForTheValidatorAlone(String message) {
        try {
            CompiledMessage.compile(message);
            return false;
        } catch (MessageSyntaxException e) {
            return VALIDATOR_SYNTAX.matcher(message).find();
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
                    mark(message, file, marks);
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
                    mark(message, file, marks);
                }
                read(file, member);
            }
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
