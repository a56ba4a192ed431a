package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the calls in one class that translate or mark a text. */
final class Calls {

    static final String VIOLATION_TEMPLATE = "buildConstraintViolationWithTemplate";

    private static final Set<String> DATE_PATTERNS = Set.of("withPattern", "withSkeleton");
    private static final Set<String> MARKING = Set.of("t", "html", "message");

    /** The packages of cldr4j that hand on their callers' texts. */
    private static final Pattern FORWARDING = Pattern.compile("io/cldr4j/([^/]+|(translation|spring|thymeleaf)/.+)");

    private final Classes classes;
    private final Place file;
    private final Marks marks;

    Calls(Classes classes, Place file, Marks marks) {
        this.classes = classes;
        this.file = file;
        this.marks = marks;
    }

    static boolean forwards(String className) {
        return FORWARDING.matcher(className).matches();
    }

    void read(ClassNode type) {
        boolean forwards = forwards(type.name);
        for (Code code : classes.codeOf(type)) {
            code.instructions(MethodInsnNode.class).forEach(call -> read(new Site(code, call, null), call, forwards));
            if (!forwards) {
                code.instructions(InvokeDynamicInsnNode.class).forEach(this::readMethodReference);
            }
        }
    }

    private void read(Site site, MethodInsnNode call, boolean forwards) {
        if (isMarking(call.owner, call.name, call.desc)) {
            OperandValues values = new OperandValues(classes);
            PossibleValues<String> texts = values.firstArgument(site, call.desc);
            PossibleValues<Chain> chains = values.receiver(site, call);
            if (forwards) {
                marks.knownOf(chains, texts, placeOf(call));
            } else {
                marks.call(call.name + "(...)", chains, texts, placeOf(call));
            }
        } else if (call.owner.startsWith("io/cldr4j/time/") && DATE_PATTERNS.contains(call.name)) {
            for (String pattern :
                    new OperandValues(classes).firstArgument(site, call.desc).known()) {
                marks.datePattern(pattern, placeOf(call));
            }
        } else if (call.name.equals(VIOLATION_TEMPLATE) && call.owner.endsWith("ConstraintValidatorContext")) {
            for (String text :
                    new OperandValues(classes).firstArgument(site, call.desc).known()) {
                Constraints.mark(text, placeOf(call), marks);
            }
        }
    }

    private void readMethodReference(InvokeDynamicInsnNode reference) {
        DataFlow.lambdaOf(reference)
                .filter(target -> isMarking(target.getOwner(), target.getName(), target.getDesc()))
                .ifPresent(target -> marks.call(
                        "::" + target.getName(),
                        PossibleValues.none(),
                        PossibleValues.unknown(),
                        file.atLine(Code.lineOf(reference))));
    }

    private static boolean isMarking(String owner, String name, String descriptor) {
        return (owner.equals(OperandValues.I18N) || owner.equals(OperandValues.TRANSLATOR))
                && MARKING.contains(name)
                && descriptor.startsWith("(Ljava/lang/String;");
    }

    private Place placeOf(MethodInsnNode call) {
        return file.atLine(Code.lineOf(call));
    }
}
