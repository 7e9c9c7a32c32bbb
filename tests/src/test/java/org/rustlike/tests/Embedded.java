package org.rustlike.tests;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.ExternalResource;

/** A test's context on a shared engine, with all host access and its output captured. It opens when first used. */
final class Embedded extends ExternalResource {
    private static final Engine ENGINE = Engine.create("rustlike");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Context.Builder builder = Context.newBuilder("rustlike")
            .engine(ENGINE)
            .allowHostAccess(HostAccess.ALL)
            .out(out)
            .err(out);
    private Context context;
    private boolean cancelled;

    Embedded limit(String option, String value) {
        builder.option("rustlike." + option, value);
        return this;
    }

    Context.Builder builder() {
        return builder;
    }

    Context context() {
        if (context == null) {
            context = builder.build();
        }
        return context;
    }

    Value eval(String code) {
        return context().eval("rustlike", code);
    }

    Value bindings() {
        return context().getBindings("rustlike");
    }

    Value call(String function, Object... arguments) {
        return bindings().getMember(function).execute(arguments);
    }

    String output() {
        return out.toString(StandardCharsets.UTF_8);
    }

    static <T extends Throwable> T assertFails(Class<T> type, String message, ThrowingRunnable action) {
        T failure = assertThrows(type, action);
        assertTrue(failure.getMessage(), failure.getMessage().contains(message));
        return failure;
    }

    /** Closes the context by force. */
    void cancel() {
        cancelled = true;
        context().close(true);
    }

    @Override
    protected void after() {
        if (!cancelled) {
            context().close();
        }
    }
}
