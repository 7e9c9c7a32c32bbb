package org.rustlike.runtime.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.RustLikeLanguage;

/** A context's top scope: the scripts' top-level functions, and what the host has put there for {@code extern "host"}. */
@ExportLibrary(InteropLibrary.class)
public final class Bindings implements TruffleObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    @TruffleBoundary(allowInlining = true)
    public @Nullable Object get(String name) {
        return members.get(name);
    }

    @ExportMessage
    @TruffleBoundary
    public void writeMember(String name, Object value) {
        members.put(name, value);
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new NameList(members.keySet());
    }

    @ExportMessage(name = "isMemberReadable")
    @ExportMessage(name = "isMemberModifiable")
    @ExportMessage(name = "isMemberRemovable")
    boolean has(String name) {
        return get(name) != null;
    }

    @ExportMessage
    boolean isMemberInsertable(String name) {
        return get(name) == null;
    }

    @ExportMessage
    Object readMember(String name) throws UnknownIdentifierException {
        Object member = get(name);
        if (member == null) {
            throw UnknownIdentifierException.create(name);
        }
        return member;
    }

    @ExportMessage
    @TruffleBoundary
    void removeMember(String name) throws UnknownIdentifierException {
        if (members.remove(name) == null) {
            throw UnknownIdentifierException.create(name);
        }
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        return has(name) && InteropLibrary.getUncached().isExecutable(members.get(name));
    }

    @ExportMessage
    Object invokeMember(String name, Object[] arguments, @CachedLibrary(limit = "3") InteropLibrary functions)
            throws UnknownIdentifierException, UnsupportedMessageException, UnsupportedTypeException, ArityException {
        return functions.execute(readMember(name), arguments);
    }

    @ExportMessage
    boolean isScope() {
        return true;
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return RustLikeLanguage.class;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "global";
    }
}
