package org.rustlike.runtime.interop.call;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.ValueMismatch;
import org.rustlike.runtime.function.LazyCallNode;
import org.rustlike.runtime.interop.incoming.ImportNode;
import org.rustlike.runtime.interop.incoming.Importer;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.type.HostSignature;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;

/** Converts the host's arguments, calls a function within the context's limits, and converts its result. */
public final class CallFromHost extends RootNode {
    private final HostSignature signature;
    private final TypeView result;
    private final BranchProfile unusual = BranchProfile.create();
    private final BranchProfile failing = BranchProfile.create();

    @Children
    private final ImportNode[] parameters;

    @Child
    private LazyCallNode call;

    public CallFromHost(TruffleLanguage<?> language, HostSignature signature) {
        super(language);
        this.signature = signature;
        this.result = signature.result;
        this.parameters = new ImportNode[signature.parameters.size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = new ImportNode(signature.parameters.get(i), signature.parameterNames.get(i));
        }
        this.call = new LazyCallNode(signature.routine);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        RunContext context = RunContext.get(this);
        HostEntry hostEntry = HostEntry.get(this);
        if (!hostEntry.enterIfPlain()) {
            unusual.enter();
            hostEntry.enter();
        }
        try {
            return convertAndCall(context, frame.getArguments());
        } catch (AbstractTruffleException | StackOverflowError | OutOfMemoryError failure) {
            failing.enter();
            throw hostEntry.failed(failure);
        } finally {
            if (!hostEntry.leaveIfPlain()) {
                unusual.enter();
                hostEntry.leave();
            }
        }
    }

    private Object convertAndCall(RunContext context, Object[] arguments) {
        if (arguments.length != parameters.length) {
            throw new ValueMismatch("a wrong number of arguments");
        }
        int kept = context.kept().count();
        long exposures = context.holdings().exposures();
        Importer importer = new Importer(context);
        Object[] values;
        try {
            values = arrive(arguments, importer);
        } catch (ValueMismatch | AbstractTruffleException failure) {
            failing.enter();
            importer.undo();
            throw failure;
        }
        boolean stopped = true;
        try {
            Object value = call.call(values);
            stopped = false;
            Object shown = result.category() == Category.RESULT
                    ? Exporter.leaveResult(context, result, value, importer)
                    : Exporter.leave(context, result, value, importer);
            if (context.kept().count() > kept) {
                unusual.enter();
                context.dropKeptIfUnreachable(kept, exposures);
            }
            return shown;
        } catch (AbstractTruffleException failure) {
            failing.enter();
            stopped = HostEntry.isStop(failure);
            throw failure;
        } finally {
            importer.endLoans(stopped);
        }
    }

    @ExplodeLoop
    private Object[] arrive(Object[] arguments, Importer importer) {
        Object[] values = new Object[parameters.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = parameters[i].execute(arguments[i], importer);
        }
        return values;
    }

    @Override
    public String getName() {
        return signature.name + " for the host";
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @Override
    protected boolean isInstrumentable() {
        return false;
    }
}
