package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.type.HostSignature;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.NameList;

/**
 * An aggregate, a collection or a function as the host sees it. The messages that it supports depend on its type alone,
 * but using it fails once it is moved or while it is borrowed.
 */
@ExportLibrary(InteropLibrary.class)
public final class HostValue implements TruffleObject {
    private final HeldValue held;
    private final TypeView type;
    private final Category category;
    private final HeldElements contents;

    public HostValue(HeldValue held) {
        this.held = held;
        this.type = held.type();
        this.category = type.category();
        this.contents = new HeldElements(held);
    }

    public HeldValue held() {
        return held;
    }

    private static void require(boolean supported) throws UnsupportedMessageException {
        if (!supported) {
            throw UnsupportedMessageException.create();
        }
    }

    @ExportMessage
    boolean hasArrayElements() {
        return category == Category.TUPLE
                || category == Category.ARRAY
                || category == Category.SEQUENCE
                || category == Category.LIST
                || category == Category.RANGE;
    }

    @ExportMessage
    @TruffleBoundary
    long getArraySize() throws UnsupportedMessageException {
        require(hasArrayElements());
        return contents.size();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isArrayElementReadable(long index) {
        return hasArrayElements() && index >= 0 && index < contents.size();
    }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long index) throws UnsupportedMessageException, InvalidArrayIndexException {
        if (index >= getArraySize() || index < 0) {
            throw InvalidArrayIndexException.create(index);
        }
        return contents.element(index);
    }

    @ExportMessage
    boolean hasHashEntries() {
        return category == Category.MAP;
    }

    @ExportMessage
    @TruffleBoundary
    long getHashSize() throws UnsupportedMessageException {
        require(hasHashEntries());
        return contents.size();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isHashEntryReadable(Object key) {
        return hasHashEntries() && contents.lookUp(key) != null;
    }

    @ExportMessage
    @TruffleBoundary
    Object readHashValue(Object key) throws UnsupportedMessageException, UnknownKeyException {
        require(hasHashEntries());
        Object found = contents.lookUp(key);
        if (found == null) {
            throw UnknownKeyException.create(key);
        }
        return found;
    }

    @ExportMessage
    @TruffleBoundary
    Object getHashEntriesIterator() throws UnsupportedMessageException {
        require(hasHashEntries());
        return HostIterator.over(contents);
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasIterator() {
        return hasArrayElements() || category == Category.SET || type.tools().next() != null;
    }

    @ExportMessage
    @TruffleBoundary
    Object getIterator() throws UnsupportedMessageException {
        require(hasIterator());
        return hasArrayElements() || category == Category.SET
                ? HostIterator.over(contents)
                : HostIterator.draining(
                        this, Objects.requireNonNull(type.tools().next()));
    }

    @ExportMessage
    boolean hasMembers() {
        return category == Category.STRUCT
                || category == Category.ENUM
                || category == Category.RESULT
                || category == Category.OPTION
                || category == Category.OPAQUE;
    }

    private List<String> fieldNames() {
        return category.hasFields() ? type.fieldNames(type.variant(held.peek())) : List.of();
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) throws UnsupportedMessageException {
        require(hasMembers());
        // Methods are not listed, so that a copy of the members, or a debugger's view of them, has the data alone.
        return new NameList(fieldNames());
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return hasMembers() && (fieldNames().contains(name) || isMemberInvocable(name));
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnsupportedMessageException, UnknownIdentifierException {
        require(hasMembers());
        int index = fieldNames().indexOf(name);
        if (index >= 0) {
            Object value = held.read();
            int variant = type.variant(value);
            return Exporter.part(held, type.fieldType(variant, index), type.field(value, variant, index));
        }
        return new HostFunction(name, method(name), this);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        return hasMembers() && type.tools().methods().containsKey(name);
    }

    @ExportMessage
    Object invokeMember(String name, Object[] arguments, @Shared @Cached HostFunction.CallNode call)
            throws UnsupportedMessageException, UnknownIdentifierException, ArityException, UnsupportedTypeException {
        require(hasMembers());
        return call.call(signature(name), this, arguments);
    }

    @TruffleBoundary
    private HostSignature signature(String name) throws UnknownIdentifierException {
        return method(name).get();
    }

    private Supplier<HostSignature> method(String name) throws UnknownIdentifierException {
        Supplier<HostSignature> method = type.tools().methods().get(name);
        if (method == null) {
            throw UnknownIdentifierException.create(name);
        }
        return method;
    }

    @ExportMessage
    boolean isExecutable() {
        return callSignature() != null;
    }

    @TruffleBoundary
    private @Nullable HostSignature callSignature() {
        return type.tools().call();
    }

    @ExportMessage
    Object execute(Object[] arguments, @Shared @Cached HostFunction.CallNode call)
            throws UnsupportedMessageException, ArityException, UnsupportedTypeException {
        HostSignature signature = callSignature();
        if (signature == null) {
            throw UnsupportedMessageException.create();
        }
        return call.call(signature, this, arguments);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isString() {
        return category == Category.ENUM && fieldNames().isEmpty();
    }

    @ExportMessage
    @TruffleBoundary
    String asString() throws UnsupportedMessageException {
        require(isString());
        return type.variantNames().get(type.variant(held.read()));
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    MetaType getMetaObject() {
        return new MetaType(type, category.isEnum() ? type.variant(held.peek()) : -1);
    }

    @ExportMessage
    TriState isIdenticalOrUndefined(Object other) {
        return other instanceof HostValue value ? TriState.valueOf(value.held == held) : TriState.UNDEFINED;
    }

    @ExportMessage
    @TruffleBoundary
    int identityHashCode() {
        return System.identityHashCode(held);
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
    String toDisplayString(boolean allowSideEffects) {
        String problem = held.problem(false);
        return problem == null
                ? ValuePrinter.of(type, held.peek(), allowSideEffects)
                : "<" + type.name() + " that " + problem + ">";
    }
}
