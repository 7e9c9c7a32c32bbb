package org.rustlike.lowering.host;

import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.body.HostBorder;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.FrameBuilder;
import org.rustlike.lowering.tree.Forwarders;
import org.rustlike.nodes.call.HostCallNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.function.Memo;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.interop.call.CallFromHost;
import org.rustlike.runtime.interop.call.CallToHost;
import org.rustlike.runtime.interop.incoming.Importer;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.outgoing.HostFunction;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.HostSignature;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Values;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Program;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;

/**
 * Makes the signatures through which the host calls a script, the routines through which a script calls the host, and
 * the views of types that both need.
 */
public final class HostLowering implements HostBorder {
    private record HostStatic(TypeView type, int slot) {}

    private final Map<StaticDef, HostStatic> hostStatics = new ConcurrentHashMap<>(2);
    private final Map<Ty, LayoutView> views = new ConcurrentHashMap<>();
    private final Lowering lowering;
    private final Program program;

    public HostLowering(Lowering lowering) {
        this.lowering = lowering;
        this.program = lowering.program();
    }

    @Override
    public Map<String, HostFunction> exports(List<FnDef> exported) {
        Map<String, HostFunction> functions = new LinkedHashMap<>();
        for (FnDef function : exported) {
            functions.put(
                    function.name(), new HostFunction(function.name(), lazily(() -> signature(item(function))), null));
        }
        return functions;
    }

    /** A function without type parameters. */
    public static Ty.FnItem item(FnDef function) {
        return new Ty.FnItem(function, Collections.nCopies(function.generics().size(), Region.ERASED));
    }

    @Override
    public void link(RunContext context, List<Def> imports) {
        for (Def def : imports) {
            Object value = context.bindings().get(def.name());
            if (value == null
                    || (def instanceof FnDef && !InteropLibrary.getUncached().isExecutable(value))) {
                String problem = value == null
                        ? "the host has not provided `" + def.name() + "`: put it in the context's bindings first"
                        : "the host's `" + def.name() + "` is not executable";
                throw refusal(def, problem);
            }
            if (def instanceof StaticDef variable) {
                HostStatic place = hostStatic(variable);
                TypeView type = place.type;
                Object converted = Importer.adopt(
                        context,
                        type,
                        value,
                        def.name(),
                        problem -> refusal(def, "the host's static does not fit: " + problem));
                context.statics().initialise(lowering.statics(), place.slot, type, converted);
            }
        }
    }

    private HostStatic hostStatic(StaticDef variable) {
        HostStatic known = hostStatics.get(variable);
        if (known == null) {
            known = lowering.exclusively(() -> new HostStatic(
                    lowering.view(program.staticType(variable)),
                    lowering.constants().number(variable)));
            hostStatics.put(variable, known);
        }
        return known;
    }

    private BorderError refusal(Def def, String problem) {
        return new BorderError(
                problem,
                null,
                lowering.exclusively(() -> Optional.ofNullable(lowering.site(def.span())))
                        .orElse(null));
    }

    private Supplier<HostSignature> lazily(Supplier<HostSignature> maker) {
        return new Memo<>(() -> lowering.exclusively(maker));
    }

    HostSignature signature(Ty.FnItem item) {
        FnDef def = (FnDef) item.def();
        List<String> names = new ArrayList<>(def.hasSelf() ? List.of("self") : List.of());
        for (Item.Param parameter : def.item().params()) {
            names.add(
                    parameter.pat() instanceof Pat.Binding binding
                            ? binding.name().name()
                            : parameter.pat().span().text());
        }
        return signature(def.name(), names, program.signature(item), lowering.routine(item));
    }

    private HostSignature signature(String name, List<String> names, Ty.FnPtr type, Routine routine) {
        return new HostSignature(
                signature -> new CallFromHost(lowering.language(), signature),
                name,
                names,
                views(type.params()),
                lowering.view(type.result()),
                routine);
    }

    private List<TypeView> views(List<Ty> types) {
        return types.stream().<TypeView>map(this::view).toList();
    }

    Map<String, Supplier<HostSignature>> methods(Ty type) {
        Map<String, Supplier<HostSignature>> methods = new LinkedHashMap<>();
        program.methods(type).forEach((name, item) -> methods.put(name, lazily(() -> signature(item))));
        return methods;
    }

    /** A function of the library's {@code host} module, with these type arguments after its lifetimes. */
    Ty.FnItem helper(LangItem function, Ty... types) {
        Def def = program.item(function);
        List<Ty> arguments = new ArrayList<>(Collections.nCopies(def.generics().size() - types.length, Region.ERASED));
        Collections.addAll(arguments, types);
        return new Ty.FnItem(def, arguments);
    }

    /** The type that the host's value is converted to first, and the library then makes {@code type} of. */
    @Nullable
    Ty source(Ty type) {
        if (!(type instanceof Ty.Adt adt)) {
            return null;
        }
        return switch (LangItem.of(adt.def())) {
            case HASH_MAP, B_TREE_MAP ->
                library(LangItem.VEC, new Ty.Tuple(adt.args().subList(0, 2)));
            case HASH_SET, B_TREE_SET, BINARY_HEAP, VEC_DEQUE, LINKED_LIST ->
                library(LangItem.VEC, adt.args().getFirst());
            case RC, ARC -> library(LangItem.BOX, adt.args().getFirst());
            case CELL, REF_CELL, MUTEX, RW_LOCK -> adt.args().getFirst();
            case null, default -> null;
        };
    }

    private Ty library(LangItem type, Ty argument) {
        return new Ty.Adt((AdtDef) program.item(type), List.of(argument));
    }

    Routine converter(Ty type) {
        Ty source = Objects.requireNonNull(source(type));
        TypeView.Category category = lowering.view(type).category();
        boolean collection = category == TypeView.Category.MAP
                || category == TypeView.Category.SET
                || category == TypeView.Category.LIST;
        return lowering.routine(
                collection
                        ? helper(LangItem.HOST_COLLECT, Layouts.elementOf(source), type)
                        : helper(LangItem.HOST_CONVERT, source, type));
    }

    /** The parameters and result of anything that can be called; null for other types. */
    private Ty.@Nullable FnPtr callable(Ty type) {
        if (type instanceof Ty.Dyn dyn) {
            TraitDef trait = dyn.principal();
            boolean function = LangItem.FN.is(trait) || LangItem.FN_MUT.is(trait) || LangItem.FN_ONCE.is(trait);
            return function
                    ? new Ty.FnPtr(
                            ((Ty.Tuple) dyn.args().getFirst()).elements(),
                            dyn.bindings().getFirst().value())
                    : null;
        }
        return type instanceof Ty.FnPtr || type instanceof Ty.FnItem || type instanceof Ty.Closure
                ? program.signature(type)
                : null;
    }

    /** How the host calls a value of this type, which comes first among the parameters; null if it cannot be called. */
    @Nullable
    HostSignature call(Ty type, String name, List<String> parameterNames) {
        Ty.FnPtr called = callable(type);
        if (called == null) {
            return null;
        }
        LangItem trait = type instanceof Ty.Dyn dyn
                ? Objects.requireNonNull(LangItem.of(Objects.requireNonNull(dyn.principal())))
                : type instanceof Ty.Closure closure ? traitOf(closure.def().kind()) : LangItem.FN;
        boolean once = trait == LangItem.FN_ONCE;
        Ty self = once && type instanceof Ty.Dyn ? library(LangItem.BOX, type) : type;
        Def method = ((TraitDef) program.item(trait))
                .members()
                .value(once ? "call_once" : trait == LangItem.FN ? "call" : "call_mut");
        List<Ty> arguments = new ArrayList<>(List.of(self, new Ty.Tuple(called.params())));
        arguments.addAll(
                Collections.nCopies(Objects.requireNonNull(method).generics().size() - 2, Region.ERASED));
        List<Ty> parameters =
                new ArrayList<>(List.of(once ? self : new Ty.Ref(Region.ERASED, self, trait == LangItem.FN_MUT)));
        parameters.addAll(called.params());
        List<String> names = new ArrayList<>(List.of("self"));
        for (int i = 0; i < called.params().size(); i++) {
            names.add(
                    i < parameterNames.size() && !parameterNames.get(i).isEmpty()
                            ? parameterNames.get(i)
                            : "argument " + (i + 1));
        }
        Ty.FnPtr whole = new Ty.FnPtr(parameters, called.result());
        return signature(
                name,
                names,
                whole,
                lowering.lazily(() -> lowering.lower(
                        Forwarders.tupling(new Ty.FnItem(method, arguments), whole), List.of(), false, false)));
    }

    private static LangItem traitOf(ClosureDef.Kind kind) {
        return switch (kind) {
            case FN -> LangItem.FN;
            case FN_MUT -> LangItem.FN_MUT;
            case FN_ONCE -> LangItem.FN_ONCE;
        };
    }

    @Override
    public ExprNode publish(Local variable, ClosureDef closure, ExprNode pointer) {
        Ty type = program.instantiate(variable.ty(), List.of());
        List<String> names =
                closure.body().params().stream().skip(1).map(Local::name).toList();
        Supplier<HostSignature> signature = lazily(() -> Objects.requireNonNull(call(type, variable.name(), names)));
        TypeView view = lowering.view(type);
        return new OperationNodes.OutOfLine("publish", new ExprNode[] {pointer}, arguments -> {
            Object receiver = Exporter.leave(arguments.context(), view, arguments.object(0), null);
            arguments
                    .context()
                    .bindings()
                    .define(variable.name(), new HostFunction(variable.name(), signature, receiver));
            return Values.UNIT;
        });
    }

    @Override
    public Routine hostRoutine(@Nullable String binding, Ty.FnPtr type) {
        String name = binding == null ? "callback" : binding;
        return lowering.lazily(() -> lowering.root(
                new FrameBuilder(),
                name,
                null,
                new HostCallNode(binding, new CallToHost(name, views(type.params()), lowering.view(type.result())))));
    }

    /** Makes a value of a {@code fn} or {@code dyn Fn} type from the host's executable; null for other types. */
    @Nullable
    UnaryOperator<Object> callback(Ty type) {
        Ty.FnPtr called = type instanceof Ty.FnPtr || type instanceof Ty.Dyn ? callable(type) : null;
        if (called == null) {
            return null;
        }
        Routine routine = hostRoutine(null, called);
        if (type instanceof Ty.FnPtr) {
            return executable -> new FnPointer(routine, executable);
        }
        MethodTable table = lowering.table(called);
        return executable -> new Dyn(Ref.to(Kind.OBJECT, new FnPointer(routine, executable)), table);
    }

    @Override
    public LayoutView view(Ty type) {
        LayoutView known = views.get(type);
        return known != null
                ? known
                : lowering.exclusively(() -> {
                    LayoutView made =
                            new LayoutView(lowering, this, lowering.layouts().of(type));
                    return Objects.requireNonNullElse(views.putIfAbsent(type, made), made);
                });
    }
}
