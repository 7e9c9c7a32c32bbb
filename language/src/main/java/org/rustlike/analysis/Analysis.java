package org.rustlike.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Checker;
import org.rustlike.check.Findings;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/**
 * One crate as an editor sees it. The text may be broken anywhere: what can be parsed is checked, and a body with an
 * error still has types for its other parts. Positions are UTF-16 offsets. For new text, make a new analysis; that can
 * be cancelled by interrupting the thread.
 */
public final class Analysis {
    private final TypeContext types;
    private final List<Diagnostic> diagnostics;
    private final SourceIndex index;

    private Analysis(Findings findings, SourceIndex index) {
        this.types = findings.types();
        this.diagnostics = findings.diagnostics();
        this.index = index;
        types.crate().defs().forEach(index::declare);
    }

    /** Analyses a program or a script. */
    public static Analysis ofProgram(Checker checker, CrateData crate, Map<String, CheckedCrate> dependencies) {
        return of(checker, crate, dependencies, true);
    }

    /** Analyses a crate that needs no {@code main}. */
    public static Analysis ofLibrary(Checker checker, CrateData crate, Map<String, CheckedCrate> dependencies) {
        return of(checker, crate, dependencies, false);
    }

    private static Analysis of(
            Checker checker, CrateData crate, Map<String, CheckedCrate> dependencies, boolean runnable) {
        SourceIndex index = new SourceIndex();
        return new Analysis(checker.checkObserved(crate, dependencies, runnable, index::name, index), index);
    }

    /** The syntax errors of all items and the other errors of those without any, in the order of the source. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The name at a position, and what it stands for. */
    public @Nullable Occurrence nameAt(SourceFile file, int offset) {
        return index.nameAt(file, offset);
    }

    /** Where the name at a position is declared. */
    public @Nullable Span definitionAt(SourceFile file, int offset) {
        Occurrence name = nameAt(file, offset);
        return name == null ? null : name.symbol().definition();
    }

    /** The type, as source text, of the name or else the innermost expression at a position. */
    public @Nullable String typeAt(SourceFile file, int offset) {
        Occurrence name = nameAt(file, offset);
        Ty ty = name != null && name.symbol() instanceof Symbol.Item(Def def)
                ? types.crate().<@Nullable Ty>exclusively(() -> declaredType(def))
                : null;
        Ty inferred = index.typeAt(file, offset);
        // Where a field or constant is used, the arguments of its type are known.
        if (ty == null
                || (inferred != null && name != null && isData(name.symbol()) && index.endsAnExpression(name.span()))) {
            ty = inferred;
        }
        return ty == null || withDefaults(ty) == Prim.ERROR ? null : TypePrinter.print(withDefaults(ty));
    }

    private static boolean isData(Symbol symbol) {
        return symbol instanceof Symbol.Item(Def def) && (def instanceof FieldDef || def instanceof ConstDef);
    }

    private @Nullable Ty declaredType(Def def) {
        if (def instanceof FnDef) {
            return types.items().signature(def);
        }
        if (def instanceof VariantDef variant) {
            return types.items().type(variant.adt());
        }
        return def instanceof FieldDef
                        || def instanceof ConstDef
                        || def instanceof StaticDef
                        || def instanceof AdtDef
                        || def instanceof AliasDef
                        || def instanceof ImplDef
                ? types.items().type(def)
                : null;
    }

    /** In a body with an error, a number that nothing constrains is left unknown, so that no other error follows from a guess. */
    private Ty withDefaults(Ty ty) {
        Ty at = ty;
        Prim fallback = null;
        while (at instanceof Ty.Var variable) {
            if (variable.sort != Ty.Var.Sort.ANY) {
                fallback = variable.sort == Ty.Var.Sort.FLOAT
                        ? Prim.F64
                        : types.crate().isScript() ? Prim.U32 : Prim.I32;
            }
            at = Objects.requireNonNullElse(variable.value, Prim.ERROR);
        }
        return at == Prim.ERROR && fallback != null ? fallback : Types.map(at, this::withDefaults);
    }

    /** Where this crate's code names a symbol, its declaration apart, in the order of the source. */
    public List<Span> uses(Symbol symbol) {
        Span declaration = symbol.definition().withMark(null);
        return index.occurrences()
                .filter(name -> name.symbol().equals(symbol))
                .map(Occurrence::span)
                .filter(span -> !span.equals(declaration))
                .sorted(Comparator.comparing((Span span) -> span.file().name()).thenComparingInt(Span::start))
                .toList();
    }

    /** The doc comment of a symbol, as Markdown; empty if it has none. An impl's method without one has its trait's. */
    public String documentation(Symbol symbol) {
        if (!(symbol instanceof Symbol.Item(Def def))) {
            return "";
        }
        List<Attribute> attributes = def instanceof ModuleDef module
                ? Types.concat(def.attributes(), module.innerAttributes())
                : def.attributes();
        String text = attributes.stream()
                .filter(attribute -> attribute.name().equals("doc"))
                .map(Attribute::stringValue)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"))
                .stripIndent()
                .strip();
        TraitDef trait = text.isEmpty() && def.parent() instanceof ImplDef impl
                ? types.items().traitOf(impl)
                : null;
        Def declared = trait == null ? null : trait.members().like(def);
        return declared == null ? text : documentation(new Symbol.Item(declared));
    }
}
