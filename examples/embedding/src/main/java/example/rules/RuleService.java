package example.rules;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Keeps its users' pricing rules: checks each when it is saved, and runs it under limits, from any thread. */
public final class RuleService implements AutoCloseable {
    /** A rule was rejected, refused an order, or broke a limit. The message is fit for the rule's author. */
    public static final class RuleException extends Exception {
        private static final long serialVersionUID = 1;

        RuleException(String message) {
            super(message);
        }
    }

    private static final Map<String, String> LIMITS = Map.of(
            "rustlike.Timeout",
            "10s",
            "rustlike.MaxHeap",
            "1MB",
            "rustlike.MaxCallDepth",
            "100",
            "rustlike.MaxOutput",
            "4KB");

    /** The engine holds the checked and compiled code, which all contexts share. */
    private final Engine engine = Engine.newBuilder("rustlike")
            .option("engine.WarnInterpreterOnly", "false")
            .build();

    private final Map<String, Source> rules = new ConcurrentHashMap<>();
    private final Map<String, Integer> listPrices;

    public RuleService(Map<String, Integer> listPrices) {
        this.listPrices = Map.copyOf(listPrices);
    }

    /** Checks a rule without running it, and keeps it if it is sound. */
    public void save(String name, String code) throws RuleException {
        Source source = Source.newBuilder("rustlike", code, name).buildLiteral();
        try (Context context = open()) {
            context.parse(source);
        } catch (PolyglotException e) {
            throw new RuleException(e.getMessage());
        }
        rules.put(name, source);
    }

    /** The price of an order in cents, by a saved rule. A context of its own leaves nothing behind for the next order. */
    public long price(String rule, Order order) throws RuleException {
        try (Context context = open()) {
            context.eval(rules.get(rule));
            return context.getBindings("rustlike").invokeMember("price", order).asLong();
        } catch (PolyglotException e) {
            throw new RuleException(e.getMessage());
        } catch (IllegalArgumentException | UnsupportedOperationException | ClassCastException e) {
            throw new RuleException("a rule needs a `fn price(order: &Order)` that gives a number: " + e.getMessage());
        }
    }

    private Context open() {
        Context context =
                Context.newBuilder("rustlike").engine(engine).options(LIMITS).build();
        context.getBindings("rustlike")
                .putMember("list_price", (ProxyExecutable) arguments -> listPrice(arguments[0].asString()));
        return context;
    }

    private int listPrice(String sku) {
        Integer price = listPrices.get(sku);
        if (price == null) {
            throw new IllegalArgumentException("there is no product " + sku);
        }
        return price;
    }

    @Override
    public void close() {
        engine.close();
    }
}
