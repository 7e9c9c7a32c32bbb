package org.rustlike.runtime;

import java.util.function.Supplier;
/** Where the host's call enters a script: the JVM's own failures become a script's errors, and output is flushed. */
public final class Boundary {
    private Boundary() {}

    public static Object run(RunContext context, Supplier<Object> script) {
        try {
            return script.get();
        } catch (StackOverflowError e) {
            throw context.overflow().error();
        } catch (OutOfMemoryError e) {
            throw Stop.exhausted("out of memory", null);
        } finally {
            context.streams().flush();
        }
    }
}
