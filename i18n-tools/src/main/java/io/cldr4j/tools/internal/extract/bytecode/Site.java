package io.cldr4j.tools.internal.extract.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * An instruction in its method.
 *
 * @param caller the call through which the search entered the method, whose arguments are then its parameters
 */
record Site(
        Code code, AbstractInsnNode instruction, @Nullable Site caller) {

    /** The instructions that can have produced the operand that lies {@code depth} below the top of the stack. */
    List<Site> operand(int depth) {
        return code.producers(instruction, depth).stream()
                .map(producer -> new Site(code, producer, caller))
                .toList();
    }

    /** The instructions that take this one's value. */
    List<Site> consumers() {
        return code.consumers(instruction).stream()
                .map(consumer -> new Site(code, consumer, caller))
                .toList();
    }

    /** Whether this instruction's value goes to its consumer without passing through a variable. */
    boolean isUsedAtOnce() {
        return !code.isStored(instruction);
    }
}
