package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.interop.ownership.Lenders;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.Values;

/** Turns a script's values into what the host sees: a primitive or a string where there is one, or a {@link HostValue}. */
public final class Exporter {
    /** What {@code ()} and {@code None} are. */
    public static final Object NULL = new Null();

    private Exporter() {}

    /** Hands a value over to the host. Any references in it point into what {@code call} borrowed. */
    public static Object leave(RunContext context, TypeView type, @Nullable Object value, @Nullable Lenders call) {
        Object plain = plain(type, value);
        return plain != null ? plain : leaveObject(context, type, value, call);
    }

    /** A call's {@code Ok(x)} is {@code x}, and its {@code Err(e)} an exception. */
    @TruffleBoundary
    public static Object leaveResult(RunContext context, TypeView type, @Nullable Object value, Lenders call) {
        int variant = type.variant(value);
        TypeView content = type.fieldType(variant, 0);
        Object inner = type.field(value, variant, 0);
        if (variant == 0) {
            return leave(context, content, inner, call);
        }
        throw leaveError(context, content, inner, call);
    }

    /** The exception that stands for {@code Err(error)}. */
    @TruffleBoundary
    public static ErrValue leaveError(
            RunContext context, TypeView type, @Nullable Object error, @Nullable Lenders call) {
        String message = type.tools().describe(error);
        return new ErrValue(leave(context, type, error, call), message);
    }

    /** Shows a value that the script keeps, and does not change while it is looked at, as when a debugger has paused it. */
    @TruffleBoundary
    public static Object view(TypeView type, @Nullable Object value) {
        return show(HeldValue.borrow(RunContext.get(null), type, value, false));
    }

    /**
     * Converts the values that are cheap enough to convert in compiled code: numbers, {@code bool} and {@code ()}. Null
     * for the others.
     */
    public static @Nullable Object plain(TypeView type, @Nullable Object value) {
        Category category = type.category();
        if ((category == Category.SIGNED || category == Category.UNSIGNED)
                && value instanceof Long boxed
                && (boxed >= 0 || category == Category.SIGNED)) {
            long number = boxed;
            return number == (int) number ? (Object) (int) number : (Object) number;
        }
        if (category == Category.BOOL) {
            return (long) Values.present(value) != 0;
        }
        return category == Category.UNIT
                ? NULL
                : category == Category.FLOAT || category == Category.FOREIGN ? value : null;
    }

    @TruffleBoundary
    private static Object leaveObject(
            RunContext context, TypeView type, @Nullable Object value, @Nullable Lenders call) {
        if (type.category() == Category.OPTION) {
            return type.variant(value) == 0
                    ? NULL
                    : leave(context, type.fieldType(1, 0), type.field(value, 1, 0), call);
        }
        if (type.category() == Category.BOX && type.target().isSized()) {
            return leave(context, type.target(), type.tools().unbox(value), call);
        }
        Object copied = copied(context, type, value);
        if (copied != null) {
            type.tools().drop(value);
            return copied;
        }
        return show(HeldValue.own(
                context, type, value, call != null && type.tools().borrows() ? call.lenders() : List.of()));
    }

    /** The primitive or string that a value is or points at; null if it is something else. */
    public static @Nullable Object copied(RunContext context, TypeView type, @Nullable Object value) {
        Object plain = plain(type, value);
        if (plain != null) {
            return plain;
        }
        return switch (type.category()) {
            case CHAR -> Character.toString((int) (long) Values.present(value));
            case TEXT -> type.elements(Values.present(value)).text();
            case SIGNED, UNSIGNED -> {
                BigInteger number = integer(type, Values.present(value));
                yield number.bitLength() < Long.SIZE ? (Object) number.longValue() : new WideInteger(number);
            }
            case OPTION ->
                type.variant(value) == 0 ? NULL : copied(context, type.fieldType(1, 0), type.field(value, 1, 0));
            default -> type.category().isPointer() ? copied(context, type.target(), type.pointee(value)) : null;
        };
    }

    static BigInteger integer(TypeView type, Object value) {
        boolean signed = type.category() == Category.SIGNED;
        return value instanceof Int128 wide
                ? wide.toBigInteger(signed)
                : signed ? BigInteger.valueOf((long) value) : Int128.unsigned((long) value);
    }

    /** A field or an element of something that the host holds. */
    static Object part(HeldValue whole, TypeView type, @Nullable Object value) {
        Object copied = copied(whole.context(), type, value);
        return copied != null ? copied : show(whole.part(type, value));
    }

    public static Object show(HeldValue held) {
        TypeView type = held.type();
        Object value = held.peek();
        Object copied = copied(held.context(), type, value);
        if (copied != null) {
            return copied;
        }
        if (type.category() == Category.OPTION) {
            return show(held.inner(type.fieldType(1, 0), type.field(value, 1, 0)));
        }
        return type.category().isPointer() ? show(held.inner(type.target(), type.pointee(value))) : new HostValue(held);
    }

    @ExportLibrary(InteropLibrary.class)
    static final class Null implements TruffleObject {
        @ExportMessage
        boolean isNull() {
            return true;
        }

        @ExportMessage
        boolean hasLanguage() {
            return true;
        }

        @ExportMessage
        Class<? extends TruffleLanguage<?>> getLanguage() {
            return LanguageBase.REGISTERED;
        }

        @ExportMessage
        String toDisplayString(boolean allowSideEffects) {
            return "()";
        }
    }
}
