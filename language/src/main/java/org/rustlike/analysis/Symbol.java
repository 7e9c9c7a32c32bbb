package org.rustlike.analysis;

import org.rustlike.resolve.defs.Def;
import org.rustlike.source.Span;

/** What a name stands for. */
public sealed interface Symbol {
    String name();

    /** What a message calls it: "variable", "struct", "method". */
    String kind();

    /** Where its name is declared, which may be in another crate's file. */
    Span definition();

    /** Anything that a path, a field access or a method call can name. */
    record Item(Def def) implements Symbol {
        @Override
        public String name() {
            return def.name();
        }

        @Override
        public String kind() {
            return def.kind();
        }

        @Override
        public Span definition() {
            return def.span();
        }
    }

    /** A variable or a parameter, known by where it is declared, since a script's function may be checked twice. */
    record Variable(String name, Span definition) implements Symbol {
        @Override
        public String kind() {
            return "variable";
        }
    }
}
