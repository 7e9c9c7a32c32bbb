package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.rustlike.runtime.type.TypeView;

/** The meta object of a value: its type, or its variant. */
@ExportLibrary(InteropLibrary.class)
final class MetaType implements TruffleObject {
    private final TypeView type;
    private final int variant;

    /** {@code variant} is negative for anything but an enum. */
    MetaType(TypeView type, int variant) {
        this.type = type;
        this.variant = variant;
    }

    @ExportMessage
    boolean isMetaObject() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    String getMetaSimpleName() {
        return variant < 0 ? type.name() : type.variantNames().get(variant);
    }

    @ExportMessage
    @TruffleBoundary
    String getMetaQualifiedName() {
        return variant < 0 ? type.name() : type.name() + "::" + getMetaSimpleName();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMetaInstance(Object instance) {
        return instance instanceof HostValue value
                && value.held().type() == type
                && value.getMetaObject().variant == variant;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return getMetaQualifiedName();
    }
}
