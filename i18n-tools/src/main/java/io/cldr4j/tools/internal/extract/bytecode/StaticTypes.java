package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The type that the compiler has recorded for a value. */
final class StaticTypes {

    /** These say nothing about how a value is printed. */
    private static final Set<String> NEUTRAL = Set.of(
            "java/lang/Object", "java/lang/Record", "java/lang/Enum", "java/lang/Comparable", "java/io/Serializable");

    private final Classes classes;

    StaticTypes(Classes classes) {
        this.classes = classes;
    }

    CallValue of(Site site) {
        Type type = typeOf(site);
        if (type == null || type.getSort() != Type.OBJECT || NEUTRAL.contains(type.getInternalName())) {
            return CallValue.unknown();
        }
        return isPlain(type.getInternalName())
                ? new CallValue.PlainObject(type.getClassName())
                : new CallValue.Instance(type.getClassName());
    }

    /** The constant, if the field is one. The JDK and cldr4j need not be on the class path that is checked. */
    Optional<CallValue> enumConstant(FieldInsnNode read) {
        if (read.getOpcode() != Opcodes.GETSTATIC || !read.desc.equals("L" + read.owner + ";")) {
            return Optional.empty();
        }
        String type = Type.getObjectType(read.owner).getClassName();
        boolean isHere = read.owner.startsWith("java/")
                || ArgumentValues.OPTIONS.matcher(read.owner).lookingAt();
        boolean isConstant = isHere
                ? isEnumHere(type)
                : classes.field(read.owner, read.name)
                        .filter(field -> (field.node().access & Opcodes.ACC_ENUM) != 0)
                        .isPresent();
        return isConstant ? Optional.of(new CallValue.EnumConstant(type, read.name)) : Optional.empty();
    }

    private static boolean isEnumHere(String type) {
        try {
            return Class.forName(type, false, StaticTypes.class.getClassLoader())
                    .isEnum();
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** A library's class may be one that the formats know by its name, as they do Joda's money. */
    private boolean isPlain(String name) {
        return !name.startsWith("java/")
                && classes.isOfApplication(name)
                && classes.named(name)
                        .filter(type -> (type.access & Opcodes.ACC_FINAL) != 0
                                && NEUTRAL.contains(type.superName)
                                && NEUTRAL.containsAll(type.interfaces))
                        .isPresent();
    }

    private static @Nullable Type typeOf(Site site) {
        AbstractInsnNode instruction = site.instruction();
        // This is how the result of a generic method gets its type.
        if (instruction.getNext() instanceof TypeInsnNode cast
                && cast.getOpcode() == Opcodes.CHECKCAST
                && instruction instanceof MethodInsnNode call
                && call.desc.endsWith(")Ljava/lang/Object;")) {
            return Type.getObjectType(cast.desc);
        } else if (instruction instanceof MethodInsnNode call) {
            return Type.getReturnType(call.desc);
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return Type.getReturnType(dynamic.desc);
        } else if (instruction instanceof FieldInsnNode read) {
            return Type.getType(read.desc);
        } else if (instruction instanceof TypeInsnNode created && created.getOpcode() == Opcodes.NEW) {
            return Type.getObjectType(created.desc);
        } else if (instruction instanceof VarInsnNode parameter) {
            Type[] parameters = Type.getArgumentTypes(site.code().method().desc);
            int index = parameters.length - 1 - site.code().depthOfParameter(parameter.var);
            return index < 0 ? null : parameters[index];
        }
        return null;
    }
}
