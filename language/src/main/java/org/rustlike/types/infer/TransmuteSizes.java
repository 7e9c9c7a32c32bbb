package org.rustlike.types.infer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.InlineParts;

/** Refuses a {@code transmute} between types whose sizes plainly differ. Where a size takes more to work out, the run checks it. */
record TransmuteSizes(Inference inference) {
    private static final int MAX_DEPTH = 4;
    private static final long POINTER = 8;

    private record Room(long size, long align) {}

    void check(Body body) {
        for (Body each : Trees.withClosures(body)) {
            Trees.visit(each.value(), expr -> {
                if (expr instanceof TExpr.FnRef function
                        && LangItem.TRANSMUTE.is(function.ty().def())) {
                    check(function.ty().args().getFirst(), function.ty().args().getLast(), function.span());
                }
            });
        }
    }

    private void check(Ty from, Ty to, Span span) {
        Room source = measure(from, span, 0);
        Room target = measure(to, span, 0);
        boolean differ = (source != null && target != null)
                ? source.size != target.size
                : (from instanceof Ty.Param || to instanceof Ty.Param) && !from.equals(to);
        if (differ) {
            inference.report(Diagnostic.error("E0512", "cannot transmute between types whose sizes may differ", span)
                    .note(describe(from, source))
                    .note(describe(to, target)));
        }
    }

    private static String describe(Ty ty, @Nullable Room room) {
        return TypePrinter.quote(ty)
                + (room == null ? " has no fixed size" : " has " + room.size * Byte.SIZE + " bits");
    }

    private @Nullable Room measure(Ty ty, Span span, int depth) {
        if (ty instanceof Ty.Ref || Types.isRawPointer(ty) || Types.is(ty, LangItem.BOX)) {
            Ty target = Types.parts(ty).getLast();
            boolean wide = target == Prim.STR || target instanceof Ty.Slice || target instanceof Ty.Dyn;
            return wide || inference.solver.holds(LangItem.SIZED, target, span)
                    ? new Room(wide ? 2 * POINTER : POINTER, POINTER)
                    : null;
        }
        return switch (ty) {
            case Prim prim
            when prim.bits() > 0 ->
                new Room(Math.ceilDiv(prim.bits(), Byte.SIZE), Math.ceilDiv(prim.bits(), Byte.SIZE));
            case Ty.FnPtr pointer -> new Room(POINTER, POINTER);
            case Ty.FnItem item -> new Room(0, 1);
            case Ty.Array array
            when array.length() instanceof Ty.Const(BigInteger length) && length.bitLength() < Integer.SIZE -> {
                Room element = measure(array.element(), span, depth);
                yield element == null ? null : new Room(element.size * length.longValue(), element.align);
            }
            case Ty.Tuple tuple -> ofFields(tuple.elements(), false, span, depth);
            case Ty.Adt adt
            when isPlainStruct(adt.def()) ->
                ofFields(InlineParts.of(inference.context, adt), adt.def().hasRepr("C"), span, depth);
            default -> null;
        };
    }

    private static boolean isPlainStruct(AdtDef def) {
        return !(def.isEnum() || def.isUnion() || def.isStandard() || def.hasRepr("packed") || def.hasRepr("align"));
    }

    private @Nullable Room ofFields(List<Ty> fields, boolean inOrder, Span span, int depth) {
        long size = 0;
        long align = 1;
        for (Ty type : fields) {
            Cancellation.check();
            Room field = depth < MAX_DEPTH ? measure(type, span, depth + 1) : null;
            if (field == null) {
                return null;
            }
            size = (inOrder ? Math.ceilDiv(size, field.align) * field.align : size) + field.size;
            align = Math.max(align, field.align);
        }
        return new Room(Math.ceilDiv(size, align) * align, align);
    }
}
