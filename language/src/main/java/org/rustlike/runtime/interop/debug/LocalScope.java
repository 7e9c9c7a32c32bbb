package org.rustlike.runtime.interop.debug;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.interop.incoming.Importer;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.outgoing.HostValue;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.NameList;

/** The variables of a paused frame, as tools see them. */
@ExportLibrary(InteropLibrary.class)
public final class LocalScope implements TruffleObject {
    private final DebugInfo pause;
    private final @Nullable MaterializedFrame frame;
    private final Node node;

    public LocalScope(DebugInfo pause, @Nullable MaterializedFrame frame, Node node) {
        this.pause = pause;
        this.frame = frame;
        this.node = node;
    }

    private List<DebugInfo.Variable> variables() {
        return frame == null ? List.of() : pause.variables(frame);
    }

    private Optional<DebugInfo.Variable> variable(String name) {
        return variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    @ExportMessage(name = "isScope")
    @ExportMessage(name = "hasMembers")
    @ExportMessage(name = "hasLanguage")
    @ExportMessage(name = "hasSourceLocation")
    boolean always() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new NameList(variables().stream().map(DebugInfo.Variable::name).toList());
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return variable(name).isPresent();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberModifiable(String name) {
        return variable(name).map(DebugInfo.Variable::setter).isPresent();
    }

    @ExportMessage
    boolean isMemberInsertable(String name) {
        return false;
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        DebugInfo.Variable variable = variable(name).orElseThrow(() -> UnknownIdentifierException.create(name));
        return variable.absence() != null ? new Label(variable.absence()) : shown(variable.type(), variable.value());
    }

    /** A value as a debugger shows it: as the host would see it, but that {@code None} is not {@code ()}. */
    public static Object shown(TypeView type, @Nullable Object value) {
        if (type.category() == TypeView.Category.SHARED_REFERENCE
                && type.target().category() == TypeView.Category.OPTION) {
            return shown(type.target(), type.pointee(value));
        }
        return type.category() == TypeView.Category.OPTION
                ? new HostValue(HeldValue.borrow(RunContext.get(null), type, value, false))
                : Exporter.view(type, value);
    }

    @ExportMessage
    @TruffleBoundary
    void writeMember(String name, Object value) throws UnknownIdentifierException {
        DebugInfo.Variable variable = variable(name).orElseThrow(() -> UnknownIdentifierException.create(name));
        Consumer<@Nullable Object> setter =
                Optional.ofNullable(variable.setter()).orElseThrow(() -> UnknownIdentifierException.create(name));
        setter.accept(Importer.adopt(RunContext.get(null), variable.type(), value, name, BorderError::new));
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return LanguageBase.REGISTERED;
    }

    @ExportMessage
    @TruffleBoundary
    SourceSection getSourceLocation() {
        return node.getRootNode().getSourceSection();
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return node.getRootNode().getName();
    }

    /** Stands where a variable has no value. */
    @ExportLibrary(InteropLibrary.class)
    static final class Label implements TruffleObject {
        private final String text;

        Label(String text) {
            this.text = text;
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
            return text;
        }
    }
}
