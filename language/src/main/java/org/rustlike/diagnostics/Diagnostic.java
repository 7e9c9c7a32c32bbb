package org.rustlike.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** An error or warning as data, built fluently and then given to {@link Diagnostics#report}. */
public final class Diagnostic {
    /** The code of valid Rust that RustLike does not cover. */
    public static final String UNSUPPORTED = "unsupported";

    /** A name can be as long as a file, and many messages can quote it. */
    private static final int MAX_TEXT = 2000;

    /** Whether a diagnostic stops the program from running. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Text attached to a place other than the primary one. */
    public record Label(Span span, String text) {}

    /** A closing line; its level is {@code note} or {@code help}. */
    public record Remark(String level, String text) {}

    private Severity severity;
    private final @Nullable String code;
    private final @Nullable String lint;
    private final String message;
    private final Span span;
    private String primaryLabel = "";
    private final List<Label> labels = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private boolean incompleteInput;
    private boolean fatal;

    private Diagnostic(Severity severity, @Nullable String code, @Nullable String lint, String message, Span span) {
        this.severity = severity;
        this.code = code;
        this.lint = lint;
        this.message = shortened(message);
        this.span = span;
    }

    /** An error with rustc's code, such as {@code E0308}, or without one. */
    public static Diagnostic error(@Nullable String code, String message, Span span) {
        return new Diagnostic(Severity.ERROR, code, null, message, span);
    }

    public static Diagnostic warning(String lintName, String message, Span span) {
        return new Diagnostic(Severity.WARNING, null, lintName, message, span);
    }

    /** A lint that has a code, and is an error unless it is allowed. */
    public static Diagnostic deniedLint(String code, String lintName, String message, Span span) {
        return new Diagnostic(Severity.ERROR, code, lintName, message, span);
    }

    /** Refuses valid Rust; {@code feature} is a noun phrase, such as "raw pointers". */
    public static Diagnostic unsupported(String feature, Span span) {
        return error(UNSUPPORTED, "RustLike does not support " + feature, span);
    }

    private static String shortened(String text) {
        return text.length() <= MAX_TEXT ? text : text.substring(0, text.offsetByCodePoints(MAX_TEXT, -1)) + "...";
    }

    /** Sets the text under the primary span. */
    public Diagnostic label(String text) {
        primaryLabel = shortened(text);
        return this;
    }

    public Diagnostic label(Span where, String text) {
        labels.add(new Label(where, shortened(text)));
        return this;
    }

    public Diagnostic note(String text) {
        remarks.add(new Remark("note", shortened(text)));
        return this;
    }

    public Diagnostic help(String text) {
        remarks.add(new Remark("help", shortened(text)));
        return this;
    }

    /** Turns a lint's warning into an error. */
    public Diagnostic denied() {
        severity = Severity.ERROR;
        return this;
    }

    /** Turns a lint's error into a warning. */
    public Diagnostic onlyWarned() {
        severity = Severity.WARNING;
        return this;
    }

    /** Says that more input could mend this error. */
    public Diagnostic incompleteInput() {
        incompleteInput = true;
        return this;
    }

    /** Says that the structure of the file is unknown from here on, so that rustc would report nothing after this. */
    public Diagnostic fatal() {
        fatal = true;
        return this;
    }

    public boolean isFatal() {
        return fatal;
    }

    public Severity severity() {
        return severity;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public @Nullable String code() {
        return code;
    }

    public @Nullable String lint() {
        return lint;
    }

    public String message() {
        return message;
    }

    public Span span() {
        return span;
    }

    public String primaryLabel() {
        return primaryLabel;
    }

    public List<Label> labels() {
        return Collections.unmodifiableList(labels);
    }

    public List<Remark> remarks() {
        return Collections.unmodifiableList(remarks);
    }

    public boolean isIncompleteInput() {
        return incompleteInput;
    }

    @Override
    public String toString() {
        return span.userSpan() + ": " + (isError() ? "error" : "warning") + (code == null ? "" : "[" + code + "]")
                + ": " + message;
    }
}
