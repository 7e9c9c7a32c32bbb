package org.rustlike.lowering.source;

import com.oracle.truffle.api.source.Source;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.error.Site;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/** Finds Truffle's source for each of the front end's files, so that errors and tools can name a place. */
public final class SourceMap {
    private final IdentityHashMap<SourceFile, Source> sources = new IdentityHashMap<>();

    /** {@code file} is the front end's view of {@code source}. A module's file gets a source when it is first needed. */
    public SourceMap(SourceFile file, Source source) {
        sources.put(file, source);
    }

    /** Adds the next input of an interactive session. */
    public synchronized void add(SourceFile file, Source source) {
        sources.put(file, source);
    }

    /** The place in the user's code that a span stands for; null if it is the library's. */
    public synchronized @Nullable Site site(Span span) {
        Span place = span.userSpan();
        SourceFile file = place.file();
        if (file.isInternal()) {
            return null;
        }
        Source source = sources.computeIfAbsent(
                file,
                module -> Source.newBuilder(LanguageBase.ID, module.text(), module.name())
                        .build());
        return new Site(source, place.start(), place.end());
    }
}
