package org.rustlike.language;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.CheckResult;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.runtime.limits.CompilerThreads;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.source.SourceFile;

/** The check of {@code rlk}'s program, which runs on a second core while Truffle starts on the first. */
public final class EarlyCheck {
    /** The polyglot binding through which the launcher hands it to the language. */
    public static final String BINDING = "rustlike.check";

    private final SourceFile file;
    private final Supplier<CheckResult> result;

    public EarlyCheck(SourceFile file, CheckOptions options) {
        this.file = file;
        this.result = new CompilerThreads().start(() -> new Checker(new Library()).check(file, options))::await;
    }

    /** For a project's program, which the launcher has checked with its dependencies. */
    public EarlyCheck(SourceFile file, CheckResult result) {
        this.file = file;
        this.result = () -> result;
    }

    /** Takes the check that the launcher has left for a context's first source; null if there is none. */
    static @Nullable EarlyCheck take(Env env) {
        EarlyCheck check = Settings.fromLauncher(env, BINDING, EarlyCheck.class);
        if (check != null) {
            env.exportSymbol(BINDING, null);
        }
        return check;
    }

    SourceFile file() {
        return file;
    }

    CheckResult result() {
        return result.get();
    }
}
