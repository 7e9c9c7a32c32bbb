package org.rustlike.lowering.source;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/** A source was rejected. The message is all its rendered errors, and the location that of the first. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class CompileError extends AbstractTruffleException {
    private final SourceSection section;
    private final boolean incomplete;

    private CompileError(String message, SourceSection section, boolean incomplete) {
        super(message);
        this.section = section;
        this.incomplete = incomplete;
    }

    /** {@code file} is the front end's view of {@code source}. */
    public static CompileError of(List<Diagnostic> errors, TextRenderer renderer, SourceFile file, Source source) {
        Span span = errors.getFirst().span().userSpan();
        Source where = span.file() == file
                ? source
                : Source.newBuilder(
                                LanguageBase.ID, span.file().text(), span.file().name())
                        .build();
        return new CompileError(
                renderer.render(errors),
                where.createSection(span.start(), span.end() - span.start()),
                errors.stream().anyMatch(Diagnostic::isIncompleteInput));
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.PARSE_ERROR;
    }

    @ExportMessage
    boolean isExceptionIncompleteSource() {
        return incomplete;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return section;
    }
}
