package example.rules;

import org.graalvm.polyglot.HostAccess;

/** What a rule prices. Only what is exported can be seen by a script. */
public record Order(
        @HostAccess.Export String sku,
        @HostAccess.Export int quantity,
        @HostAccess.Export Tier tier) {
    /** How good a customer placed the order. */
    public enum Tier {
        REGULAR,
        GOLD
    }
}
