package org.rustlike.benchmark;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Calls across the border, and a new context on a warm engine. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 8, time = 1)
public class BorderBenchmark {
    private static final Map<String, String> SCRIPTS = Map.of("rustlike", """
            extern "host" { fn rate(zone: i32) -> i32; }
            struct Order { price: i32, quantity: i32 }
            fn add(a: i32, b: i32) -> i32 { a + b }
            fn total(order: Order) -> i32 { order.price * order.quantity }
            fn taxed(zone: i32) -> i32 { rate(zone) + 1 }
            """, "js", """
            function add(a, b) { return a + b; }
            function total(order) { return order.price() * order.quantity(); }
            function taxed(zone) { return rate(zone) + 1; }
            """);

    /** The argument of {@code total}. */
    public record Order(
            @HostAccess.Export int price, @HostAccess.Export int quantity) {}

    @Param({"rustlike", "js"})
    public String language;

    private final Order order = new Order(250, 4);
    private int number = 20;
    private Engine engine;
    private Source source;
    private Context context;
    private Value add;
    private Value total;
    private Value taxed;

    @Setup
    public void open() {
        engine = Engine.create(language);
        source = Source.create(language, SCRIPTS.get(language));
        context = start();
        add = context.getBindings(language).getMember("add");
        total = context.getBindings(language).getMember("total");
        taxed = context.getBindings(language).getMember("taxed");
    }

    @TearDown
    public void close() {
        engine.close();
    }

    private Context start() {
        Context started = Context.newBuilder(language).engine(engine).build();
        started.getBindings(language).putMember("rate", (ProxyExecutable) arguments -> arguments[0].asInt() * 2);
        started.eval(source);
        return started;
    }

    @Benchmark
    public int twoNumbers() {
        return add.execute(number, 22).asInt();
    }

    @Benchmark
    public int aRecord() {
        return total.execute(order).asInt();
    }

    @Benchmark
    public int outToTheHost() {
        return taxed.execute(number).asInt();
    }

    @Benchmark
    public int newContext() {
        try (Context fresh = start()) {
            return fresh.getBindings(language)
                    .getMember("add")
                    .execute(number, 22)
                    .asInt();
        }
    }
}
