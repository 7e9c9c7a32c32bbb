package org.rustlike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.options.OptionValues;
import org.rustlike.lowering.Hosting;
import org.rustlike.lowering.Lowering;
import org.rustlike.nodes.NodePrinter;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.runtime.Panic;
import org.rustlike.runtime.Routine;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Settings;
import org.rustlike.runtime.Stop;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.interop.BorderError;
import org.rustlike.runtime.interop.Exporter;
import org.rustlike.runtime.interop.HostFunction;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.types.Program;
import org.rustlike.types.Ty;

/** Runs a checked source. The user's own code starts one call further in. */
final class EvalRootNode extends RootNode {
    private final Source source;
    private final Lowering lowering;
    private final Routine entry;
    private final Ty type;
    private final Lazy<TypeView> view;
    private final String warnings;
    private final List<Def> imports;
    private final Lazy<Map<String, HostFunction>> exports;

    EvalRootNode(RustLikeLanguage language, Source source, Lowering lowering, String warnings) {
        super(language);
        this.source = source;
        this.lowering = lowering;
        this.entry = lowering.entry(lowering.program().entry().body());
        this.warnings = warnings;
        this.imports = lowering.program().hostImports();
        this.exports = Lazy.deferred(
                () -> lowering.hosting().exports(lowering.program().exports()));
        this.type =
                lowering.program().instantiate(lowering.program().entry().body().result(), List.of());
        this.view = Lazy.deferred(() -> lowering.view(type));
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
        context.setProgramName(source.getName());
        if (!warnings.isEmpty()) {
            context.streams().printErr(warnings);
        }
        if (options.get(Settings.PRINT_NODES)) {
            return context.boundary().run(() -> printNodes(context));
        }
        if (options.get(Settings.TEST)) {
            return context.boundary().run(() -> exit(new TestRunner(lowering, context).run()));
        }
        return options.get(Settings.STANDALONE)
                ? runAsProcess(context)
                : context.boundary().run(() -> run(context, false));
    }

    private Object runAsProcess(RunContext context) {
        Object halt = context.env().isPolyglotBindingsAccessAllowed()
                ? context.env().importSymbol(RustLikeLanguage.HALT)
                : null;
        if (halt != null) {
            context.overflow().endWith(overflow -> {
                context.streams().printErr(Failures.report(overflow, "main", context));
                try {
                    InteropLibrary.getUncached().execute(halt, Failures.STATUS);
                } catch (InteropException e) {
                    throw CompilerDirectives.shouldNotReachHere(e);
                }
            });
        }
        try {
            return context.boundary().run(() -> run(context, true));
        } catch (Panic | Stop | BorderError failure) {
            if (failure instanceof Stop stop && stop.isExit()) {
                throw stop;
            }
            context.streams().printErr(Failures.report(failure, "main", context));
            throw Stop.exit(Failures.STATUS);
        } finally {
            if (context.env().getOptions().get(Settings.TRACE_HEAP)) {
                context.heapTrace().summarise();
            }
        }
    }

    private Object run(RunContext context, boolean printValue) {
        Program program = lowering.program();
        lowering.hosting().link(context, imports);
        if (!printValue) {
            exports.get().forEach(context.bindings()::writeMember);
        }
        long exposures = context.holdings().exposures();
        int kept = context.beginScript();
        Object value = entry.target().call(this);
        if (program.entry().exitStatus()) {
            return exit((int) (long) value);
        }
        if (!printValue) {
            Object shown = Exporter.leave(context, view.get(), value, null);
            context.dropKeptIfUnreachable(kept, exposures);
            return shown;
        }
        lowering.print(type, value, this);
        context.dropKept(kept);
        return Exporter.NULL;
    }

    private static Object exit(int status) {
        if (status != 0) {
            throw Stop.exit(status);
        }
        return Exporter.NULL;
    }

    /** Prints the entry, the top-level functions, and all of the user's code that they call directly. */
    private Object printNodes(RunContext context) {
        Set<Routine> seen = new LinkedHashSet<>(List.of(entry));
        for (FnDef function : lowering.program().exports()) {
            seen.add(lowering.routine(Hosting.item(function)));
        }
        Deque<Routine> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            RootNode root = waiting.remove().target().getRootNode();
            if (!root.isInternal()) {
                context.streams().printOut(NodePrinter.print(root) + "\n");
                NodePrinter.callees(root).stream().filter(seen::add).forEach(waiting::add);
            }
        }
        return Exporter.NULL;
    }
}
