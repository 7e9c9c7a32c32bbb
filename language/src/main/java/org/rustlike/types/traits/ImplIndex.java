package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Span;
import org.rustlike.resolve.AdtDef;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.ImplDef;
import org.rustlike.resolve.ItemCollector;
import org.rustlike.resolve.ModuleDef;
import org.rustlike.resolve.Names;
import org.rustlike.resolve.Namespace;
import org.rustlike.resolve.TraitDef;
import org.rustlike.syntax.Path;
import org.rustlike.syntax.TypeExpr;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeContext;
import org.rustlike.types.Types;

/**
 * Finds the impls that could apply to a type. The library's are filed by the names they write, so that an impl which
 * cannot apply is never lowered, nor the modules that it names read.
 */
public final class ImplIndex {
    /** A trait object as it was written, to be checked once all items are known. */
    public record WrittenObject(Clause.Implements principal, Set<String> boundTypes, Span span) {}

    private static final String ANY = "*";
    private static final String INHERENT = "inherent";

    private final TypeContext context;
    private final Map<String, Map<String, List<ImplDef>>> byTraitAndHead = new HashMap<>();
    private final Set<String> homesRead = new HashSet<>();
    private final Map<AdtDef, Optional<ImplDef>> suppliedDebug = new HashMap<>();
    private final List<WrittenObject> objects = new ArrayList<>();
    private int filed;

    public ImplIndex(TypeContext context) {
        this.context = context;
    }

    /** The impls of a trait whose self type may be {@code self}. */
    public List<ImplDef> ofTrait(TraitDef trait, List<Ty> args) {
        List<ImplDef> found = new ArrayList<>();
        if (trait.isLibrary()) {
            found.addAll(context.library().impls().inLibrary(trait, args));
        }
        if (!context.crate().isLibrary()) {
            collect(trait.name(), args.getFirst(), found);
        }
        found.removeIf(impl -> impl.isWithdrawn() || context.items().traitOf(impl) != trait);
        return found;
    }

    /** The inherent impls whose self type may be {@code self} and that have an item called {@code name}, or any if null. */
    public List<ImplDef> inherent(Ty self, @Nullable String name) {
        List<ImplDef> found = new ArrayList<>();
        boolean usersType =
                Types.shallow(self) instanceof Ty.Adt adt && !adt.def().isLibrary();
        if (!usersType) {
            found.addAll(context.library().impls().inherentInLibrary(self, name));
        }
        if (!context.crate().isLibrary()) {
            found.addAll(filedInherent(self, name));
        }
        return found;
    }

    private List<ImplDef> inLibrary(TraitDef trait, List<Ty> args) {
        return context.crate().exclusively(() -> {
            args.forEach(this::readHome);
            context.crate().loadImplModules(trait.name());
            List<ImplDef> found = new ArrayList<>();
            collect(trait.name(), args.getFirst(), found);
            return found;
        });
    }

    private List<ImplDef> inherentInLibrary(Ty self, @Nullable String name) {
        return context.crate().exclusively(() -> {
            readHome(self);
            List<ImplDef> found = filedInherent(self, name);
            while ((found.isEmpty() || name == null) && context.crate().loadImplModules(INHERENT)) {
                found = filedInherent(self, name);
            }
            return found;
        });
    }

    private List<ImplDef> filedInherent(Ty self, @Nullable String name) {
        List<ImplDef> found = new ArrayList<>();
        collect(INHERENT, self, found);
        found.removeIf(
                impl -> impl.isWithdrawn() || (name != null && impl.members().value(name) == null));
        return found;
    }

    /** The {@code Debug} impl that a script's printing derives for a type that has none. */
    public @Nullable ImplDef suppliedDebug(AdtDef adt) {
        return adt.isLibrary()
                ? null
                : suppliedDebug
                        .computeIfAbsent(
                                adt, key -> Optional.ofNullable(ItemCollector.derived(adt, "Debug", adt.span())))
                        .orElse(null);
    }

    public boolean isSuppliedDebug(@Nullable Def def) {
        return suppliedDebug.values().stream().anyMatch(impl -> impl.orElse(null) == def);
    }

    public void noteObject(Clause.Implements principal, Set<String> boundTypes, Span span) {
        objects.add(new WrittenObject(principal, boundTypes, span));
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
            if (written != null && impl.isLibrary()) {
                trait = written.segments().size() > 1
                        ? written.last().name()
                        : Names.originalName(written.last().name(), impl.outerScope());
            } else if (written != null) {
                trait = Names.lookUp(written, impl.outerScope(), Namespace.TYPE).def() instanceof TraitDef def
                        ? def.name()
                        : "";
            }
            String head =
                    impl.isLibrary() ? writtenHead(impl) : head(context.items().type(impl));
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
            default -> ANY;
        };
    }

    /** Reads the module that holds the impls of a built-in type. */
    private void readHome(Ty original) {
        String home =
                switch (Types.peelRefs(original)) {
                    case Prim prim ->
                        prim.isInteger()
                                ? "num::int"
                                : prim.isFloat()
                                        ? "num::float"
                                        : prim == Prim.NEVER || prim == Prim.ERROR ? null : prim.sourceName();
                    case Ty.Var variable ->
                        variable.sort == Ty.Var.Sort.ANY
                                ? null
                                : variable.sort == Ty.Var.Sort.FLOAT ? "num::float" : "num::int";
                    case Ty.Slice slice -> "slice";
                    case Ty.Array array -> "array";
                    case Ty.Tuple tuple -> "tuple";

                    default -> null;
                };
        if (home != null && homesRead.add(home)) {
            ((ModuleDef) context.libraryItem(home)).load();
        }
    }

    /** Reads the impls of all numbers, for a type parameter that the library uses as one. */
    public void readNumbers(Prim example) {
        context.library().impls().readHome(example);
    }
}
