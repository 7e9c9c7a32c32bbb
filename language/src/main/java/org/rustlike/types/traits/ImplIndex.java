package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.expand.ItemCollector;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ImplQueries;
import org.rustlike.types.query.TypeContext;

/**
 * Finds the impls that could apply to a type. The library's are filed by the names they write, so that an impl which
 * cannot apply is never lowered, nor the modules that it names read.
 */
public final class ImplIndex implements ImplQueries {

    private static final String ANY = "*";
    private static final String INHERENT = "inherent";

    private final TypeContext context;

    /** Those of all the crates that this one depends on, the standard library's first, and then this one. */
    private final List<ImplIndex> visible;

    private final Map<String, Map<String, List<ImplDef>>> byTraitAndHead = new HashMap<>();

    private final Map<AdtDef, Optional<ImplDef>> suppliedDebug = new ConcurrentHashMap<>();
    private final List<WrittenObject> objects = new ArrayList<>();
    private int filed;

    public ImplIndex(TypeContext context, List<ImplIndex> dependencies) {
        this.context = context;
        this.visible = new ArrayList<>(Types.concat(dependencies, List.of(this)));
    }

    @Override
    public List<ImplDef> ofTrait(TraitDef trait, List<Ty> args) {
        List<ImplDef> found = new ArrayList<>();
        for (ImplIndex index : visible) {
            if (index.canName(trait)) {
                index.context.crate().exclusively(() -> found.addAll(index.ownOfTrait(trait, args)));
            }
        }
        found.removeIf(impl -> impl.isWithdrawn() || context.items().traitOf(impl) != trait);
        return found;
    }

    /** Adds the impls of a crate that a session has come to depend on. */
    public void see(ImplIndex dependency) {
        visible.add(visible.size() - 1, dependency);
    }

    private boolean canName(Def def) {
        return visible.stream().anyMatch(index -> index.context.isLocal(def));
    }

    /** The index of the crate that defines {@code def}. */
    private ImplIndex owner(Def def) {
        return visible.stream()
                .filter(index -> index.context.isLocal(def))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<ImplDef> inherent(Ty self, @Nullable String name) {
        Ty ty = Types.shallow(self);
        Def defining = ty instanceof Ty.Adt adt ? adt.def() : ty instanceof Ty.Dyn dyn ? dyn.principal() : null;
        ImplIndex index = defining == null ? visible.getFirst() : owner(defining);
        List<ImplDef> found = index.context.crate().exclusively(() -> index.ownInherent(ty, name));
        // An impl for another crate's type is an error, which its uses need not repeat.
        return index == this ? found : Types.concat(found, filedInherent(ty, name));
    }

    private List<ImplDef> ownOfTrait(TraitDef trait, List<Ty> args) {
        if (context.crate().isStandard()) {
            args.forEach(this::readHome);
        }
        context.crate().loadImplModules(trait.name());
        List<ImplDef> found = new ArrayList<>();
        collect(trait.name(), args.getFirst(), found);
        return found;
    }

    private List<ImplDef> ownInherent(Ty self, @Nullable String name) {
        Crate crate = context.crate();
        if (crate.isStandard()) {
            readHome(self);
        }
        if (name != null) {
            crate.loadImplModules(name);
        } else {
            crate.awaitedNames().forEach(crate::loadImplModules);
        }
        List<ImplDef> found = filedInherent(self, name);
        while (found.isEmpty() && crate.loadImplModules(INHERENT)) {
            found = filedInherent(self, name);
        }
        return found;
    }

    private List<ImplDef> filedInherent(Ty self, @Nullable String name) {
        List<ImplDef> found = new ArrayList<>();
        collect(INHERENT, self, found);
        found.removeIf(
                impl -> impl.isWithdrawn() || (name != null && impl.members().value(name) == null));
        return found;
    }

    /** The impl belongs to the type's crate, so that it sees private fields. No search finds it, so no dependent can tell. */
    @Override
    public @Nullable ImplDef suppliedDebug(AdtDef adt) {
        return adt.isStandard()
                ? null
                : adt.crate()
                        .exclusively(() -> owner(adt)
                                .suppliedDebug
                                .computeIfAbsent(
                                        adt,
                                        key -> Optional.ofNullable(ItemCollector.derived(adt, "Debug", adt.span()))))
                        .orElse(null);
    }

    @Override
    public boolean isSuppliedDebug(@Nullable Def def) {
        return suppliedDebug.values().stream().anyMatch(impl -> impl.orElse(null) == def);
    }

    @Override
    public void noteObject(WrittenObject object) {
        objects.add(object);
    }

    public List<WrittenObject> writtenObjects() {
        return objects;
    }

    private void collect(String trait, Ty original, List<ImplDef> found) {
        fileNewImpls();
        Map<String, List<ImplDef>> byHead = byTraitAndHead.getOrDefault(trait, Map.of());
        Ty self = Types.shallow(original);
        if (self instanceof Ty.Var variable) {
            if (trait.equals(INHERENT)) {
                return;
            }
            byHead.forEach((head, impls) -> {
                if (variable.sort == Ty.Var.Sort.ANY
                        || head.equals(ANY)
                        || head.matches(variable.sort == Ty.Var.Sort.FLOAT ? "f32|f64" : "[iu](\\d+|size)")) {
                    found.addAll(impls);
                }
            });
            return;
        }
        String head = head(self);
        if (!head.equals(ANY)) {
            found.addAll(byHead.getOrDefault(head, List.of()));
        }
        // The only inherent impls for any type are those for all numbers.
        if (!trait.equals(INHERENT) || head.equals(ANY) || self instanceof Prim) {
            found.addAll(byHead.getOrDefault(ANY, List.of()));
        }
    }

    private void fileNewImpls() {
        List<ImplDef> impls = context.crate().impls();
        while (filed < impls.size()) {
            ImplDef impl = impls.get(filed++);
            if (impl.isWithdrawn()) {
                continue;
            }
            Path written = impl.item().trait();
            String trait = INHERENT;
            if (written != null && impl.isTrusted()) {
                trait = written.segments().size() > 1
                        ? written.last().name()
                        : Names.originalName(written.last().name(), impl.outerScope());
            } else if (written != null) {
                trait = Names.lookUp(written, impl.outerScope(), Namespace.TYPE).def() instanceof TraitDef def
                        ? def.name()
                        : "";
            }
            String head =
                    impl.isTrusted() ? writtenHead(impl) : head(context.items().type(impl));
            byTraitAndHead
                    .computeIfAbsent(trait, key -> new LinkedHashMap<>())
                    .computeIfAbsent(head, key -> new ArrayList<>())
                    .add(impl);
        }
    }

    private static String head(Ty ty) {
        return switch (ty) {
            case Ty.Adt adt -> adt.def().name();
            case Prim prim -> prim == Prim.ERROR ? ANY : prim.sourceName();
            case Ty.Ref ref -> ref.mutable() ? "&mut" : "&";
            case Ty.Tuple tuple -> "(" + tuple.elements().size();
            case Ty.Array array -> "[;]";
            case Ty.Slice slice -> "[]";
            case Ty.Dyn dyn -> "dyn";
            case Ty.FnPtr pointer -> "fn";
            case Ty.Closure closure -> "closure";
            default -> ANY;
        };
    }

    private static String writtenHead(ImplDef impl) {
        return switch (impl.item().selfType()) {
            case TypeExpr.Named(Path path)
            when path.segments().size() > 1 -> path.last().name();
            case TypeExpr.Named(Path path) ->
                impl.generics().stream()
                                .anyMatch(
                                        param -> param.name().equals(path.last().name()))
                        ? ANY
                        : Names.originalName(path.last().name(), impl.outerScope());
            case TypeExpr.Ref ref -> ref.mutable() ? "&mut" : "&";
            case TypeExpr.Tuple tuple -> "(" + tuple.elements().size();
            case TypeExpr.Array array -> "[;]";
            case TypeExpr.Slice slice -> "[]";
            case TypeExpr.Dyn dyn -> "dyn";
            case TypeExpr.FnPointer pointer -> "fn";
            case TypeExpr.Never never -> "!";
            case TypeExpr.Pointer pointer ->
                (pointer.mutable() ? LangItem.MUT_POINTER : LangItem.CONST_POINTER)
                        .in(impl.crate())
                        .name();
            default -> ANY;
        };
    }

    /** Reads the module that holds the impls of a built-in type. */
    private void readHome(Ty original) {
        LangItem home =
                switch (Types.peelRefs(original)) {
                    case Prim prim ->
                        prim.isInteger()
                                ? LangItem.INTEGER_IMPLS
                                : prim.isFloat()
                                        ? LangItem.FLOAT_IMPLS
                                        : prim == Prim.BOOL
                                                ? LangItem.BOOL_IMPLS
                                                : prim == Prim.CHAR
                                                        ? LangItem.CHAR_IMPLS
                                                        : prim == Prim.STR ? LangItem.STR_IMPLS : null;
                    case Ty.Var variable ->
                        variable.sort == Ty.Var.Sort.ANY
                                ? null
                                : variable.sort == Ty.Var.Sort.FLOAT ? LangItem.FLOAT_IMPLS : LangItem.INTEGER_IMPLS;
                    case Ty.Slice slice -> LangItem.SLICE_IMPLS;
                    case Ty.Array array -> LangItem.ARRAY_IMPLS;
                    case Ty.Tuple tuple -> LangItem.TUPLE_IMPLS;
                    default -> null;
                };
        if (home != null) {
            ((ModuleDef) context.item(home)).load();
        }
    }

    @Override
    public void readNumbers(Prim example) {
        readHome(example);
    }
}
