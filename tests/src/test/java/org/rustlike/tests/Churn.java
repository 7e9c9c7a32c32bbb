package org.rustlike.tests;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** Opens many contexts and evaluates many sources on one engine. Run in a small heap, it finds whatever is not let go. */
final class Churn {
    private static final String LARGE_STATIC =
            "static SEEN: std::sync::Mutex<[u8; 200000]> = std::sync::Mutex::new([0; 200000]); SEEN.lock().unwrap()[0] = 1;";

    private Churn() {}

    /** The arguments are the numbers of contexts and of sources. */
    public static void main(String[] args) {
        long total = 0;
        try (Engine engine = Engine.newBuilder("rustlike")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            Source cached = Source.create("rustlike", "fn one() -> usize { vec![String::from(\"x\")].len() }");
            for (int i = Integer.parseInt(args[0]); i > 0; i--) {
                try (Context context = Context.newBuilder("rustlike")
                        .engine(engine)
                        .option("rustlike.Timeout", "1h")
                        .build()) {
                    context.eval(cached);
                    total += context.getBindings("rustlike").invokeMember("one").asLong();
                }
            }
            try (Context context = Context.newBuilder("rustlike").engine(engine).build()) {
                for (int i = Integer.parseInt(args[1]); i > 0; i--) {
                    total += context.eval(
                                    "rustlike",
                                    (i % 4 == 0 ? LARGE_STATIC : "") + "#[derive(Clone)] struct Item"
                                            + i + "(u32); fn run() -> usize { vec![Item" + i
                                            + "(1)].iter().cloned().map(|item| item.0 as usize).sum() } run()")
                            .asLong();
                }
            }
        }
        System.out.println(total);
    }
}
