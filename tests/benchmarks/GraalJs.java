import java.io.File;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs one JavaScript file on GraalJS, for the benchmark's comparison. */
public final class GraalJs {
    private GraalJs() {}

    public static void main(String[] arguments) throws java.io.IOException {
        try (Context context = Context.create("js")) {
            context.eval(Source.newBuilder("js", new File(arguments[0])).build());
        }
    }
}
