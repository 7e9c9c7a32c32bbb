package org.rustlike.nodes.arithmetic;

import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;

/**
 * Divides {@code u64}s. The compiler turns a signed division by a constant into a multiplication, but not an unsigned one,
 * so the signed one is used for as long as no operand has had its top bit set.
 */
@GenerateInline(false)
abstract class UnsignedDivisionNode extends Node {
    private final boolean remainder;

    UnsignedDivisionNode(boolean remainder) {
        this.remainder = remainder;
    }

    abstract long execute(long a, long b);

    @Specialization(guards = {"a >= 0", "b >= 0"})
    final long doSmall(long a, long b) {
        return remainder ? a % b : a / b;
    }

    @Specialization(replaces = "doSmall")
    final long doAny(long a, long b) {
        return remainder ? Long.remainderUnsigned(a, b) : Long.divideUnsigned(a, b);
    }
}
