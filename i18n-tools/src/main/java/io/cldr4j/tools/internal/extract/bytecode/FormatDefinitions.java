package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.classpath.Root;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the named formats that classes give a {@code CldrBuilder}. */
public final class FormatDefinitions {

    private static final String BUILDER = "io/cldr4j/CldrBuilder";
    private static final Pattern DEFINING = Pattern.compile("(\\w+)Format");

    /** The starter hands on what the configuration says, and names the properties in its errors. */
    private static final Pattern OUR_OWN = Pattern.compile("io/cldr4j/([^/]+|(spring|tools|maven)/.+)");

    private final ClassPath classPath;
    private final BiConsumer<String, String> found;
    private boolean complete = true;
    private boolean starts;

    /** @param found takes the kind, such as {@code dateTime}, and the name */
    public FormatDefinitions(ClassPath classPath, BiConsumer<String, String> found) {
        this.classPath = classPath;
        this.found = found;
    }

    public void read(Root root, String file) {
        if (OUR_OWN.matcher(file).matches()) {
            return;
        }
        try {
            ClassFile bytes = new ClassFile(root.read(file));
            starts |= root.isApplication() && bytes.mentions(OwnArgumentTypes.ENTRY_POINTS);
            // Code can set the properties too.
            bytes.forEachString(constant -> complete &= !constant.contains("cldr.formats"));
            if (bytes.mentions(ClassFile.name(BUILDER))) {
                read(bytes.parse());
            }
        } catch (RuntimeException | AssertionError e) {
            // The extractor reports the class.
            complete = false;
        }
    }

    /** Whether the classes that were read are an application's, and define no format beyond those that were found. */
    public boolean isComplete() {
        return complete && starts;
    }

    private void read(ClassNode type) {
        Classes classes = new Classes(classPath, type);
        for (Code code : classes.codeOf(type)) {
            code.instructions(MethodInsnNode.class)
                    .filter(call -> defines(call.owner, call.name, call.desc))
                    .forEach(call -> {
                        PossibleValues<String> names =
                                new OperandValues(classes).firstArgument(new Site(code, call, null), call.desc);
                        names.known().forEach(name -> found.accept(call.name.replaceFirst("Format$", ""), name));
                        complete &= names.complete();
                    });
            complete &= code.instructions(InvokeDynamicInsnNode.class)
                    .flatMap(reference -> DataFlow.lambdaOf(reference).stream())
                    .noneMatch(target -> defines(target.getOwner(), target.getName(), target.getDesc()));
        }
    }

    private static boolean defines(String owner, String method, String descriptor) {
        return owner.equals(BUILDER) && DEFINING.matcher(method).matches() && Type.getArgumentCount(descriptor) == 2;
    }
}
