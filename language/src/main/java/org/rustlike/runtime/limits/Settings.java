package org.rustlike.runtime.limits;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.Map;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.jspecify.annotations.Nullable;

/** The language's options. */
@Option.Group("rustlike")
public final class Settings {
    private static final Map<String, Long> BYTES =
            Map.of("", 1L, "b", 1L, "kb", 1L << 10, "mb", 1L << 20, "gb", 1L << 30);
    private static final Map<String, Long> NANOSECONDS =
            Map.of("ms", 1_000_000L, "s", 1_000_000_000L, "m", 60_000_000_000L, "h", 3_600_000_000_000L);

    @Option(
            name = "Timeout",
            help = "The longest that an evaluation or a call from the host may take, checking included.",
            usageSyntax = "<n>ms|s|m|h",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Limit> TIMEOUT = Limit.option("500ms", NANOSECONDS);

    @Option(
            name = "MaxHeap",
            help = "The most heap memory that the scripts of a context may have live.",
            usageSyntax = "<n>B|KB|MB|GB",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Limit> MAX_HEAP = Limit.option("16MB", BYTES);

    @Option(
            name = "MaxCallDepth",
            help = "The deepest that a script's calls may nest.",
            usageSyntax = "<n>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Limit> MAX_CALL_DEPTH = Limit.option("1000", Map.of("", 1L));

    @Option(
            name = "MaxOutput",
            help = "The most that an evaluation or a call from the host may print.",
            usageSyntax = "<n>B|KB|MB|GB",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Limit> MAX_OUTPUT = Limit.option("1MB", BYTES);

    @Option(
            name = "MaxThreads",
            help = "The most threads that a context's scripts may have running (default: 256, or 10000 under rlk).",
            usageSyntax = "<n>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Limit> MAX_THREADS = Limit.option("16", Map.of("", 1L));

    @Option(
            name = "AllowUnsafe",
            help = "Let scripts use `unsafe`, which is checked as it runs.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> ALLOW_UNSAFE = new OptionKey<>(false);

    @Option(
            name = "Libraries",
            help = "Crates that scripts may use by name: bundles, or lone .rs files.",
            usageSyntax = "<path>,<path>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<String> LIBRARIES = new OptionKey<>("");

    @Option(
            name = "Edition",
            help = "The edition of Rust that sources are written in.",
            usageSyntax = "2015|2018|2021|2024",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<String> EDITION =
            new OptionKey<>("2021", new OptionType<>("edition", Settings::edition));

    @Option(
            name = "TraceHeap",
            help = "Report each allocation, move and release of a heap object on standard error.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> TRACE_HEAP = new OptionKey<>(false);

    @Option(
            name = "PrintNodes",
            help = "Print the node tree of each function instead of running the program.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> PRINT_NODES = new OptionKey<>(false);

    @Option(
            name = "Standalone",
            help = "End as a process would: print the script's value, report a panic, and exit with a status.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> STANDALONE = new OptionKey<>(false);

    @Option(
            name = "Test",
            help = "Run the #[test] functions whose names contain the first application argument.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> TEST = new OptionKey<>(false);

    @Option(
            name = "AbortOnPanic",
            help = "End the program at a panic, without unwinding.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> ABORT_ON_PANIC = new OptionKey<>(false);

    @Option(
            name = "FlushLines",
            help = "Flush standard output after each line, as a terminal needs.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> FLUSH_LINES = new OptionKey<>(false);

    @Option(
            name = "Terminals",
            help = "The numbers of the standard streams that are terminals.",
            usageSyntax = "012",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<String> TERMINALS = new OptionKey<>("");

    @Option(
            name = "Colour",
            help = "Colour diagnostics for a terminal.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> COLOUR = new OptionKey<>(false);

    private Settings() {}

    /** Gives an edition's year back, or throws an {@link IllegalArgumentException} that names the years there are. */
    public static String edition(String year) {
        if (!year.matches("2015|2018|2021|2024")) {
            throw new IllegalArgumentException(
                    "there is no edition `" + year + "`: there are 2015, 2018, 2021 and 2024");
        }
        return year;
    }

    public static OptionDescriptors descriptors() {
        return new SettingsOptionDescriptors();
    }

    /** What the launcher has left in the polyglot bindings; null if it has not, or if a host runs the context. */
    public static <T> @Nullable T fromLauncher(Env env, String binding, Class<T> type) {
        Object bound = env.getOptions().get(STANDALONE) && env.isPolyglotBindingsAccessAllowed()
                ? env.importSymbol(binding)
                : null;
        return bound != null && env.isHostObject(bound) && type.isInstance(env.asHostObject(bound))
                ? type.cast(env.asHostObject(bound))
                : null;
    }
}
