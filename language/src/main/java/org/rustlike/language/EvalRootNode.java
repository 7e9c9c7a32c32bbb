package org.rustlike.language;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graalvm.options.OptionValues;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.host.HostLowering;
import org.rustlike.nodes.core.NodePrinter;
import org.rustlike.resolve.defs.Def;
import org.rustlike.runtime.context.FailureReports;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.function.Memo;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.interop.outgoing.ErrValue;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.outgoing.HostFunction;
import org.rustlike.runtime.io.Streams;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.types.Ty;

/**
 * Runs a checked source in the way that the context's options ask for. It is internal: the user's statements are a
 * function that it calls.
 */
final class EvalRootNode extends RootNode {
    private static final long LINE_NANOS = 200_000_000;

    private final Source source;
    private final Lowering lowering;
    private final Routine entry;
    private final Memo<Ty> type;
    private final Memo<TypeView> view;
    private final String warnings;
    private final List<Def> imports;
    private final Memo<Map<String, HostFunction>> exports;

    EvalRootNode(RustLikeLanguage language, Source source, Lowering lowering, String warnings) {
        super(language);
        this.source = source;
        this.lowering = lowering;
        this.entry = lowering.entry(lowering.program().entry().body());
        this.warnings = warnings;
        this.imports = lowering.program().hostImports();
        this.exports = new Memo<>(() -> lowering.exclusively(
                () -> lowering.hosting().exports(lowering.program().exports())));
        this.type = new Memo<>(
                () -> lowering.instantiate(lowering.program().entry().body().result()));
        this.view = new Memo<>(() -> lowering.exclusively(() -> lowering.view(type.get())));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate(RunContext.get(this));
    }

    @Override
    public String getName() {
        return source.getName();
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @Override
    protected boolean isInstrumentable() {
        return false;
    }

    @TruffleBoundary
    private Object evaluate(RunContext context) {
        OptionValues options = context.env().getOptions();
        context.environment().setProgramName(source.getName());
        if (!warnings.isEmpty()) {
            context.streams().printErr(warnings);
        }
        if (options.get(Settings.PRINT_NODES)) {
            return HostEntry.get(null).run(() -> printNodes(context));
        }
        if (options.get(Settings.TEST)) {
            return exit(new TestRunner(lowering, context).run());
        }
        return options.get(Settings.STANDALONE)
                ? runAsProcess(context)
                : HostEntry.get(null).run(() -> run(context, false));
    }

    private Object runAsProcess(RunContext context) {
        Object halt = context.env().isPolyglotBindingsAccessAllowed()
                ? context.env().importSymbol(RustLikeLanguage.HALT)
                : null;
        if (halt != null) {
            ThreadState.get(this).overflow().endWith(overflow -> {
                context.streams().printErr(FailureReports.report(overflow, "main", context));
                try {
                    InteropLibrary.getUncached().execute(halt, FailureReports.STATUS);
                } catch (InteropException e) {
                    throw CompilerDirectives.shouldNotReachHere(e);
                }
            });
        }
        try {
            return HostEntry.get(null).run(() -> runMainThread(context));
        } catch (ErrValue reported) {
            throw Stop.exit(1);
        } catch (Panic | Stop | BorderError failure) {
            if (failure instanceof Stop stop && stop.isExit()) {
                throw stop;
            }
            context.streams().printErr(FailureReports.report(failure, "main", context));
            throw Stop.exit(FailureReports.STATUS);
        } finally {
            if (context.env().getOptions().get(Settings.TRACE_HEAP)) {
                context.heapTrace().summarise();
            }
        }
    }

    /** The program ends when its main thread does. */
    private Object runMainThread(RunContext context) {
        ThreadState thread = ThreadState.get(this);
        Object result;
        try {
            result = thread.runToEnd(() -> run(context, true));
        } finally {
            endOtherThreads(context);
        }
        thread.hostEntry().requireRunning();
        return result;
    }

    /** A thread that is printing a line gets a moment to finish it. */
    private void endOtherThreads(RunContext context) {
        if (context.threads().anyRunning()) {
            long main = ThreadState.get(this).identity().number();
            context.streams().lock(Streams.OUTPUT).acquire(this, main, LINE_NANOS);
            context.threads().stopAll();
        }
    }

    /** Afterwards, a source that the host has no way back into leaves nothing in the context. */
    private Object run(RunContext context, boolean printValue) {
        HostEntry hostEntry = HostEntry.get(this);
        boolean offersFunctions = !printValue && !exports.get().isEmpty();
        boolean ownsStatics = !printValue
                && !offersFunctions
                && hostEntry.isOutermost()
                && !context.statics().has(lowering.statics());
        long exposures = context.holdings().exposures();
        try {
            lowering.hosting().link(context, imports);
            if (offersFunctions) {
                exports.get().forEach(context.bindings()::define);
            }
            int kept = context.kept().beginScript();
            Object value = entry.target().call(this);
            if (lowering.program().entry().exitStatus()) {
                return exit((int) (long) value);
            }
            Object shown = Exporter.NULL;
            if (printValue) {
                lowering.print(type.get(), value, this);
            } else {
                shown = Exporter.leave(context, view.get(), value, null);
            }
            if (printValue && context.kept().count() > kept) {
                endOtherThreads(context);
            }
            if (!context.threads().anyRunning()
                    && (printValue || (ownsStatics && context.holdings().exposures() == exposures))) {
                context.kept().dropDownTo(kept);
            } else {
                context.dropKeptIfUnreachable(kept, exposures);
            }
            return shown;
        } finally {
            if (ownsStatics
                    && !context.threads().anyRunning()
                    && context.holdings().exposures() == exposures
                    && context.statics().release(lowering.statics())) {
                hostEntry.recountAtEnd();
            }
        }
    }

    private static Object exit(int status) {
        if (status != 0) {
            throw Stop.exit(status);
        }
        return Exporter.NULL;
    }

    /** Prints the entry, the top-level functions, and all of the user's code that they call directly. */
    private Object printNodes(RunContext context) {
        List<Routine> starts = new ArrayList<>(List.of(entry));
        starts.addAll(lowering.exclusively(() -> lowering.program().exports().stream()
                .map(function -> lowering.routine(HostLowering.item(function)))
                .toList()));
        NodePrinter.printReachable(starts, context.streams()::printOut);
        return Exporter.NULL;
    }
}
