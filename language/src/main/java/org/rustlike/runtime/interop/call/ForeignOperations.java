package org.rustlike.runtime.interop.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.source.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.error.StackRoom;
import org.rustlike.runtime.interop.incoming.Importer;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Values;

/** Carries out the operations of the {@code polyglot} module on the host's and other languages' values. */
public final class ForeignOperations {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private ForeignOperations() {}

    /**
     * Does one operation, and gives a {@code Result} of type {@code declared}.
     *
     * @param name a member, a symbol or a language, as the operation needs
     * @param operand the script's value of type {@code operandType}, which this takes over
     */
    public static @Nullable Object perform(
            RunContext context,
            String operation,
            Object target,
            String name,
            TypeView operandType,
            @Nullable Object operand,
            TypeView declared) {
        StackRoom.require();
        FallibleResult result = new FallibleResult(declared);
        HeldValue lent = operandType.tools().borrows() ? HeldValue.borrow(context, operandType, operand, true) : null;
        context.streams().flush();
        try {
            Object answer = send(
                    context.env(),
                    operation,
                    target,
                    name,
                    lent == null ? Exporter.leave(context, operandType, operand, null) : Exporter.show(lent));
            HostEntry.get(null).requireRunning();
            TypeView wanted = declared.fieldType(0, 0);
            return result.ok(
                    wanted.category() == TypeView.Category.UNIT
                            ? Values.UNIT
                            : Importer.adopt(context, wanted, answer, "value", BorderError::new));
        } catch (InteropException e) {
            return result.err(describe(e));
        } catch (AbstractTruffleException failure) {
            return result.caught(context, failure);
        } finally {
            if (lent != null) {
                CallToHost.endLoan(lent);
            }
        }
    }

    private static Object send(Env env, String operation, Object target, String name, Object operand)
            throws InteropException {
        return switch (operation) {
            case "convert" -> target;
            case "get" ->
                INTEROP.hasHashEntries(target) && INTEROP.isHashEntryReadable(target, name)
                        ? INTEROP.readHashValue(target, name)
                        : INTEROP.readMember(target, name);
            case "members" -> INTEROP.getMembers(target);
            case "invoke" -> INTEROP.invokeMember(target, name, arguments(operand));
            case "call" -> INTEROP.execute(target, arguments(operand));
            case "len" -> INTEROP.hasHashEntries(target) ? INTEROP.getHashSize(target) : INTEROP.getArraySize(target);
            case "element" -> INTEROP.readArrayElement(target, INTEROP.asLong(operand));
            case "is_null" -> INTEROP.isNull(target);
            case "type_name" -> typeName(env, target);
            case "display" -> INTEROP.toDisplayString(target);
            case "eval" -> eval(env, name, INTEROP.asString(operand));
            case "import" -> {
                Object symbol = requireBindings(env).importSymbol(name);
                if (symbol == null) {
                    throw new BorderError("nothing has been exported as `" + name + "`");
                }
                yield symbol;
            }
            default -> write(env, operation, target, name, operand);
        };
    }

    private static Object write(Env env, String operation, Object target, String name, Object operand)
            throws InteropException {
        switch (operation) {
            case "export" -> requireBindings(env).exportSymbol(name, operand);
            case "set_element" ->
                INTEROP.writeArrayElement(
                        target,
                        INTEROP.asLong(INTEROP.readArrayElement(operand, 0)),
                        INTEROP.readArrayElement(operand, 1));
            default -> {
                if (INTEROP.hasHashEntries(target)) {
                    INTEROP.writeHashEntry(target, name, operand);
                } else {
                    INTEROP.writeMember(target, name, operand);
                }
            }
        }
        return Exporter.NULL;
    }

    /** The elements of a tuple, array or {@code Vec}; none for {@code ()}. */
    private static Object[] arguments(Object operand) throws InteropException {
        if (!INTEROP.isNull(operand) && !INTEROP.hasArrayElements(operand)) {
            throw new BorderError("arguments are given as a tuple or an array: write `(x,)` for one");
        }
        Object[] arguments = new Object[INTEROP.isNull(operand) ? 0 : (int) INTEROP.getArraySize(operand)];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = INTEROP.readArrayElement(operand, i);
        }
        return arguments;
    }

    private static Object typeName(Env env, Object value) throws InteropException {
        if (INTEROP.hasMetaObject(value)) {
            return INTEROP.getMetaSimpleName(INTEROP.getMetaObject(value));
        }
        if (env.isHostObject(value) && !INTEROP.isNull(value)) {
            return env.asHostObject(value).getClass().getSimpleName();
        }
        return INTEROP.isNull(value)
                ? "null"
                : INTEROP.isString(value)
                        ? "string"
                        : INTEROP.isBoolean(value) ? "boolean" : INTEROP.isNumber(value) ? "number" : "object";
    }

    private static Object eval(Env env, String language, String code) {
        if (!env.isPolyglotEvalAllowed(null)) {
            throw new BorderError(
                    "this context does not allow polyglot access; see Context.Builder.allowPolyglotAccess");
        }
        if (!env.getPublicLanguages().containsKey(language)) {
            throw new BorderError("there is no language `" + language + "` here, only "
                    + env.getPublicLanguages().keySet());
        }
        if (RunContext.get(null).threads().isParallel()) {
            try {
                env.initializeLanguage(env.getPublicLanguages().get(language));
            } catch (IllegalStateException allowsOneThread) {
                throw new BorderError("`" + language + "` cannot start in a context that has had several threads");
            }
        }
        return env.parsePublic(
                        Source.newBuilder(language, code, "<polyglot::eval>").build())
                .call();
    }

    private static Env requireBindings(Env env) {
        if (!env.isPolyglotBindingsAccessAllowed()) {
            throw new BorderError(
                    "this context does not allow access to the polyglot bindings; see Context.Builder.allowPolyglotAccess");
        }
        return env;
    }

    @TruffleBoundary
    static String describe(InteropException failure) {
        return switch (failure) {
            case UnknownIdentifierException e -> "there is no member `" + e.getUnknownIdentifier() + "`";
            case InvalidArrayIndexException e -> "there is no element " + e.getInvalidIndex();
            case ArityException e -> "it takes " + e.getExpectedMinArity() + " arguments, not " + e.getActualArity();
            case UnsupportedTypeException e ->
                Objects.requireNonNullElse(e.getMessage(), "an argument has the wrong type");
            default -> "the value does not support this, or the context's HostAccess does not allow it";
        };
    }
}
