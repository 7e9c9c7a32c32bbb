package org.rustlike.source;

import org.jspecify.annotations.Nullable;

/** A range of UTF-16 offsets in a file, with the hygiene mark of the macro expansion that produced it, if any. */
public record Span(
        SourceFile file, int start, int end, @Nullable Mark mark) {
    public Span(SourceFile file, int start, int end) {
        this(file, start, end, null);
    }

    /**
     * The span that covers this one and {@code other}. Where a macro's body and its argument meet, no such range
     * exists, and the part written in the macro's body stands for the whole.
     */
    public Span to(Span other) {
        if (file == other.file && mark == other.mark) {
            return new Span(file, Math.min(start, other.start), Math.max(end, other.end), mark);
        }
        return other.expansionDepth() > expansionDepth() ? other : this;
    }

    /** This span, or the call in the user's code of the library macro that produced it. */
    public Span userSpan() {
        Span span = this;
        while (span.mark != null && span.file.isInternal()) {
            span = span.mark.expansion().callSite();
        }
        return span;
    }

    /** The outermost macro call that led to this span; the span itself if no macro did. */
    public Span outermostCall() {
        Span span = this;
        while (span.mark != null) {
            span = span.mark.expansion().callSite();
        }
        return span;
    }

    public boolean covers(Span inner) {
        return file == inner.file && start <= inner.start && inner.end <= end;
    }

    public Span withMark(@Nullable Mark newMark) {
        return new Span(file, start, end, newMark);
    }

    /** The empty span at this one's start. */
    public Span atStart() {
        return new Span(file, start, start, mark);
    }

    /** The empty span at this one's end. */
    public Span atEnd() {
        return new Span(file, end, end, mark);
    }

    /** The edition of the code that wrote this, which may be a macro of another crate. */
    public Edition edition() {
        return file.origin().edition();
    }

    public int line() {
        return file.line(start);
    }

    public int column() {
        return file.column(start);
    }

    /** The source text under this span. */
    public String text() {
        return file.text().substring(start, end);
    }

    private int expansionDepth() {
        return mark == null ? -1 : mark.expansion().depth();
    }

    @Override
    public String toString() {
        return file.name() + ":" + line() + ":" + column();
    }
}
