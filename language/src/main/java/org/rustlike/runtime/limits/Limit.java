package org.rustlike.runtime.limits;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionType;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Stop;

/**
 * The value of an option such as {@code Timeout}: an amount in nanoseconds, bytes or calls, and the text that the user
 * wrote, for messages.
 */
public record Limit(long amount, String text) {
    private static final Limit NONE = new Limit(Long.MAX_VALUE, "none");

    /** An option whose value is a whole number and then one of {@code units}, in any case. */
    static OptionKey<Limit> option(String example, Map<String, Long> units) {
        return new OptionKey<>(NONE, new OptionType<>("Limit", text -> parse(text, example, units)));
    }

    private static Limit parse(String text, String example, Map<String, Long> units) {
        if (text.equals(NONE.text)) {
            return NONE;
        }
        int digits = (int) text.chars().takeWhile(c -> c >= '0' && c <= '9').count();
        Long unit = units.get(text.substring(digits).strip().toLowerCase(Locale.ROOT));
        if (digits == 0 || unit == null) {
            throw new IllegalArgumentException("`" + text + "` is no limit; write it as in `" + example + "`");
        }
        BigInteger amount = new BigInteger(text.substring(0, digits)).multiply(BigInteger.valueOf(unit));
        return new Limit(amount.min(BigInteger.valueOf(Long.MAX_VALUE / 2)).longValue(), text);
    }

    public boolean isSet() {
        return amount != Long.MAX_VALUE;
    }

    @TruffleBoundary
    Stop exceeded(String option, String problem, @Nullable Node node) {
        return Stop.atLimit(option, problem + ": the limit is rustlike." + option + "=" + text, node);
    }

    @Override
    public String toString() {
        return text;
    }
}
