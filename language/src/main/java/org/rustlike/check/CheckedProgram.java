package org.rustlike.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Clause;
import org.rustlike.types.Instance;
import org.rustlike.types.Local;
import org.rustlike.types.PointerUse;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Instances;
import org.rustlike.types.validity.InstanceWalk;

/** A program without errors. The contexts that share it ask from their own threads, so each question holds its crate's lock. */
final class CheckedProgram implements Program {
    private final Library library;
    private final CrateTypes context;
    private final Instances instances;
    private final Entry entry;
    private final List<Test> tests;
    private final List<FnDef> topLevel;

    CheckedProgram(Library library, CrateTypes context, Entry entry, List<Test> tests, List<FnDef> topLevel) {
        this.topLevel = topLevel;
        this.library = library;
        this.context = context;
        this.instances = context.constants().instances();
        this.entry = entry;
        this.tests = tests;
    }

    /** An error in the library is our bug, never the user's. */
    static void requireSound(Library library) {
        Diagnostics diagnostics = library.types().crate().diagnostics();
        if (diagnostics.hasErrors()) {
            throw new IllegalStateException(
                    "the library has an error: " + diagnostics.errors().getFirst());
        }
    }

    private <T extends @Nullable Object> T locked(Supplier<T> question) {
        return context.crate().exclusively(() -> {
            try {
                T answer = question.get();
                requireSound(library);
                return answer;
            } catch (CancellationException | LimitExceeded cutShort) {
                instances.forgetProofs();
                throw cutShort;
            }
        });
    }

    @Override
    public Set<PointerUse> pointerUses() {
        return locked(() -> context.pointerUses());
    }

    @Override
    public Entry entry() {
        return entry;
    }

    @Override
    public List<Test> tests() {
        return tests;
    }

    @Override
    public List<FnDef> exports() {
        return locked(() -> topLevel.stream()
                .filter(function -> function.hasBody()
                        && !context.bodies().isCapturing(function)
                        && function.generics().stream().allMatch(ParamDef::isLifetime))
                .toList());
    }

    @Override
    public List<Def> hostImports() {
        return locked(() -> context.crate().defs().stream()
                .filter(def -> (def instanceof FnDef function && function.isHost())
                        || (def instanceof StaticDef value && value.isHost()))
                .toList());
    }

    @Override
    public @Nullable Body body(Def def) {
        return this.<@Nullable Body>locked(() -> {
            Body body = context.bodies().of(def);
            List<Diagnostic> errors = body == null ? InstanceWalk.whyMissing(def) : List.of();
            if (!errors.isEmpty()) {
                throw new LateRefusal(errors);
            }
            return body;
        });
    }

    @Override
    public Ty instantiate(Ty ty, List<Ty> args) {
        return ty instanceof Prim ? ty : locked(() -> instances.instantiate(ty, args));
    }

    @Override
    public Instance resolve(Ty.FnItem function) {
        return locked(() -> instances.resolve(function));
    }

    @Override
    public ConstInstance resolveConst(ConstDef def, List<Ty> args) {
        return locked(() -> instances.resolveConst(def, args));
    }

    @Override
    public Ty.FnPtr signature(Ty callable) {
        return locked(() -> instances.signature(callable));
    }

    @Override
    public boolean onlyBorrows(FnDef function, int parameter) {
        return locked(() -> {
            Ty.FnPtr signature = context.items().signature(function);
            if (!(signature.params().get(parameter) instanceof Ty.Ref reference)
                    || reference.region() instanceof Region.Fixed) {
                return false;
            }
            List<Ty> others = new ArrayList<>(signature.params());
            others.set(parameter, signature.result());
            context.items().clauses(function).forEach(clause -> others.addAll(clause.types()));
            return others.stream().noneMatch(ty -> Types.contains(ty, reference.region()::equals));
        });
    }

    @Override
    public Ty staticType(StaticDef def) {
        return locked(() -> instances.instantiate(context.items().type(def), List.of()));
    }

    @Override
    public List<Ty> fieldTypes(Ty ty, int variant) {
        return locked(() -> instances.fieldTypes(ty, variant));
    }

    @Override
    public BigInteger discriminant(VariantDef variant) {
        return locked(() -> context.constants().discriminant(variant));
    }

    @Override
    public boolean isCopy(Ty ty) {
        return locked(() -> instances.isCopy(ty));
    }

    @Override
    public boolean tracksCaller(FnDef function) {
        return !function.isStandard()
                && (function.has("track_caller")
                        || locked(() -> {
                            Clause.Implements header = function.parent() instanceof ImplDef impl
                                    ? context.items().implTrait(impl)
                                    : null;
                            Def declared = header == null
                                    ? null
                                    : header.trait().members().value(function.name());
                            return declared != null && declared.has("track_caller");
                        }));
    }

    @Override
    public Instance.@Nullable Function destructor(Ty ty) {
        return this.<Instance.@Nullable Function>locked(() -> instances.destructor(ty));
    }

    @Override
    public Def item(LangItem item) {
        return item.in(context.crate());
    }

    @Override
    public boolean implementsTrait(Ty ty, LangItem trait) {
        return locked(() -> instances.holds(Clause.Implements.of((TraitDef) item(trait), ty)));
    }

    @Override
    public Map<String, Ty.FnItem> methods(Ty ty) {
        return locked(() -> instances.methods(ty));
    }

    @Override
    public Snippet snippet(SourceFile expression, List<Local> variables) {
        return locked(() -> new DebuggerExpressions(context).check(expression, variables));
    }

    @Override
    public Instance printer(Ty ty) {
        return locked(() -> instances.resolve(Instances.printer(context, ty)));
    }

    @Override
    public String typeName(Ty ty, boolean qualified) {
        return locked(() -> qualified ? TypePrinter.qualified(ty) : TypePrinter.print(ty));
    }

    @Override
    public boolean isDefaultedInteger(Span operation) {
        return locked(() -> context.bodies().isDefaulted(operation));
    }

    @Override
    public boolean checksOverflow() {
        return context.crate().cfg().options().contains("overflow_checks");
    }
}
