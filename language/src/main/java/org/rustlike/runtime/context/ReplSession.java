package org.rustlike.runtime.context;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;

/** The state of a REPL: the items and variables that a context's earlier interactive sources have declared. */
public interface ReplSession {
    Object answer(Source input, Node caller);

    /** Drops the variables. */
    void end();
}
