package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.CompilerDirectives.ValueType;
import java.nio.charset.StandardCharsets;

/** A {@code [T]} or {@code str} behind any pointer: a part of a Java array. */
@ValueType
public record Slice(Object array, int offset, int length) {
    @TruffleBoundary
    public static Slice ofText(String text) {
        return ofBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Slice ofBytes(byte[] bytes) {
        return new Slice(bytes, 0, bytes.length);
    }

    public byte[] bytes() {
        return (byte[]) array;
    }

    public int end() {
        return offset + length;
    }

    @TruffleBoundary
    public String text() {
        return new String(bytes(), offset, length, StandardCharsets.UTF_8);
    }
}
