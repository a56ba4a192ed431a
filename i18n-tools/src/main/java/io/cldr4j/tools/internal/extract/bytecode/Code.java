package io.cldr4j.tools.internal.extract.bytecode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** A method's body, which knows for each operand the instructions that can have produced it. */
final class Code {

    private final ClassNode owner;
    private final MethodNode method;
    private final Producers flow = new Producers();
    private Frame<SourceValue> @Nullable [] frames;

    Code(ClassNode owner, MethodNode method) {
        this.owner = owner;
        this.method = method;
    }

    ClassNode owner() {
        return owner;
    }

    MethodNode method() {
        return method;
    }

    /** Whether the method has any of these access flags. */
    boolean is(int flags) {
        return (method.access & flags) != 0;
    }

    <T extends AbstractInsnNode> Stream<T> instructions(Class<T> kind) {
        return Arrays.stream(method.instructions.toArray())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /**
     * What can have produced the operand that lies {@code depth} below the top of the stack; nothing in dead code. A
     * parameter is given as a {@link VarInsnNode} with its slot.
     */
    List<AbstractInsnNode> producers(AbstractInsnNode consumer, int depth) {
        Frame<SourceValue> frame = frames()[method.instructions.indexOf(consumer)];
        if (frame == null) {
            return List.of();
        }
        return frame.getStack(frame.getStackSize() - 1 - depth).insns.stream()
                .sorted(Comparator.comparingInt(method.instructions::indexOf))
                .toList();
    }

    /** The instructions that take the producer's value, other than to move or cast it. */
    List<AbstractInsnNode> consumers(AbstractInsnNode producer) {
        frames();
        return List.copyOf(flow.consumers.getOrDefault(producer, Set.of()));
    }

    /** Whether the producer's value is put into a local variable. */
    boolean isStored(AbstractInsnNode producer) {
        frames();
        return flow.stored.contains(producer);
    }

    /** How far below the top of a caller's stack the parameter in this slot lies. */
    int depthOfParameter(int slot) {
        Type[] parameters = Type.getArgumentTypes(method.desc);
        int next = is(Opcodes.ACC_STATIC) ? 0 : 1;
        for (int i = 0; i < parameters.length; i++) {
            if (next == slot) {
                return parameters.length - 1 - i;
            }
            next += parameters[i].getSize();
        }
        return parameters.length;
    }

    static int lineOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode node = instruction; node != null; node = node.getPrevious()) {
            if (node instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }

    private Frame<SourceValue>[] frames() {
        if (frames == null) {
            try {
                frames = new Analyzer<>(flow).analyze(owner.name, method);
            } catch (AnalyzerException e) {
                throw new IllegalArgumentException("method " + method.name + ": " + e.getMessage(), e);
            }
        }
        return frames;
    }

    /** Lets a value pass unchanged through locals, stack shuffles and casts, and notes where it goes. */
    private static final class Producers extends SourceInterpreter {

        private final Map<AbstractInsnNode, Set<AbstractInsnNode>> consumers = new HashMap<>();
        private final Set<AbstractInsnNode> stored = new HashSet<>();

        Producers() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            return new SourceValue(type.getSize(), Set.of(new VarInsnNode(Opcodes.ALOAD, local)));
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            if (instruction.getOpcode() == Opcodes.ASTORE) {
                stored.addAll(value.insns);
            }
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            if (instruction.getOpcode() == Opcodes.CHECKCAST) {
                return value;
            }
            consume(instruction, List.of(value));
            return super.unaryOperation(instruction, value);
        }

        @Override
        public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue first, SourceValue second) {
            consume(instruction, List.of(first, second));
            return super.binaryOperation(instruction, first, second);
        }

        @Override
        public SourceValue ternaryOperation(
                AbstractInsnNode instruction, SourceValue first, SourceValue second, SourceValue third) {
            consume(instruction, List.of(first, second, third));
            return super.ternaryOperation(instruction, first, second, third);
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            consume(instruction, values);
            return super.naryOperation(instruction, values);
        }

        private void consume(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            for (SourceValue value : values) {
                for (AbstractInsnNode producer : value.insns) {
                    consumers
                            .computeIfAbsent(producer, key -> new LinkedHashSet<>())
                            .add(instruction);
                }
            }
        }
    }
}
