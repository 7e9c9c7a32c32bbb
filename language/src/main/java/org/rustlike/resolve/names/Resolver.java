package org.rustlike.resolve.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.source.Privilege;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;

/** Resolves the paths that a program writes, and explains those that name nothing. */
public final class Resolver {
    /** What the first {@code consumed} segments of a path name; the others are associated items, for the types stage. */
    public record Resolution(Def def, int consumed) {}

    /** What a path should name, with the codes for when it is missing and for when it is something else. */
    public enum Wanted {
        VALUE("value", Namespace.VALUE, "E0425", "E0423"),
        FUNCTION("function", Namespace.VALUE, "E0425", "E0423"),
        TYPE("type", Namespace.TYPE, "E0425", "E0573"),
        TRAIT("trait", Namespace.TYPE, "E0405", "E0404"),
        STRUCT("struct or variant", Namespace.TYPE, "E0422", "E0574"),
        TUPLE_PATTERN("tuple struct or tuple variant", Namespace.VALUE, "E0531", "E0532"),
        UNIT_PATTERN("unit struct, unit variant or constant", Namespace.VALUE, "E0531", "E0532");

        private final String noun;
        private final Namespace namespace;
        private final String missingCode;
        private final String otherKindCode;

        Wanted(String noun, Namespace namespace, String missingCode, String otherKindCode) {
            this.noun = noun;
            this.namespace = namespace;
            this.missingCode = missingCode;
            this.otherKindCode = otherKindCode;
        }

        /** The error for a path that names {@code found} instead. */
        public Diagnostic mismatch(Def found, Path path) {
            return Diagnostic.error(
                            otherKindCode,
                            "expected " + noun + ", found " + found.kind() + " `" + path + "`",
                            path.span())
                    .label("not a " + noun);
        }
    }

    /** Goes with an error that may be about a missing crate. */
    public static final String NO_DEPENDENCIES_NOTE = "a lone file can use no crate but `std`, `core` and `alloc`";

    private Resolver() {}

    /** Resolves a path without a qualifier; null if an error is reported. {@code variables} feed the spelling hint. */
    public static @Nullable Resolution resolve(
            Path path, Scope scope, Wanted wanted, Supplier<Collection<String>> variables) {
        Names.Lookup lookup = Names.lookUp(path, scope, wanted.namespace);
        noteMeanings(path, scope, wanted.namespace);
        Diagnostics diagnostics = scope.crate().diagnostics();
        Def def = lookup.def();
        if (def == null) {
            Ident name = path.segments().get(lookup.consumed()).ident();
            if (!name.isMissing() && !followsFailedImport(name, lookup, scope)) {
                diagnostics.report(missing(path, lookup, scope, wanted, variables));
            }
            return null;
        }
        if (lookup.hidden() != null) {
            diagnostics.report(hidden(path, lookup.hidden(), scope, wanted.namespace));
        }
        Ident first = path.segments().getFirst().ident();
        if ((def instanceof ParamDef || first.is("Self"))
                && !Names.isUsable(def instanceof ParamDef ? def.parent() : def, scope)) {
            diagnostics.report(Diagnostic.error(
                            "E0401", "an inner item cannot use `" + first + "` of the item around it", first.span())
                    .label("belongs to the outer item")
                    .help("give the inner item a generic parameter of its own"));
            return null;
        }
        if (LangItem.COMMAND.is(def)
                && !scope.crate().isStandard()
                && !scope.crate().origin().privileges().contains(Privilege.PROCESSES)) {
            diagnostics.report(Diagnostic.unsupported("child processes outside a build script", path.span()));
        }
        Ambiguities.checkPath(path, lookup.consumed(), scope, wanted.namespace);
        return new Resolution(def, lookup.consumed());
    }

    public static @Nullable Resolution resolve(Path path, Scope scope, Wanted wanted) {
        return resolve(path, scope, wanted, List::of);
    }

    /** Tells the analysis, if there is one, what each segment of a path names. */
    public static void noteMeanings(Path path, Scope scope, Namespace last) {
        int segments = scope.crate().isObserved() && !isDerived(scope)
                ? path.segments().size()
                : 0;
        for (int length = 1; length <= segments; length++) {
            Names.Lookup lookup = Names.lookUp(
                    new Path(null, path.global(), path.segments().subList(0, length), path.span()),
                    scope,
                    length == segments ? last : Namespace.TYPE);
            if (lookup.def() != null && lookup.consumed() == length) {
                scope.crate().noteMeaning(path.segments().get(length - 1).ident(), lookup.def());
            }
        }
    }

    private static boolean isDerived(@Nullable Scope scope) {
        for (Scope at = scope; at != null && !(at instanceof Scope.InModule); at = at.outer()) {
            if (at instanceof Scope.Generics generics && generics.owner() instanceof ImplDef impl) {
                return impl.isDerived();
            }
        }
        return false;
    }

    static Diagnostic hidden(Path path, Ident name, Scope scope, Namespace namespace) {
        int length = path.segments().stream().map(Path.Segment::ident).toList().indexOf(name) + 1;
        Path prefix = new Path(null, path.global(), path.segments().subList(0, length), path.span());
        Def def = Objects.requireNonNull(
                Names.lookUp(prefix, scope, length == path.segments().size() ? namespace : Namespace.TYPE)
                        .def());
        Diagnostic error = Diagnostic.error("E0603", def.kind() + " `" + name + "` is private", name.span())
                .label("private " + def.kind());
        return def.isInternal()
                ? error
                : error.label(def.span(), "defined here").help("mark it `pub` to use it from other modules");
    }

    private static boolean followsFailedImport(Ident name, Names.Lookup lookup, Scope scope) {
        if (lookup.container() instanceof ModuleDef module) {
            return Imports.failedToBring(module, name.name());
        }
        for (Scope at = scope; at != null; at = at.outer()) {
            if (at instanceof Scope.InBlock block && Imports.failedToBring(block.items(), name.name())) {
                return true;
            }
        }
        return Imports.failedToBring(scope.module(), name.name());
    }

    private static Diagnostic missing(
            Path path, Names.Lookup lookup, Scope scope, Wanted wanted, Supplier<Collection<String>> variables) {
        Ident name = path.segments().get(lookup.consumed()).ident();
        boolean last = lookup.consumed() == path.segments().size() - 1;
        boolean isOtherKind = last
                && Stream.of(Namespace.TYPE, Namespace.VALUE)
                        .anyMatch(other -> Names.lookUp(path, scope, other).def() != null);
        Diagnostic special = isOtherKind
                ? null
                : RustNames.refusal(
                        lookup.consumed() == 0 ? LangItem.prelude(scope.crate()) : lookup.container(), name);
        if (special == null) {
            special = keywordOutOfPlace(name, last);
        }
        if (special != null) {
            return special;
        }
        Namespace namespace = last ? wanted.namespace : Namespace.TYPE;
        if (last) {
            Def other = Names.lookUp(path, scope, namespace == Namespace.TYPE ? Namespace.VALUE : Namespace.TYPE)
                    .def();
            if (other instanceof AdtDef adt && !adt.isEnum()) {
                return wanted.mismatch(other, path).help("a struct with named fields is written `" + path + " { .. }`");
            }
            if (other != null) {
                return wanted.mismatch(other, path);
            }
            other = Names.lookUp(path, scope, Namespace.MACRO).def();
            if (other != null) {
                return wanted.mismatch(other, path).help("to call the macro, write `" + path + "!`");
            }
        }
        if (last && wanted == Wanted.STRUCT && variables.get().contains(name.name())) {
            return Diagnostic.error("E0574", "expected a struct, found the variable `" + name + "`", name.span());
        }
        String where = lookup.container() == null
                ? "this scope"
                : lookup.container().parent() == null && lookup.container().crate() != scope.crate()
                        ? "crate `" + lookup.container().crate().name() + "`"
                        : "module `" + lookup.container().name() + "`";
        Diagnostic error = Diagnostic.error(
                        last ? wanted.missingCode : "E0433",
                        "cannot find " + (last ? wanted.noun : "module or type") + " `" + name + "` in " + where,
                        name.span())
                .label("not found in " + where);
        List<String> candidates = new ArrayList<>();
        if (lookup.container() instanceof ModuleDef module) {
            candidates.addAll(Suggestions.namesIn(module, namespace));
            candidates.addAll(RustNames.namesIn(module));
        } else {
            candidates.addAll(variables.get());
            candidates.addAll(Suggestions.namesIn(scope, namespace));
        }
        String near = NearNames.closest(name.name(), candidates);
        String importable = scope.crate().isTrusted() || (near != null && Character.isLowerCase(near.charAt(0)))
                ? null
                : Suggestions.importPath(scope, namespace, def -> def.name().equals(name.name()));
        if (importable != null) {
            return error.help("import it with `use " + importable + ";`");
        }
        return near == null || near.equals(name.name()) ? error : error.help("did you mean `" + near + "`?");
    }

    private static @Nullable Diagnostic keywordOutOfPlace(Ident name, boolean last) {
        return switch (name.name()) {
            case "self" ->
                Diagnostic.error("E0424", "there is no `self` here", name.span())
                        .help("only a method with a `self` parameter has one");
            case "Self" ->
                Diagnostic.error(last ? "E0411" : "E0433", "there is no `Self` here", name.span())
                        .help("`Self` exists in impls, traits and type definitions");
            case "super" -> Diagnostic.error("E0433", "there is no module above the root", name.span());
            default -> null;
        };
    }
}
