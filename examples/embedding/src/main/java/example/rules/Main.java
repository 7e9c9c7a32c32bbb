package example.rules;

import example.rules.RuleService.RuleException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Loads the rules in a folder, and prices a few orders by each of them on several threads. */
public final class Main {
    private static final List<Order> ORDERS = List.of(
            new Order("tea", 2, Order.Tier.REGULAR),
            new Order("pot", 12, Order.Tier.GOLD),
            new Order("urn", 1, Order.Tier.GOLD));

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        try (RuleService service = new RuleService(Map.of("tea", 450, "pot", 2000));
                ExecutorService threads = Executors.newFixedThreadPool(4);
                Stream<Path> files = Files.list(Path.of(args.length > 0 ? args[0] : "_rules"))) {
            List<Future<String>> quotes = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                String rule = file.getFileName().toString();
                try {
                    service.save(rule, Files.readString(file));
                    ORDERS.forEach(order -> quotes.add(threads.submit(() -> quote(service, rule, order))));
                } catch (RuleException e) {
                    System.out.println(rule + " was rejected:\n" + e.getMessage());
                }
            }
            for (Future<String> quote : quotes) {
                System.out.println(quote.get());
            }
        }
    }

    private static String quote(RuleService service, String rule, Order order) {
        String heading = rule + ", " + order.quantity() + " " + order.sku() + ": ";
        try {
            return heading + service.price(rule, order) + " cents";
        } catch (RuleException e) {
            return heading + e.getMessage();
        }
    }
}
