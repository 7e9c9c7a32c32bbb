package org.rustlike.types;

import java.util.List;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;

/** Writes types and bounds as source text. */
public final class TypePrinter {
    private static final int MAX_LENGTH = 400;
    private static final int MAX_QUALIFIED_LENGTH = 1 << 20;

    private final boolean qualified;
    private final StringBuilder out = new StringBuilder();

    private TypePrinter(boolean qualified) {
        this.qualified = qualified;
    }

    public static String print(Ty ty) {
        return new TypePrinter(false).type(ty).out.toString();
    }

    /** The type between back quotes, for a message. */
    public static String quote(Ty ty) {
        return "`" + print(ty) + "`";
    }

    /** With full paths, as {@code type_name} gives it. */
    public static String qualified(Ty ty) {
        return new TypePrinter(true).type(ty).out.toString();
    }

    /** The trait of a bound, with its arguments. */
    public static String trait(Clause.Implements bound) {
        return new TypePrinter(false)
                .trait(bound.trait(), bound.args().subList(1, bound.args().size()), List.of())
                .out
                .toString();
    }

    private TypePrinter text(String text) {
        out.append(text);
        return this;
    }

    private boolean isFull() {
        return out.length() > (qualified ? MAX_QUALIFIED_LENGTH : MAX_LENGTH);
    }

    private TypePrinter type(Ty original) {
        if (isFull()) {
            return text("..");
        }
        return switch (Types.shallow(original)) {
            case Prim prim -> text(prim.sourceName());
            case Region.Named named -> text(named.def().name());
            case Region region -> text(region == Region.STATIC ? "'static" : "'_");
            case Ty.Adt adt
            when Types.isRawPointer(adt) ->
                text(Types.is(adt, LangItem.MUT_POINTER) ? "*mut " : "*const ")
                        .type(adt.args().getFirst());
            case Ty.Adt adt -> name(adt.def()).arguments(adt.args(), List.of());
            case Ty.Ref ref -> text(ref.mutable() ? "&mut " : "&").type(ref.target());
            case Ty.Tuple tuple ->
                text("(").list(tuple.elements()).text(tuple.elements().size() == 1 ? ",)" : ")");
            case Ty.Array array ->
                text("[").type(array.element()).text("; ").type(array.length()).text("]");
            case Ty.Slice slice -> text("[").type(slice.element()).text("]");
            case Ty.FnItem item ->
                qualified ? name(item.def()) : text("fn " + item.def().path());
            case Ty.FnPtr pointer ->
                text(pointer.isUnsafe() ? "unsafe fn(" : "fn(")
                        .list(pointer.params())
                        .text(")")
                        .result(pointer.result());
            case Ty.Closure closure ->
                text(
                        qualified && closure.def().isFinished()
                                ? closure.def().body().name()
                                : "{closure@" + closure.def().span() + "}");
            case Ty.Dyn dyn -> object(dyn);
            case Ty.Param param -> text(param.def().name());
            case Ty.Projection projection ->
                type(projection.args().getFirst())
                        .text("::" + projection.associated().name());
            case Ty.Opaque opaque -> text(opaque.def().name());
            case Ty.Const constant -> text(constant.value().toString());
            case Ty.Var variable ->
                text(
                        switch (variable.sort) {
                            case ANY -> "_";
                            case INTEGER -> "{integer}";
                            case FLOAT -> "{float}";
                        });
        };
    }

    private TypePrinter name(Def def) {
        return text(
                !qualified
                        ? def.name()
                        : def.isStandard() ? LibraryPaths.of(def) : def.crate().name() + "::" + def.path());
    }

    private TypePrinter object(Ty.Dyn dyn) {
        text("dyn ");
        String separator = "";
        if (dyn.principal() != null) {
            trait(dyn.principal(), dyn.args(), dyn.bindings());
            separator = " + ";
        }
        for (TraitDef auto : dyn.autoTraits()) {
            text(separator).name(auto);
            separator = " + ";
        }
        return this;
    }

    private TypePrinter trait(TraitDef trait, List<Ty> args, List<Ty.Binding> bindings) {
        name(trait);
        if (ClosureDef.Kind.of(trait) != null && Types.shallow(args.getFirst()) instanceof Ty.Tuple params) {
            return text("(")
                    .list(params.elements())
                    .text(")")
                    .result(bindings.isEmpty() ? Ty.UNIT : bindings.getFirst().value());
        }
        return arguments(args, bindings);
    }

    private TypePrinter arguments(List<Ty> args, List<Ty.Binding> bindings) {
        List<Ty> shown = args.stream()
                .filter(arg -> qualified || !(arg instanceof Region))
                .toList();
        if (shown.isEmpty() && bindings.isEmpty()) {
            return this;
        }
        text("<").list(shown);
        String separator = shown.isEmpty() ? "" : ", ";
        for (Ty.Binding binding : bindings) {
            text(separator + binding.associated().name() + " = ").type(binding.value());
            separator = ", ";
        }
        return text(">");
    }

    private TypePrinter result(Ty result) {
        return Types.isUnit(result) ? this : text(" -> ").type(result);
    }

    private TypePrinter list(List<Ty> types) {
        for (int i = 0; i < types.size(); i++) {
            text(i == 0 ? "" : ", ");
            if (isFull()) {
                return text("..");
            }
            type(types.get(i));
        }
        return this;
    }
}
