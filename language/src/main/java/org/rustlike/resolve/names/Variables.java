package org.rustlike.resolve.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.source.Mark;
import org.rustlike.syntax.tree.Ident;

/**
 * The variables in scope while a body is walked, with macro hygiene: a name that a macro wrote finds only what the
 * same expansion declared, or what was visible where the macro was defined.
 *
 * @param <V> what the walker knows of a variable
 */
public final class Variables<V> {
    private record Entry<V>(
            Ident name,
            V value,
            Scope scope,
            int position,
            @Nullable Entry<V> shadowed) {}

    private final Map<String, Entry<V>> innermost = new HashMap<>();
    private final List<Entry<V>> declared = new ArrayList<>();
    private final Map<Object, Integer> macroPositions = new HashMap<>();

    /** The number of variables in scope; give it to {@link #leave} at the end of a scope. */
    public int position() {
        return declared.size();
    }

    public void leave(int position) {
        while (declared.size() > position) {
            Entry<V> entry = declared.removeLast();
            if (entry.shadowed == null) {
                innermost.remove(entry.name.name());
            } else {
                innermost.put(entry.name.name(), entry.shadowed);
            }
        }
    }

    public void declare(Ident name, V value, Scope scope) {
        Entry<V> entry = new Entry<>(name, value, scope, declared.size(), innermost.get(name.name()));
        innermost.put(name.name(), entry);
        declared.add(entry);
    }

    /** Notes that the body of {@code macro} sees the variables declared so far. */
    public void defineMacro(MacroDef macro) {
        macroPositions.putIfAbsent(macro, declared.size());
    }

    /** The variable that a name means, unless an item of an inner block hides it. */
    public @Nullable V find(Ident name, Scope scope) {
        Mark mark = name.span().mark();
        int limit = declared.size();
        while (true) {
            for (Entry<V> entry = innermost.get(name.name()); entry != null; entry = entry.shadowed) {
                Cancellation.check();
                if (entry.position < limit && entry.name.span().mark() == mark) {
                    return entry.scope == scope
                                    || Names.declared(name.name(), scope, entry.scope, Namespace.VALUE) == null
                            ? entry.value
                            : null;
                }
            }
            if (mark == null) {
                return null;
            }
            limit = Math.min(limit, macroPositions.getOrDefault(mark.expansion().definitionScope(), 0));
            mark = mark.parent();
        }
    }

    public Set<String> names() {
        return innermost.keySet();
    }
}
