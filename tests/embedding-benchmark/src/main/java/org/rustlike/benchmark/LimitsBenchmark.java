package org.rustlike.benchmark;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.openjdk.jmh.annotations.AuxCounters;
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

/** Compiled code with and without {@code Timeout} and {@code MaxHeap}. The two take turns, so a busy machine slows both alike. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 8, time = 1)
public class LimitsBenchmark {
    private static final String SCRIPT = """
            fn arrays() -> usize {
                let prime = vec![true; 200_000];
                for n in 2..448 {
                    if prime[n] { for multiple in (n * n..prime.len()).step_by(n) { prime[multiple] = false; } }
                }
                prime.iter().filter(|p| **p).count()
            }
            fn strings() -> usize {
                let words: Vec<String> = (0..5000).map(|n| n.to_string()).collect();
                words.iter().map(|word| word.repeat(2).len()).sum()
            }
            struct Tree(Option<Box<Tree>>, Option<Box<Tree>>);
            fn grow(depth: u32) -> Option<Box<Tree>> {
                if depth == 0 { None } else { Some(Box::new(Tree(grow(depth - 1), grow(depth - 1)))) }
            }
            fn size(tree: &Option<Box<Tree>>) -> u32 {
                match tree { Some(node) => 1 + size(&node.0) + size(&node.1), None => 0 }
            }
            fn boxes() -> u32 { size(&grow(15)) }
            """;

    @Param({"arrays", "strings", "boxes"})
    public String function;

    private Context plain;
    private Context limited;
    private Value plainWork;
    private Value limitedWork;

    /** The time that each side took in all. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public double plainSeconds;
        public double limitedSeconds;
    }

    @Setup
    public void open() {
        plain = Context.create("rustlike");
        limited = Context.newBuilder("rustlike")
                .options(Map.of("rustlike.Timeout", "1m", "rustlike.MaxHeap", "64MB"))
                .build();
        plainWork = load(plain);
        limitedWork = load(limited);
    }

    private Value load(Context context) {
        context.eval("rustlike", SCRIPT);
        return context.getBindings("rustlike").getMember(function);
    }

    @TearDown
    public void close() {
        plain.close();
        limited.close();
    }

    @Benchmark
    public void run(Totals totals) {
        totals.plainSeconds += seconds(plainWork);
        totals.limitedSeconds += seconds(limitedWork);
    }

    private static double seconds(Value work) {
        long start = System.nanoTime();
        work.executeVoid();
        return (System.nanoTime() - start) / 1e9;
    }
}
