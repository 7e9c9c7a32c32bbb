package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** The {@code Err} that a call gave, or that a script's own {@code ?} met. It is an exception, and in every other way the value inside. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "error")
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class ErrValue extends AbstractTruffleException {
    final Object error;

    public ErrValue(Object error, String message) {
        super(message);
        this.error = error;
    }

    @ExportMessage
    boolean isException() {
        return true;
    }

    @ExportMessage
    RuntimeException throwException() {
        throw this;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.RUNTIME_ERROR;
    }

    @ExportMessage
    boolean isExceptionIncompleteSource() {
        return false;
    }

    @ExportMessage
    boolean hasExceptionMessage() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    String getExceptionMessage() {
        return String.valueOf(getMessage());
    }
}
