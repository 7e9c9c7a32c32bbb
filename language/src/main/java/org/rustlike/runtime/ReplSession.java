package org.rustlike.runtime;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;

/** The items and variables that a context's interactive sources have left. */
public interface ReplSession {
    Object answer(Source input, Node caller);

    /** Drops the variables. */
    void end();
}
