package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** What follows {@code use}. Each {@code path} is relative to the enclosing group; {@code global} is a leading {@code ::}. */
public sealed interface UseTree {
    boolean global();

    List<Ident> path();

    Span span();

    /** {@code a::b as c}; the path may end in {@code self}, and the new name may be {@code _}. */
    record Single(
            boolean global, List<Ident> path, @Nullable Ident rename, Span span) implements UseTree {}

    /** {@code a::*}. */
    record Glob(boolean global, List<Ident> path, Span span) implements UseTree {}

    /** {@code a::{b, c}}. */
    record Group(boolean global, List<Ident> path, List<UseTree> children, Span span) implements UseTree {}
}
