package org.rustlike.runtime.context;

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
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.NameList;

/** A context's top scope: the scripts' top-level functions, and what the host has put there for {@code extern "host"}. */
@ExportLibrary(InteropLibrary.class)
public final class Bindings implements TruffleObject {
    private final Map<String, Object> members = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Set<String> putByHost = new HashSet<>();

    @TruffleBoundary(allowInlining = true)
    public @Nullable Object get(String name) {
        return members.get(name);
    }

    @ExportMessage
    @TruffleBoundary
    void writeMember(String name, Object value) {
        members.put(name, value);
        putByHost.add(name);
    }

    /** Offers a script's function. It takes the place of an earlier script's, but never of what the host has put there. */
    @TruffleBoundary
    public void define(String name, Object function) {
        if (!putByHost.contains(name)) {
            members.put(name, function);
        }
    }

    public void clear() {
        members.clear();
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
        putByHost.remove(name);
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
        return LanguageBase.REGISTERED;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "global";
    }
}
