package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Ty;

/** A variable, a temporary, or a value on its way from one operation to the next. */
final class Slot {
    final Ty ty;
    final Span span;

    /** Null for a value on its way, and for a static. */
    final @Nullable Local local;

    final @Nullable StaticDef staticDef;

    /** The steps that need its value. Dropping it does not count. */
    final List<Step> uses = new ArrayList<>(2);

    /** The steps that access it or a part of it. */
    final List<Step> accesses = new ArrayList<>(2);

    Slot(Ty ty, Span span, @Nullable Local local, @Nullable StaticDef staticDef) {
        this.ty = ty;
        this.span = span;
        this.local = local;
        this.staticDef = staticDef;
    }

    /** Whether it lives as long as the program, so that borrowing it needs no loan. */
    boolean isStatic() {
        return staticDef != null || (local != null && local.kind() == Local.Kind.PROMOTED);
    }

    boolean isVariable() {
        return local != null && local.isNamed();
    }
}
