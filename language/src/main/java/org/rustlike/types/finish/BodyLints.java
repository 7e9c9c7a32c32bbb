package org.rustlike.types.finish;

import java.math.BigInteger;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.types.Pattern;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** The lints that need a body's final types. */
record BodyLints(TypeContext context) {
    BigInteger fitted(BigInteger value, Ty ty, Span span) {
        if (!(ty instanceof Prim prim) || !prim.isInteger() || prim.holds(value)) {
            return value;
        }
        outOfRange(ty, span, "it holds " + prim.min() + " to " + prim.max());
        return prim.wrap(value);
    }

    void outOfRange(Ty ty, Span span, String range) {
        context.lints()
                .add(Diagnostic.warning(
                                "overflowing_literals", "literal out of range for " + TypePrinter.quote(ty), span)
                        .label(range)
                        .help("use a wider type, by a suffix or an annotation")
                        .denied());
    }

    /** A variant that is not in scope by its bare name makes a pattern that matches everything, which is rarely meant. */
    void lintVariantName(Pattern.Binding binding, Ty ty) {
        VariantDef variant = Types.peelRefs(ty) instanceof Ty.Adt adt
                ? adt.def().variant(binding.local().name())
                : null;
        if (variant != null
                && variant.shape() == Fields.Shape.UNIT
                && binding.inner() == null
                && binding.mode() == Pattern.Mode.MOVE
                && !binding.local().isMutable()) {
            context.lints()
                    .add(Diagnostic.deniedLint(
                                    "E0170",
                                    "bindings_with_variant_name",
                                    "this binds a variable called `" + variant + "`, and does not match the variant",
                                    binding.span())
                            .help("write `" + variant.adt() + "::" + variant + "`"));
        }
    }
}
