package org.rustlike.runtime.context;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Numbers one program's statics and large constants, and holds each open context's values of them.
 *
 * <p>The values hang on the code and not on the context, because they lead back to the code. A context that held them
 * would keep every source that it had ever run.
 */
public final class StaticTable {
    private final AtomicInteger slots = new AtomicInteger();
    final Map<Statics, Statics.Cells> byContext = Collections.synchronizedMap(new WeakHashMap<>(2));

    public int newSlot() {
        return slots.getAndIncrement();
    }
}
