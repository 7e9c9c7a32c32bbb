package org.rustlike.launcher.build;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.SourceFile;

/** The manifest between two lines of dashes at the top of a lone file. */
public final class Frontmatter {
    private static final Pattern FORM = Pattern.compile(
            "\\A\uFEFF?(?:#!(?!\\[)[^\\n]*\\n)?\\s*?^((-{3,})[ \\t]*(?:cargo)?[ \\t]*\\r?\\n(.*?)^\\2[ \\t]*\\r?$)",
            Pattern.DOTALL | Pattern.MULTILINE | Pattern.UNIX_LINES);

    private Frontmatter() {}

    /** The manifest, after as many empty lines as keep its own in their places; null if the file has none. */
    public static @Nullable String manifestOf(SourceFile file) {
        Matcher found = FORM.matcher(file.text());
        return found.lookingAt() ? "\n".repeat(file.line(found.start(3)) - 1) + found.group(3) : null;
    }

    /** The file with blanks in place of its manifest. */
    static SourceFile without(SourceFile file) {
        Matcher found = FORM.matcher(file.text());
        return !found.lookingAt()
                ? file
                : new SourceFile(
                        file.name(),
                        file.text().substring(0, found.start(1))
                                + found.group(1).replaceAll("[^\n]", " ")
                                + file.text().substring(found.end(1)),
                        file.origin());
    }
}
