package org.rustlike.runtime;

import java.util.List;
import com.oracle.truffle.api.Option;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;

/** The language's options. */
@Option.Group("rustlike")
public final class Settings {
    @Option(name = "TraceHeap", help = "Report each allocation, move and release of a heap object on standard error.", category = OptionCategory.USER, stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> TRACE_HEAP = new OptionKey<>(false);

    @Option(name = "PrintNodes", help = "Print the node tree of each function instead of running the program.", category = OptionCategory.EXPERT, stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> PRINT_NODES = new OptionKey<>(false);

    @Option(name = "Standalone", help = "End as a process would: print the script's value, report a panic, and exit with a status.", category = OptionCategory.EXPERT, stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> STANDALONE = new OptionKey<>(false);

    @Option(name = "Test", help = "Run the #[test] functions whose names contain the first application argument.", category = OptionCategory.EXPERT, stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> TEST = new OptionKey<>(false);

    @Option(name = "FlushLines", help = "Flush standard output after each line, as a terminal needs.", category = OptionCategory.EXPERT, stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> FLUSH_LINES = new OptionKey<>(false);

    @Option(name = "Colour", help = "Colour diagnostics for a terminal.", category = OptionCategory.EXPERT, stability = OptionStability.STABLE)
    public static final OptionKey<Boolean> COLOUR = new OptionKey<>(false);

    /** The options that shape the code, which contexts must agree on to share it. */
    public static final List<OptionKey<Boolean>> CODE_SHAPING = List.of(TRACE_HEAP, TEST, COLOUR);

    private Settings() {}

    public static OptionDescriptors descriptors() { return new SettingsOptionDescriptors(); }
}
