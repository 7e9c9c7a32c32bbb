package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.GenerateUncached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.error.ValueMismatch;
import org.rustlike.runtime.type.HostSignature;

/** A script's function, or a method with its receiver, as the host sees it. Without a receiver it belongs to no context. */
@ExportLibrary(InteropLibrary.class)
public final class HostFunction implements TruffleObject {
    private final String name;
    private final Supplier<HostSignature> maker;
    private final @Nullable Object receiver;
    private volatile @Nullable HostSignature signature;

    /** Working out a signature takes a look at every type in it, so that waits for the first call. */
    public HostFunction(String name, Supplier<HostSignature> maker, @Nullable Object receiver) {
        this.name = name;
        this.maker = maker;
        this.receiver = receiver;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    Object execute(Object[] arguments, @Cached CallNode call, @Cached(inline = false) ConditionProfile isMethod)
            throws ArityException, UnsupportedTypeException {
        HostSignature known = signature;
        return call.call(
                known != null ? known : makeSignature(),
                isMethod.profile(receiver != null) ? receiver : null,
                arguments);
    }

    @TruffleBoundary
    private HostSignature makeSignature() {
        HostSignature made = maker.get();
        signature = made;
        return made;
    }

    @ExportMessage
    boolean hasExecutableName() {
        return true;
    }

    @ExportMessage
    String getExecutableName() {
        return name;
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
        return "fn " + name;
    }

    /** The inline cache of a call from the host. */
    @GenerateUncached
    @GenerateInline(false)
    abstract static class CallNode extends Node {
        abstract Object execute(HostSignature signature, Object[] arguments);

        final Object call(HostSignature signature, @Nullable Object receiver, Object[] arguments)
                throws ArityException, UnsupportedTypeException {
            Object[] all = arguments;
            if (receiver != null) {
                all = new Object[arguments.length + 1];
                all[0] = receiver;
                System.arraycopy(arguments, 0, all, 1, arguments.length);
            }
            try {
                return execute(signature, all);
            } catch (ValueMismatch mismatch) {
                CompilerDirectives.transferToInterpreter();
                int expected = signature.parameters.size() - (all.length - arguments.length);
                if (expected != arguments.length) {
                    throw ArityException.create(expected, expected, arguments.length);
                }
                throw UnsupportedTypeException.create(arguments, mismatch.describe());
            }
        }

        @Specialization(guards = "signature == known", limit = "3")
        static Object doKnown(
                HostSignature signature,
                Object[] arguments,
                @Cached("signature") HostSignature known,
                @Cached("create(known.entry())") DirectCallNode call) {
            return call.call(arguments);
        }

        @Specialization(replaces = "doKnown")
        static Object doAny(HostSignature signature, Object[] arguments, @Cached IndirectCallNode call) {
            return call.call(signature.entry(), arguments);
        }
    }
}
