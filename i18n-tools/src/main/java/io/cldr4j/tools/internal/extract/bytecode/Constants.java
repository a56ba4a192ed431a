package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The ways in which a class file spells a constant. One that is not recognized could pick any branch of a message. */
final class Constants {

    private static final Pattern BOXES = Pattern.compile(
            "java/lang/(Boolean|Character|Byte|Short|Integer|Long|Float|Double)|java/math/Big(Decimal|Integer)");
    private static final Map<String, Object> FIELDS = Map.of(
            "java/lang/Boolean.TRUE", true,
            "java/lang/Boolean.FALSE", false,
            "java/math/BigDecimal.ZERO", BigDecimal.ZERO,
            "java/math/BigDecimal.ONE", BigDecimal.ONE,
            "java/math/BigDecimal.TEN", BigDecimal.TEN,
            "java/math/BigInteger.ZERO", BigInteger.ZERO,
            "java/math/BigInteger.ONE", BigInteger.ONE,
            "java/math/BigInteger.TWO", BigInteger.TWO,
            "java/math/BigInteger.TEN", BigInteger.TEN);

    private Constants() {}

    /** The string or number that the instruction pushes, if any. A boolean or a char is an int here. */
    static @Nullable Object literal(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return opcode - Opcodes.ICONST_0;
        } else if (opcode == Opcodes.LCONST_0 || opcode == Opcodes.LCONST_1) {
            return (long) opcode - Opcodes.LCONST_0;
        } else if (opcode >= Opcodes.FCONST_0 && opcode <= Opcodes.FCONST_2) {
            return (float) opcode - Opcodes.FCONST_0;
        } else if (opcode == Opcodes.DCONST_0 || opcode == Opcodes.DCONST_1) {
            return (double) opcode - Opcodes.DCONST_0;
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            return ((IntInsnNode) instruction).operand;
        }
        return instruction instanceof LdcInsnNode load && (load.cst instanceof String || load.cst instanceof Number)
                ? load.cst
                : null;
    }

    static Optional<CallValue> field(FieldInsnNode read) {
        return Optional.ofNullable(FIELDS.get(read.owner + "." + read.name)).map(CallValue.Constant::new);
    }

    /** Whether the call makes an object of one primitive. */
    static boolean boxes(MethodInsnNode call) {
        return call.name.equals("valueOf") && BOXES.matcher(call.owner).matches() && call.desc.matches("\\([A-Z]\\).*");
    }

    static CallValue boxed(String box, CallValue primitive) {
        return CallValue.oneOf(primitive.alternatives().stream()
                .map(value -> value instanceof CallValue.Constant constant && constant.value() instanceof Number number
                        ? new CallValue.Constant(boxed(box, number))
                        : CallValue.unknown())
                .toList());
    }

    private static Object boxed(String box, Number number) {
        return switch (box) {
            case "java/lang/Boolean" -> number.intValue() != 0;
            case "java/lang/Character" -> (char) number.intValue();
            default -> number;
        };
    }
}
