package org.rustlike.runtime.interop.call;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.error.ValueMismatch;
import org.rustlike.runtime.interop.incoming.ImportNode;
import org.rustlike.runtime.interop.incoming.Importer;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.ValueFactory;
import org.rustlike.runtime.value.Values;

/** Calls the host's executable with a script's arguments, and converts its result to the declared type. */
public final class CallToHost extends Node {
    private final String name;

    @CompilationFinal(dimensions = 1)
    private final TypeView[] parameters;

    private final boolean ignoresResult;
    private final @Nullable FallibleResult fallible;
    private final @Nullable ValueFactory ok;

    @Child
    private ImportNode result;

    @Child
    private InteropLibrary executables = InteropLibrary.getFactory().createDispatched(3);

    /** {@code name} is for messages. */
    public CallToHost(String name, List<TypeView> parameters, TypeView declared) {
        this.name = name;
        this.parameters = parameters.toArray(new TypeView[0]);
        this.fallible = FallibleResult.of(declared);
        TypeView wanted = declared.category() == Category.RESULT ? declared.fieldType(0, 0) : declared;
        this.ignoresResult = wanted.category() == Category.UNIT;
        this.ok = declared.category() == Category.RESULT ? declared.tools().factory(0) : null;
        this.result = new ImportNode(wanted, name + "()");
    }

    /** The arguments are the last of {@code values}. */
    public @Nullable Object call(@Nullable Object executable, Object[] values) {
        RunContext context = RunContext.get(this);
        if (executable == null) {
            throw refusal("the host has removed it from the bindings");
        }

        HeldValue[] lent = new HeldValue[parameters.length];
        Object[] arguments = leave(context, values, lent);
        // The host's own output must not overtake the script's.
        context.streams().flush();
        Object answer;
        try {
            answer = executables.execute(executable, arguments);
            HostEntry.get(this).requireRunning();
            Object value = ignoresResult ? Values.UNIT : arrive(context, answer);
            return ok == null ? value : ok.build(value);
        } catch (InteropException e) {
            throw refusal(ForeignOperations.describe(e));
        } catch (AbstractTruffleException failure) {
            if (fallible == null || failure instanceof BorderError) {
                FallibleResult.restoreInterrupt(context, failure);
                HostEntry.get(this).requireRunning();
                throw failure;
            }
            return fallible.caught(context, failure);
        } finally {
            endLoans(lent);
        }
    }

    @ExplodeLoop
    private Object[] leave(RunContext context, Object[] values, HeldValue[] lent) {
        Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            Object value = values[values.length - arguments.length + i];
            arguments[i] = Exporter.plain(parameters[i], value);
            if (arguments[i] == null) {
                arguments[i] = leaveOrLend(context, parameters[i], value, lent, i);
            }
        }
        return arguments;
    }

    @TruffleBoundary
    private static Object leaveOrLend(
            RunContext context, TypeView type, @Nullable Object value, HeldValue[] lent, int index) {
        if (!type.tools().borrows() || (Exporter.copied(context, type, value) != null)) {
            return Exporter.leave(context, type, value, null);
        }
        lent[index] = HeldValue.borrow(context, type, value, true);
        return Exporter.show(lent[index]);
    }

    @ExplodeLoop
    private void endLoans(HeldValue[] lent) {
        for (int i = 0; i < parameters.length; i++) {
            if (lent[i] != null) {
                endLoan(lent[i]);
            }
        }
    }

    @TruffleBoundary
    static void endLoan(HeldValue held) {
        held.end("was lent to the host only for a call that has ended");
        held.type().tools().drop(held.peek());
    }

    private @Nullable Object arrive(RunContext context, Object answer) {
        Importer importer = new Importer(context);
        try {
            Object value = result.execute(answer, importer);
            importer.keepLoans();
            return value;
        } catch (ValueMismatch mismatch) {
            importer.undo();
            throw refusal(mismatch.describe());
        }
    }

    @TruffleBoundary
    private BorderError refusal(String problem) {
        return new BorderError("calling the host's `" + name + "` failed: " + problem, this, Site.running(this));
    }
}
