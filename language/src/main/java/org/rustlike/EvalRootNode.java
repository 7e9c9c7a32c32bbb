package org.rustlike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.lowering.Lowering;
import org.rustlike.nodes.NodePrinter;
import org.rustlike.resolve.FnDef;
import org.rustlike.runtime.Boundary;
import org.rustlike.runtime.Panic;
import org.rustlike.runtime.Routine;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Settings;
import org.rustlike.runtime.Stop;
import org.rustlike.runtime.interop.HostValue;
import org.rustlike.types.Instance;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import com.oracle.truffle.api.source.Source;
import org.graalvm.options.OptionValues;

/** Runs a checked source. The user's own code starts one call further in. */
final class EvalRootNode extends RootNode {
    private final Source source;
    private final Lowering lowering;
    private final Routine entry;
    private final String warnings;

    EvalRootNode(RustLikeLanguage language, Source source, Lowering lowering, String warnings) {
        super(language);
        this.source = source;
        this.lowering = lowering;
        this.entry = lowering.entry(lowering.program().entry().body());
        this.warnings = warnings;
    }

    @Override
    public Object execute(VirtualFrame frame) { return evaluate(RunContext.get(this)); }

    @Override
    public String getName() { return source.getName(); }

    @Override
    public boolean isInternal() { return true; }

    @Override
    protected boolean isInstrumentable() { return false; }

    @TruffleBoundary
    private Object evaluate(RunContext context) {
        OptionValues options = context.env().getOptions();
        context.setProgramName(source.getName());
        if (!warnings.isEmpty()) {
            context.streams().printErr(warnings);
        }
        if (options.get(Settings.PRINT_NODES)) {
            return Boundary.run(context, () -> printNodes(context));
        }
        if (options.get(Settings.TEST)) {
            return Boundary.run(context, () -> exit(new TestRunner(lowering, context).run()));
        }
        return options.get(Settings.STANDALONE) ? runAsProcess(context) : Boundary.run(context, () -> run(context, false));
    }

    private Object runAsProcess(RunContext context) {
        Object halt = context.env().isPolyglotBindingsAccessAllowed() ? context.env().importSymbol(RustLikeLanguage.HALT) : null;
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
            return Boundary.run(context, () -> run(context, true));
        } catch (Panic | Stop failure) {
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
        Ty type = program.instantiate(program.entry().body().result(), List.of());
        int kept = context.keptCount();
        Object value = entry.target().call(this);
        if (program.entry().exitStatus()) {
            return exit((int) (long) value);
        }
        if (!printValue) {
            return HostValue.of(lowering.view(type), value);
        }
        if (!type.equals(Ty.UNIT) && type != Prim.NEVER) {
            lowering.routine((Instance.Function) program.printer(type)).target().call(this, new Object[] {value});
            Routine drop = lowering.dropper(type);
            if (drop != null && value != null) {
                drop.target().call(this, value);
            }
        }
        context.dropKept(kept);
        return HostValue.NULL;
    }

    private static Object exit(int status) {
        if (status != 0) {
            throw Stop.exit(status);
        }
        return HostValue.NULL;
    }

    /** Prints the entry, the top-level functions, and all of the user's code that they call directly. */
    private Object printNodes(RunContext context) {
        Set<Routine> seen = new LinkedHashSet<>(List.of(entry));
        for (FnDef function : lowering.program().exports()) {
            seen.add(lowering.routine(new Ty.FnItem(function, Collections.nCopies(function.generics().size(), Region.ERASED))));
        }
        Deque<Routine> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            RootNode root = waiting.remove().target().getRootNode();
            if (!root.isInternal()) {
                context.streams().printOut(NodePrinter.print(root) + "\n");
                NodePrinter.callees(root).stream().filter(seen::add).forEach(waiting::add);
            }
        }
        return HostValue.NULL;
    }
}
