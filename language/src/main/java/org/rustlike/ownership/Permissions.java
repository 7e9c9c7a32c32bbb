package org.rustlike.ownership;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.DropFacts;
import org.rustlike.types.traits.InlineParts;

/** The rules that need no flow: which locations may be changed, and which may be moved from. */
final class Permissions {
    /** The bindings that the guard under check may only look at. */
    final Set<Local> guarded = new HashSet<>();

    private final TypeContext context;
    private final Set<Span> reported = new HashSet<>();
    private final Map<Local, Map<Span, String>> borrowsWithoutMut = new LinkedHashMap<>();

    Permissions(TypeContext context) {
        this.context = context;
    }

    /** Whether the variable that a location starts from is {@code mut}. */
    static boolean isDeclaredMutable(Location location) {
        for (Location at = location; at.base() != null; at = at.holder()) {
            ClosureDef.Capture capture = at.capture();
            if (capture != null) {
                return capture.mutable();
            }
        }
        Local local = location.slot().local;
        return local == null || local.isMutable() || local.isMutationTolerated();
    }

    /** The part of the path that keeps a location from being changed; null if none does. */
    private @Nullable Location obstacle(Location location, boolean throughMutable) {
        Local local = location.slot().local;
        if (location.base() == null) {
            StaticDef variable = location.slot().staticDef;
            if (variable != null && variable.item().mutable()) {
                return null;
            }
            return local == null || guarded.contains(local) || !(throughMutable || local.isMutable()) ? location : null;
        }
        if (location.kind() == Location.Kind.SHARED) {
            return location;
        }
        boolean isBorrowedCapture = location.holder().isBorrowedCapture();
        ClosureDef.Capture capture = isBorrowedCapture ? location.holder().capture() : location.capture();
        if (capture == null) {
            return obstacle(location.holder(), throughMutable || location.kind() == Location.Kind.MUTABLE);
        }
        Location outer = obstacle(isBorrowedCapture ? location.holder().holder() : location.holder(), true);
        return outer != null || throughMutable || capture.mutable() ? outer : location;
    }

    void requireMutable(Location location, boolean assigns, Span span) {
        Location obstacle = obstacle(location, false);
        if (obstacle == null) {
            return;
        }
        Local local = location.slot().local;
        String action =
                assigns ? "cannot assign to " + location.name() : "cannot borrow " + location.name() + " as mutable";
        String code = assigns ? "E0594" : "E0596";
        if (obstacle.base() == null && local != null && !guarded.contains(local)) {

            if (local.isMutationTolerated()) {
                warnOfMissingMut(context, local, span);
            } else if (assigns) {
                context.report(missingMut(code, action, local, span).label(local.span(), "declared here"));
            } else {
                borrowsWithoutMut
                        .computeIfAbsent(local, unused -> new LinkedHashMap<>())
                        .put(span, action);
            }
            return;
        }
        Diagnostic error = Diagnostic.error(code, action, span);
        if (obstacle.base() == null) {
            error.label(
                    local == null
                            ? "a `static` cannot be changed; put a `Mutex` in it"
                            : "a guard cannot change the bindings of its pattern");
        } else if (obstacle.kind() != Location.Kind.SHARED) {
            error.label("the captured variable is not `mut`").help("declare " + obstacle.name() + " with `mut`");
        } else if (obstacle.ty() instanceof Ty.Closure closure) {
            error.label(
                            closure.def().isScriptFunction()
                                    ? "what a `fn` captures is read-only"
                                    : "an `Fn` closure cannot change what it captures")
                    .help("use a closure that may be `FnMut`, or a `Cell` or `RefCell`");
        } else if (obstacle.holder().text() != null) {
            error.label(obstacle.holder().name() + " is a `&` reference, so what it points at is read-only")
                    .help("make it a `&mut` reference");
        } else {
            error.label("it is reached through a `&`, or a type such as `Rc` or `HashMap` that lends only for reading")
                    .help("get a `&mut` to it, as with `get_mut`, `iter_mut` or a `RefCell`");
        }
        context.report(error);
    }

    /** Like rustc, tells of a missing {@code mut} once for all the borrows that need it. */
    void reportBorrowsWithoutMut() {
        borrowsWithoutMut.forEach((local, borrows) -> {
            Map.Entry<Span, String> first = borrows.entrySet().iterator().next();
            Diagnostic error =
                    missingMut("E0596", first.getValue(), local, borrows.size() == 1 ? first.getKey() : local.span());
            if (borrows.size() == 1) {
                error.label(local.span(), "declared here");
            } else {
                borrows.keySet().forEach(span -> error.label(span, "borrowed as mutable here"));
            }
            context.report(error);
        });
    }

    private static Diagnostic missingMut(String code, String action, Local local, Span span) {
        return Diagnostic.error(code, action + ", since `" + local.name() + "` is not `mut`", span)
                .help("declare it `mut " + local.name() + "`");
    }

    /** Script rule 3: where Rust needs {@code mut}, a script only gets a warning. */
    static void warnOfMissingMut(TypeContext context, Local local, Span use) {
        context.lints()
                .add(Diagnostic.warning(
                                "missing_mut", "`" + local.name() + "` is changed but not declared `mut`", local.span())
                        .label(use, "changed here")
                        .help("Rust would need `mut " + local.name() + "`"));
    }

    /** A field of a packed struct may lie at any address, which no reference may. */
    void requireAligned(Location location, Span span) {
        for (Location at = location;
                at.kind() == Location.Kind.FIELD || at.kind() == Location.Kind.INDEX;
                at = at.holder()) {
            Attribute packed =
                    at.holder().ty() instanceof Ty.Adt adt && adt.def().has("repr")
                            ? Attribute.find(Attribute.representation(adt.def().attributes()), "packed")
                            : null;
            if (packed != null
                    && needsAlignment(
                            location.ty(),
                            Objects.requireNonNullElse(packed.intArgument(), BigInteger.ONE)
                                    .intValue())) {
                context.report(Diagnostic.error(
                                "E0793", "a field of a packed struct may be misaligned, so it cannot be borrowed", span)
                        .help("copy it first, or take `&raw const`"));
                return;
            }
        }
    }

    private boolean needsAlignment(Ty ty, int available) {
        return !(ty instanceof Ty.Adt adt && adt.def().hasRepr("packed"))
                && InlineParts.any(
                        context,
                        ty,
                        part -> part instanceof Prim prim
                                ? prim.bits() > Byte.SIZE * available
                                : (part instanceof Ty.Ref || part instanceof Ty.Param || Types.isRawPointer(part))
                                        && available < Long.BYTES);
    }

    /** A closure's body reports its own changes, unless it is an outer {@code Fn} closure that forbids them. */
    void requireCapturable(Location location, Span span) {
        Location obstacle = obstacle(location, false);
        Local local = location.slot().local;
        if (obstacle != null
                && (obstacle.ty() instanceof Ty.Closure
                        || (obstacle.base() == null && local != null && local.isMutationTolerated()))) {
            requireMutable(location, false, span);
        }
    }

    /** Whether a value may be moved out of a location; reports it if not. */
    boolean mayMove(Location location, Span span) {
        Diagnostic error = null;
        String name = location.name();
        for (Location at = location; at.base() != null; at = at.holder()) {
            Ty holder = at.holder().ty();
            if (at.kind() == Location.Kind.SHARED || at.kind() == Location.Kind.MUTABLE) {
                // A slice's elements have an error of their own.
                if (error == null || !"E0508".equals(error.code())) {
                    error = behindReference(at, name, span);
                }
            } else if (at.kind() == Location.Kind.INDEX || holder instanceof Ty.Slice) {
                error = Diagnostic.error("E0508", "cannot move an element out of " + TypePrinter.quote(holder), span);
            } else if (holder instanceof Ty.Adt adt
                    && at.kind() == Location.Kind.FIELD
                    && new DropFacts(context).destructor(adt.def()) != null) {
                error = Diagnostic.error(
                        "E0509",
                        "cannot move out of " + TypePrinter.quote(holder)
                                + ", which has a `Drop` that needs all its fields",
                        span);
            }
        }
        if (location.slot().staticDef != null) {
            error = Diagnostic.error("E0507", "cannot move out of the static " + name, span);
        }
        if (guarded.contains(location.slot().local)) {
            error = Diagnostic.error("E0507", "cannot move out of " + name + " in a guard", span);
        }
        if (error != null && reported.add(span)) {
            context.report(
                    error.label(TypePrinter.quote(location.ty()) + " is not `Copy`, so this would move it")
                            .help(
                                    "borrow it with `&`, clone it, or leave another value behind with `take` or `std::mem::replace`"));
        }
        return error == null;
    }

    private static Diagnostic behindReference(Location deref, String name, Span span) {
        if (deref.ty() instanceof Ty.Closure closure) {
            return Diagnostic.error(
                    "E0507",
                    "cannot move " + name + " out of a " + (closure.def().isScriptFunction() ? "`fn`" : "closure")
                            + " that may be called again",
                    span);
        }
        return Diagnostic.error(
                "E0507",
                "cannot move out of " + name + ", which is behind a "
                        + (deref.kind() == Location.Kind.SHARED ? "shared" : "mutable") + " reference",
                span);
    }
}
