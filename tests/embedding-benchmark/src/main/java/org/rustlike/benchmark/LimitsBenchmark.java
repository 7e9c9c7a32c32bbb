package org.rustlike.benchmark;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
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

/** Compiled code with and without {@code Timeout} and {@code MaxHeap}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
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

    @Param({"false", "true"})
    public boolean limited;

    private Context context;
    private Value work;

    @Setup
    public void open() {
        context = Context.newBuilder("rustlike")
                .options(limited ? Map.of("rustlike.Timeout", "1m", "rustlike.MaxHeap", "64MB") : Map.of())
                .build();
        context.eval("rustlike", SCRIPT);
        work = context.getBindings("rustlike").getMember(function);
    }

    @TearDown
    public void close() {
        context.close();
    }

    @Benchmark
    public int run() {
        return work.execute().asInt();
    }
}
