package org.rustlike.runtime.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.Int128;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.Values;
import org.rustlike.RustLikeLanguage;
import org.rustlike.runtime.TypeView.Category;

/** A value together with its static type, as it is shown to the host. */
@ExportLibrary(InteropLibrary.class)
public final class HostValue implements TruffleObject {
    /** What {@code ()} and {@code None} are. */
    public static final Object NULL = new Null();

    private final TypeView type;
    private final @Nullable Object value;

    private HostValue(TypeView type, @Nullable Object value) {
        this.type = type;
        this.value = value;
    }

    /** The interop value for a value of this type: a primitive or a string where there is one. */
    @TruffleBoundary
    public static Object of(TypeView type, @Nullable Object value) {
        return switch (type.category()) {
            case UNIT -> NULL;
            case BOOL -> (long) Values.present(value) != 0;
            case CHAR -> Character.toString((int) (long) Values.present(value));
            case SIGNED, UNSIGNED -> integer(Values.present(value), type.category() == Category.SIGNED);
            case FLOAT -> Values.present(value);
            case TEXT -> type.text(Values.present(value));
            case POINTER -> of(type.target(), type.pointee(Values.present(value)));
            case OPTION -> type.variant(value) == 0 ? NULL : of(type.fieldType(1, 0), type.field(value, 1, 0));
            default -> new HostValue(type, value);
        };
    }

    private static Object integer(Object value, boolean signed) {
        BigInteger number = value instanceof Int128 wide ? wide.toBigInteger(signed) : signed ? BigInteger.valueOf((long) value) : Int128.unsigned((long) value);
        if (number.bitLength() < Integer.SIZE) {
            return number.intValue();
        }
        return number.bitLength() < Long.SIZE ? (Object) number.longValue() : RunContext.get(null).env().asGuestValue(number);
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasArrayElements() { return type.category() == Category.TUPLE || type.category() == Category.ARRAY || type.category() == Category.SEQUENCE; }

    @ExportMessage
    @TruffleBoundary
    long getArraySize() throws UnsupportedMessageException {
        if (!hasArrayElements()) {
            throw UnsupportedMessageException.create();
        }
        return size();
    }

    private int size() { return type.category() == Category.TUPLE ? type.fieldNames(0).size() : type.length(Values.present(value)); }

    @ExportMessage
    @TruffleBoundary
    boolean isArrayElementReadable(long index) { return hasArrayElements() && index >= 0 && index < size(); }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long index) throws UnsupportedMessageException, InvalidArrayIndexException {
        if (index < 0 || index >= getArraySize()) {
            throw InvalidArrayIndexException.create(index);
        }
        return type.category() == Category.TUPLE ? field((int) index) : of(type.target(), type.element(Values.present(value), (int) index));
    }

    private Object field(int index) {
        int variant = type.variant(value);
        return of(type.fieldType(variant, index), type.field(value, variant, index));
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasMembers() { return type.category() == Category.STRUCT || type.category() == Category.ENUM; }

    private List<String> fieldNames() throws UnsupportedMessageException {
        if (!hasMembers()) {
            throw UnsupportedMessageException.create();
        }
        return type.fieldNames(type.variant(value));
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) throws UnsupportedMessageException { return new NameList(fieldNames()); }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) { return hasMembers() && type.fieldNames(type.variant(value)).contains(name); }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnsupportedMessageException, UnknownIdentifierException {
        int index = fieldNames().indexOf(name);
        if (index < 0) {
            throw UnknownIdentifierException.create(name);
        }
        return field(index);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isString() { return type.category() == Category.ENUM && type.fieldNames(type.variant(value)).isEmpty(); }

    @ExportMessage
    @TruffleBoundary
    String asString() throws UnsupportedMessageException {
        if (!isString()) {
            throw UnsupportedMessageException.create();
        }
        return type.variantName(type.variant(value));
    }

    @ExportMessage
    boolean hasLanguage() { return true; }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() { return RustLikeLanguage.class; }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) { return type.category() == Category.ENUM ? type.variantName(type.variant(value)) : type.name(); }

    @ExportLibrary(InteropLibrary.class)
    static final class Null implements TruffleObject {
        @ExportMessage
        boolean isNull() { return true; }

        @ExportMessage
        String toDisplayString(boolean allowSideEffects) { return "()"; }
    }
}
