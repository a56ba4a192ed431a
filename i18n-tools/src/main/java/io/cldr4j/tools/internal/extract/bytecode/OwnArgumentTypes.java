package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.classpath.Root;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;

/**
 * The argument types that an application and its dependencies define.
 *
 * @param names those that they may have
 * @param complete false if a type works out its name at run time, a class could not be read, or the classes are a
 *     library's, whose types may come from the application that uses it
 */
public record OwnArgumentTypes(Set<String> names, boolean complete) {

    private static final String INTERFACE = "io/cldr4j/message/ArgumentType";

    static final byte[][] ENTRY_POINTS = {
        ClassFile.name("Lorg/springframework/boot/autoconfigure/SpringBootApplication;"),
        ClassFile.name("io/cldr4j/CldrBuilder")
    };

    public static OwnArgumentTypes on(ClassPath classPath) {
        Set<String> names = new HashSet<>();
        Set<String> constants = new HashSet<>();
        boolean complete = true;
        boolean starts = false;
        for (Root root : classPath.roots()) {
            for (String file : root.names()) {
                if (file.endsWith(".class")) {
                    complete &= read(root, file, names, constants);
                    starts = starts || (root.isApplication() && isEntryPoint(root, file));
                }
            }
        }
        if (!complete) {
            names.addAll(constants);
        }
        return new OwnArgumentTypes(Set.copyOf(names), complete && starts);
    }

    private static boolean isEntryPoint(Root root, String file) {
        try {
            return new ClassFile(root.read(file)).mentions(ENTRY_POINTS);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | UncheckedIOException e) {
            // The extractor reports the class.
            return false;
        }
    }

    /** False if the class may define a type whose name is not known. */
    private static boolean read(Root root, String file, Set<String> names, Set<String> constants) {
        try {
            ClassFile bytes = new ClassFile(root.read(file));
            if (root.isApplication()) {
                bytes.forEachString(constants::add);
            }
            if (!bytes.mentions(ClassFile.name(INTERFACE))) {
                return true;
            }
            ClassNode type = bytes.parse();
            if (!type.interfaces.contains(INTERFACE)) {
                return true;
            }
            bytes.forEachString(constants::add);
            Optional<String> name = constantName(type);
            name.ifPresent(names::add);
            return name.isPresent() && (type.access & Opcodes.ACC_ABSTRACT) == 0;
        } catch (IllegalArgumentException | IndexOutOfBoundsException | UncheckedIOException e) {
            // The extractor reports the class.
            return false;
        }
    }

    private static Optional<String> constantName(ClassNode type) {
        List<AbstractInsnNode> code = new ArrayList<>();
        type.methods.stream()
                .filter(method -> method.name.equals("name") && method.desc.equals("()Ljava/lang/String;"))
                .forEach(method -> method.instructions.forEach(code::add));
        code.removeIf(instruction -> instruction.getOpcode() < 0);
        return code.size() == 2 && code.get(0) instanceof LdcInsnNode constant && constant.cst instanceof String name
                ? Optional.of(name)
                : Optional.empty();
    }
}
