package org.rustlike.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rustlike.source.SourceFile;

/** Renders diagnostics for people, in rustc's layout. */
public final class TextRenderer {
    private static final int MAX_LINE = 140;
    private static final int CONTEXT_BEFORE_CARET = 50;
    private static final String ELLIPSIS = "...";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";
    private static final String BOLD = "1";

    /** An annotation's columns on the screen. */
    private record Underline(int from, int to, String text, boolean primary) {}

    private final boolean colour;

    public TextRenderer(boolean colour) {
        this.colour = colour;
    }

    /** The diagnostics, with an empty line between them. */
    public String render(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(this::render).collect(Collectors.joining("\n"));
    }

    /** The diagnostic's lines, each with its line ending. */
    public String render(Diagnostic diagnostic) {
        String style = diagnostic.isError() ? RED : YELLOW;
        String level = (diagnostic.isError() ? "error" : "warning")
                + (diagnostic.code() == null ? "" : "[" + diagnostic.code() + "]");
        StringBuilder out = new StringBuilder(
                paint(style, level) + paint(BOLD, ": " + DisplayText.visible(diagnostic.message())) + "\n");
        Map<SourceFile, List<Annotation>> byFile = new LinkedHashMap<>();
        int lastLine = 1;
        for (Annotation annotation : Annotation.of(diagnostic)) {
            byFile.computeIfAbsent(annotation.span().file(), file -> new ArrayList<>())
                    .add(annotation);
            lastLine = Math.max(lastLine, annotation.span().line());
        }
        String margin = " ".repeat(String.valueOf(lastLine).length());
        for (List<Annotation> annotations : byFile.values()) {
            Annotation first = annotations.getFirst();
            out.append(margin)
                    .append(paint(BLUE, first.primary() ? "--> " : "::: "))
                    .append(DisplayText.visible(first.span().toString()))
                    .append('\n');
            if (!first.span().file().text().isEmpty()) {
                snippet(annotations, margin, style, out);
            }
        }
        List<Diagnostic.Remark> remarks = new ArrayList<>(diagnostic.remarks());
        if (diagnostic.lint() != null) {
            remarks.add(new Diagnostic.Remark("note", "`#[allow(" + diagnostic.lint() + ")]` turns this off"));
        }
        if (!remarks.isEmpty()) {
            out.append(margin).append(paint(BLUE, " |")).append('\n');
        }
        for (Diagnostic.Remark remark : remarks) {
            String text = DisplayText.visible(remark.text()).replace("\n", "\n" + margin + "         ");
            out.append(margin)
                    .append(paint(BLUE, " = "))
                    .append(paint(BOLD, remark.level()))
                    .append(": ")
                    .append(text)
                    .append('\n');
        }
        return out.toString();
    }

    private void snippet(List<Annotation> annotations, String margin, String style, StringBuilder out) {
        SourceFile file = annotations.getFirst().span().file();
        Map<Integer, List<Annotation>> byLine = new TreeMap<>();
        for (Annotation annotation : annotations) {
            byLine.computeIfAbsent(annotation.span().line(), line -> new ArrayList<>())
                    .add(annotation);
        }
        out.append(margin).append(paint(BLUE, " |")).append('\n');
        int previous = 0;
        for (Map.Entry<Integer, List<Annotation>> entry : byLine.entrySet()) {
            int line = entry.getKey();
            if (previous > 0 && line == previous + 2) {
                quote(file, line - 1, List.of(), margin, out);
            } else if (previous > 0 && line > previous + 2) {
                out.append(paint(BLUE, ELLIPSIS)).append('\n');
            }
            underline(quote(file, line, entry.getValue(), margin, out), margin, style, out);
            previous = line;
        }
    }

    /** Writes a source line, cut around its first annotation if it is long, and returns where the annotations fall. */
    private List<Underline> quote(
            SourceFile file, int line, List<Annotation> annotations, String margin, StringBuilder out) {
        String text = file.lineText(line);
        int lineStart = file.lineStart(line);
        int focus = annotations.isEmpty() ? 0 : annotations.getFirst().span().start() - lineStart;
        int from = text.length() <= MAX_LINE
                ? 0
                : characterStart(text, Math.clamp(focus - (long) CONTEXT_BEFORE_CARET, 0, text.length()));
        int to = characterStart(text, Math.min(text.length(), from + MAX_LINE));
        String lead = from > 0 ? ELLIPSIS : "";
        String number = String.valueOf(line);
        String shown = lead + DisplayText.visible(text.substring(from, to)) + (to < text.length() ? ELLIPSIS : "");
        out.append(paint(BLUE, margin.substring(number.length()) + number + " |"))
                .append(shown.isEmpty() ? "" : " " + shown)
                .append('\n');
        List<Underline> underlines = new ArrayList<>();
        for (Annotation annotation : annotations) {
            int start = Math.clamp(annotation.span().start() - (long) lineStart, from, to);
            int end = Math.clamp(annotation.span().end() - (long) lineStart, start, to);
            int column = lead.length() + DisplayText.width(text.substring(from, start));
            underlines.add(new Underline(
                    column,
                    column + Math.max(1, DisplayText.width(text.substring(start, end))),
                    DisplayText.visible(annotation.text()),
                    annotation.primary()));
        }
        return underlines;
    }

    private static int characterStart(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    /** Writes the marks under a line: the rightmost label beside them, and the others hanging below. */
    private void underline(List<Underline> underlines, String margin, String style, StringBuilder out) {
        char[] marks =
                new char[underlines.stream().mapToInt(Underline::to).max().orElse(0)];
        Arrays.fill(marks, ' ');
        for (Underline underline : underlines.reversed()) {
            Arrays.fill(marks, underline.from, underline.to, underline.primary ? '^' : '-');
        }
        List<Underline> hanging = new ArrayList<>(underlines.stream()
                .filter(underline -> !underline.text.isEmpty())
                .sorted(Comparator.comparingInt(Underline::from))
                .toList());
        String gutter = margin + paint(BLUE, " | ");
        out.append(gutter).append(paintMarks(new String(marks), style));
        if (!hanging.isEmpty() && hanging.getLast().to == marks.length) {
            out.append(' ').append(label(hanging.removeLast(), style));
        }
        out.append('\n');
        if (!hanging.isEmpty()) {
            out.append(gutter)
                    .append(paint(BLUE, bars(hanging, hanging.getLast().from + 1)))
                    .append('\n');
        }
        while (!hanging.isEmpty()) {
            Underline last = hanging.removeLast();
            out.append(gutter)
                    .append(paint(BLUE, bars(hanging, last.from)))
                    .append(label(last, style))
                    .append('\n');
        }
    }

    private static String bars(List<Underline> hanging, int width) {
        char[] row = " ".repeat(width).toCharArray();
        for (Underline underline : hanging) {
            if (underline.from < width) {
                row[underline.from] = '|';
            }
        }
        return new String(row);
    }

    private String paintMarks(String marks, String style) {
        return colour ? marks.replaceAll("\\^+", paint(style, "$0")).replaceAll("-+", paint(BLUE, "$0")) : marks;
    }

    private String label(Underline underline, String style) {
        return paint(underline.primary ? style : BLUE, underline.text);
    }

    private String paint(String style, String text) {
        return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }
}
