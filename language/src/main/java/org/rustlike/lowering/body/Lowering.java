package org.rustlike.lowering.body;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.lowering.layout.CodeOptions;
import org.rustlike.lowering.layout.HeapSize;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.layout.LoweringLimits;
import org.rustlike.lowering.place.FrameBuilder;
import org.rustlike.lowering.source.SourceMap;
import org.rustlike.lowering.tree.Forwarders;
import org.rustlike.lowering.tree.LocalUsage;
import org.rustlike.nodes.call.ConfinedCallNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.FunctionRootNode;
import org.rustlike.nodes.core.SlotNodes;
import org.rustlike.nodes.limits.LimitNodes;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.context.StaticTable;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Struct;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Instance;
import org.rustlike.types.Local;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.Ty;
import org.rustlike.types.eval.NativeSize;

/** The code of one checked program. It grows as functions are first called, from any thread, under a lock of its own.
 * A step that is cancelled records nothing half made, so other contexts can go on with the code. */
public final class Lowering {
    private final LanguageBase language;
    private final Program program;
    private final Layouts layouts;
    private final DropGlue drops;
    private final HostBorder hosting;
    private final ConstantLowering constants;
    private final SourceMap sources;
    private final IntrinsicLowering intrinsics;
    private final Map<Object, Routine> routines = new HashMap<>();
    private final IdentityHashMap<Body, LocalUsage> usages = new IdentityHashMap<>();
    private final Map<Ty, MethodTable> tables = new HashMap<>();
    private final Map<Local, Struct> sessionCells = new HashMap<>();
    private final Map<Ty, Long> typeIds = new HashMap<>();

    private final Map<Instance.Virtual, Integer> methodNumbers = new HashMap<>();
    private final StaticTable statics = new StaticTable();
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Instance.Virtual> methods = new ArrayList<>();

    public Lowering(
            LanguageBase language,
            Program program,
            SourceMap sources,
            CodeOptions options,
            IntrinsicLowering intrinsics,
            Function<Lowering, HostBorder> hosting) {
        this.language = language;
        this.program = program;
        this.layouts = new Layouts(program, options, this::exclusively);
        this.drops = new DropGlue(this);
        this.constants = new ConstantLowering(this);
        this.sources = sources;
        this.intrinsics = intrinsics;
        this.hosting = hosting.apply(this);
    }

    public Program program() {
        return program;
    }

    public HostBorder hosting() {
        return hosting;
    }

    public SourceMap sources() {
        return sources;
    }

    IntrinsicLowering intrinsics() {
        return intrinsics;
    }

    public StaticTable statics() {
        return statics;
    }

    /** Where a session's variable lives. A session has a lowering to itself, so its code can hold the cell. */
    public Struct sessionCell(Local variable) {
        return exclusively(() -> sessionCells.computeIfAbsent(variable, unused -> Shape.CELL.allocate()));
    }

    /** A type of a body without type parameters, with its associated and opaque types worked out. */
    public Ty instantiate(Ty type) {
        return exclusively(() -> program.instantiate(type, List.of()));
    }

    /** Prints a script's value, unless it is {@code ()}, and drops it. */
    public void print(Ty type, @Nullable Object value, Node caller) {
        if (!type.equals(Ty.UNIT) && type != Prim.NEVER) {
            exclusively(() -> routine((Instance.Function) program.printer(type)))
                    .target()
                    .call(caller, new Object[] {shared(view(type), value)});
            view(type).tools().drop(value);
        }
    }

    /** A {@code &} to a value, for code that calls the library with one. */
    public @Nullable Object shared(TypeView type, @Nullable Object value) {
        return layouts.keepsPlaces() && !type.isOwnPointer() ? Ref.to(type.kind(), value) : value;
    }

    /** The routine of a body that is no item: a script's statements, or the call of {@code main} or of a test. */
    public Routine entry(Body body) {
        return lazily(() -> lower(body, List.of(), !body.name().equals(Body.WRAPPER), true));
    }

    /** The routine that calls a function, a constructor or a trait's method. */
    public Routine routine(Ty.FnItem item) {
        Instance instance = program.resolve(item);
        if (instance instanceof Instance.Function function && function.def().hasBody()) {
            return routine(function);
        }
        if (item.def() instanceof FnDef def && def.isHost()) {
            return routines.computeIfAbsent(item, unknown -> hosting.hostRoutine(def.name(), program.signature(item)));
        }
        return cached(item, () -> lower(Forwarders.calling(item, program.signature(item)), List.of(), false, false));
    }

    /** The routine of a function that has a body. */
    Routine routine(Instance.Function function) {
        FnDef def = function.def();
        boolean runsOnce = def.name().equals("main") && !def.isAssociated();
        return cached(function, () -> {
            FunctionRootNode root =
                    lower(Objects.requireNonNull(program.body(def)), function.args(), !isInternal(def), runsOnce);
            if (program.tracksCaller(def)) {
                root.trackCaller();
            }
            return root;
        });
    }

    /** The routine that calls a closure after checking the thread; see {@link ConfinedCallNode}. */
    Routine confinedRoutine(Ty.Closure closure) {
        Routine function = routine(closure);
        return cached(
                function,
                () -> root(new FrameBuilder(), closure.def().body().name(), null, new ConfinedCallNode(function)));
    }

    /** The routine that takes a value of this type and drops it; null if there is nothing to do. */
    public @Nullable Routine dropper(Ty type) {
        return layouts.contents().needsDrop(type) ? drops.glue(layouts.of(type)) : null;
    }

    /** How code that has only a value, such as a host or a trace, looks into those of a type. */
    public TypeView view(Ty type) {
        return hosting.view(type);
    }

    Routine routine(Ty.Closure closure) {
        Body body = closure.def().body();
        return cached(closure, () -> lower(body, closure.args(), site(body.span()) != null, false));
    }

    /** Whether a function is the library's or derived, and so hidden from traces and debuggers. */
    static boolean isInternal(FnDef def) {
        return def.isStandard() || (def.parent() instanceof ImplDef impl && impl.isDerived());
    }

    private Routine cached(Object key, Routine.Lowerer lowerer) {
        Routine routine = routines.get(key);
        if (routine == null) {
            routine = lazily(lowerer);
            routines.put(key, routine);
        }
        return routine;
    }

    public Routine lazily(Routine.Lowerer lowerer) {
        return new Routine(() -> exclusively(lowerer::lower));
    }

    /** Does some lowering, or asks the program something: under the lock, with enough stack, and within the caller's limits. */
    public <T> T exclusively(Supplier<T> work) {
        if (lock.isHeldByCurrentThread()) {
            return work.get();
        }
        return HostEntry.get(null)
                .runUnlessEntered(() -> layouts.options().compile(language.compilerThreads(), () -> locked(work)));
    }

    private <T> T locked(Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        try {
            return work.get();
        } catch (LimitExceeded limit) {
            // The front end is asked about instances that the check never had to look at.
            throw LoweringLimits.exceeded(String.valueOf(limit.getMessage()));
        } catch (Program.LateRefusal refusal) {
            throw Stop.unlocated("the program has reached code that cannot run\n" + refusal.getMessage());
        } finally {
            lock.unlock();
        }
    }

    public FunctionRootNode lower(Body body, List<Ty> typeArguments, boolean visible, boolean runsOnce) {
        BodyLowering code = new BodyLowering(this, body, typeArguments, visible, runsOnce);
        boolean lends = isEntry(body) && layouts.contents().holdsReferences(code.type(body.result()));
        ExprNode node = code.memory.reserving(() -> lends
                ? code.control.lendingScript(body)
                : code.control.body(body, null, scope -> {
                    for (int i = 0; i < body.params().size(); i++) {
                        ExprNode argument = new SlotNodes.Argument(i);
                        code.locals.declare(
                                body.params().get(i), scope, body.value().end(), false);
                        scope.add(code.locals.initialise(
                                body.params().get(i), destination -> code.access.deliver(argument, destination)));
                    }
                }));
        if (code.access.borrowedFromFrame()) {
            throw new IllegalStateException("a local that is borrowed has no cell in " + body.name());
        }
        Site site = code.site(body.span());
        if (site != null) {
            node = node.asFunctionBody(site);
            node = layouts.options().countDepth() && !isEntry(body) ? new LimitNodes.Nested(node).at(site) : node;
        }
        return root(code.frame, body.name(), site, node);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two trees would take as long as they are large.
    private boolean isEntry(Body body) {
        return body == program.entry().body();
    }

    public FunctionRootNode root(FrameBuilder frame, String name, @Nullable Site site, ExprNode body) {
        return new FunctionRootNode(language, frame.descriptor(), frame.allSlots(), name, site, body);
    }

    public MethodTable table(Ty type) {
        MethodTable table = tables.get(type);
        if (table == null) {
            Layout layout = layouts.of(type);
            NativeSize room = NativeSize.of(layouts, type);
            table = new MethodTable(
                    layout.storage,
                    layout.ownPointer,
                    layouts.isBareInBox(type),
                    layout.isEmpty(),
                    room.size(),
                    room.align(),
                    layouts.options().countHeap() ? HeapSize.of(layouts, type) : 0,
                    dropper(type),
                    number -> exclusively(() -> method(type, number)),
                    () -> view(type));
            tables.put(type, table);
            layouts.dataTypes().register(table, type);
        }
        return table;
    }

    private Routine method(Ty type, int number) {
        Instance.Virtual method = methods.get(number);
        List<Ty> arguments = new ArrayList<>(method.args());
        arguments.set(0, type);
        return routine(new Ty.FnItem(method.method(), arguments));
    }

    int methodNumber(Instance.Virtual method) {
        return methodNumbers.computeIfAbsent(method, unnumbered -> {
            methods.add(method);
            return methods.size() - 1;
        });
    }

    public long typeId(Ty type) {
        return typeIds.computeIfAbsent(type, unnumbered -> (long) typeIds.size());
    }

    /** The place in the user's code that a span stands for; null if it is the library's. */
    public @Nullable Site site(Span span) {
        return sources.site(span);
    }

    LocalUsage usage(Body body) {
        return usages.computeIfAbsent(
                body, unscanned -> new LocalUsage(body.value(), layouts.keepsPlaces() && site(body.span()) != null));
    }

    public LanguageBase language() {
        return language;
    }

    public Layouts layouts() {
        return layouts;
    }

    public DropGlue drops() {
        return drops;
    }

    public ConstantLowering constants() {
        return constants;
    }
}
