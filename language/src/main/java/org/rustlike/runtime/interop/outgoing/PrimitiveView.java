package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.rustlike.runtime.context.LanguageBase;

/** A number, {@code bool} or string as Rust writes it, for tools. Anything else that is not ours keeps its own text. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "value")
public final class PrimitiveView implements TruffleObject {
    final Object value;

    public PrimitiveView(Object value) {
        this.value = value;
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
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return value instanceof String text
                ? "\"" + ValuePrinter.escaped(text) + "\""
                : InteropLibrary.getUncached().toDisplayString(value, allowSideEffects);
    }
}
