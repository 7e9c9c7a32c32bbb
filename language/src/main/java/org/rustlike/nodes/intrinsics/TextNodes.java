package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.algorithm.Bytes;
import org.rustlike.runtime.algorithm.Unicode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** The intrinsics on bytes, text and characters. Those that call out take a slice apart first, so that it need not be allocated. */
public final class TextNodes {
    private TextNodes() {}

    /** {@code bytes_compare}. */
    public static final class Compare extends BinaryNode {
        @Override
        protected Object apply(Object first, Object second) {
            Slice a = (Slice) first;
            Slice b = (Slice) second;
            return (long) Bytes.compare(a.bytes(), a.offset(), a.length(), b.bytes(), b.offset(), b.length());
        }
    }

    /** {@code bytes_find}, {@code bytes_rfind}. */
    public static final class Find extends BinaryNode {
        private final boolean last;

        public Find(boolean last) {
            this.last = last;
        }

        @Override
        protected Object apply(Object haystack, Object needle) {
            return (long) Bytes.find((Slice) haystack, (Slice) needle, last);
        }
    }

    /** {@code bytes_find_byte}. */
    public static final class FindByte extends BinaryNode {
        @Override
        protected Object apply(Object value, Object wanted) {
            Slice bytes = (Slice) value;
            return (long) Bytes.findByte(bytes.bytes(), bytes.offset(), bytes.length(), (byte) (long) wanted);
        }
    }

    /** {@code bytes_hash}. */
    public static final class Hash extends UnaryNode {
        @Override
        protected Object apply(Object value) {
            Slice bytes = (Slice) value;
            return Bytes.hash(
                    bytes.bytes(),
                    bytes.offset(),
                    bytes.length(),
                    RunContext.get(this).hashSeed());
        }
    }

    /** {@code hash_seed}. */
    public static final class HashSeed extends LongNode {
        @Override
        public long executeLong(VirtualFrame frame) {
            return RunContext.get(this).hashSeed();
        }
    }

    /** {@code hash_mix}. */
    public static final class HashMix extends BinaryNode {
        @Override
        protected Object apply(Object a, Object b) {
            return Bytes.mix((long) a, (long) b);
        }
    }

    /** {@code utf8_valid_len}. */
    public static final class ValidLength extends UnaryNode {
        @Override
        protected Object apply(Object value) {
            Slice bytes = (Slice) value;
            return (long) Bytes.validLength(bytes.bytes(), bytes.offset(), bytes.length());
        }
    }

    /** {@code utf8_char_count}. */
    public static final class CharCount extends UnaryNode {
        @Override
        protected Object apply(Object value) {
            Slice bytes = (Slice) value;
            return (long) Bytes.charCount(bytes.bytes(), bytes.offset(), bytes.length());
        }
    }

    /** {@code char_is_alphabetic}. */
    public static final class IsAlphabetic extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(Character.isAlphabetic((int) arguments.integer(0)));
        }
    }

    /** {@code char_is_numeric}. */
    public static final class IsNumeric extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(Unicode.isNumeric((int) arguments.integer(0)));
        }
    }

    /** {@code char_is_lowercase}. */
    public static final class IsLowercase extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(Character.isLowerCase((int) arguments.integer(0)));
        }
    }

    /** {@code char_is_uppercase}. */
    public static final class IsUppercase extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(Character.isUpperCase((int) arguments.integer(0)));
        }
    }

    /** {@code char_is_printable}. */
    public static final class IsPrintable extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(Unicode.isPrintable((int) arguments.integer(0)));
        }
    }

    /** {@code text_to_lowercase}. */
    public static final class ToLowercase extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(Unicode.toLowerCase(arguments.text(0)));
        }
    }

    /** {@code text_to_uppercase}. */
    public static final class ToUppercase extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(Unicode.toUpperCase(arguments.text(0)));
        }
    }
}
