package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Locale;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.number.IntType;

/** The intrinsics that count or reorder the bits of one integer. */
public final class BitNodes {
    private BitNodes() {}

    /** Each is the intrinsic of the same name. */
    public enum Operation {
        COUNT_ONES,
        LEADING_ZEROS,
        TRAILING_ZEROS,
        SWAP_BYTES,
        REVERSE_BITS;

        long apply(IntType type, long value) {
            int unused = Long.SIZE - type.bits();
            return switch (this) {
                case COUNT_ONES -> Long.bitCount(value & type.mask());
                case LEADING_ZEROS -> Long.numberOfLeadingZeros(value & type.mask()) - (long) unused;
                case TRAILING_ZEROS -> Long.numberOfTrailingZeros(value | ~type.mask());
                case SWAP_BYTES -> type.wrap(Long.reverseBytes(value) >>> unused);
                case REVERSE_BITS -> type.wrap(Long.reverse(value) >>> unused);
            };
        }

        Object applyWide(Int128 value) {
            return switch (this) {
                case COUNT_ONES -> (long) Long.bitCount(value.high()) + Long.bitCount(value.low());
                case LEADING_ZEROS -> (long) value.leadingZeros();
                case TRAILING_ZEROS -> (long) value.trailingZeros();
                case SWAP_BYTES -> new Int128(Long.reverseBytes(value.low()), Long.reverseBytes(value.high()));
                case REVERSE_BITS -> new Int128(Long.reverse(value.low()), Long.reverse(value.high()));
            };
        }
    }

    /** On an integer of at most 64 bits. */
    public static final class OfLong extends LongNode {
        private final Operation operation;
        private final IntType type;

        @Child
        private ExprNode operand;

        public OfLong(Operation operation, IntType type, ExprNode operand) {
            this.operation = operation;
            this.type = type;
            this.operand = operand;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return operation.apply(type, longOf(operand, frame));
        }

        @Override
        public String detail() {
            return operation.name().toLowerCase(Locale.ROOT);
        }
    }

    /** On an integer of 128 bits. */
    public static final class OfWide extends UnaryNode {
        private final Operation operation;

        public OfWide(Operation operation) {
            this.operation = operation;
        }

        @Override
        protected Object apply(Object value) {
            return operation.applyWide((Int128) value);
        }
    }
}
