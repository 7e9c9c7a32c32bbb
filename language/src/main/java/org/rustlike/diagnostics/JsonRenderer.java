package org.rustlike.diagnostics;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/** Renders a diagnostic for tools, as one line of JSON in rustc's shape. */
public final class JsonRenderer {
    private JsonRenderer() {}

    public static String render(Diagnostic diagnostic) {
        String code = diagnostic.code() != null ? diagnostic.code() : diagnostic.lint();
        return "{\"$message_type\":\"diagnostic\",\"message\":" + string(diagnostic.message())
                + ",\"code\":" + (code == null ? "null" : "{\"code\":" + string(code) + ",\"explanation\":null}")
                + ",\"level\":" + string(diagnostic.isError() ? "error" : "warning")
                + ",\"spans\":" + array(Annotation.of(diagnostic), JsonRenderer::span)
                + ",\"children\":" + array(diagnostic.remarks(), JsonRenderer::child)
                + ",\"rendered\":" + string(new TextRenderer(false).render(diagnostic)) + "}";
    }

    private static String child(Diagnostic.Remark remark) {
        return "{\"message\":" + string(remark.text()) + ",\"code\":null,\"level\":" + string(remark.level())
                + ",\"spans\":[],\"children\":[],\"rendered\":null}";
    }

    private static String span(Annotation annotation) {
        Span span = annotation.span();
        SourceFile file = span.file();
        int lastLine = file.line(span.end());
        List<Integer> lines =
                IntStream.rangeClosed(span.line(), lastLine).boxed().toList();
        return "{\"file_name\":" + string(file.name()) + ",\"byte_start\":" + bytesBefore(file, span.start())
                + ",\"byte_end\":" + bytesBefore(file, span.end())
                + ",\"line_start\":" + span.line() + ",\"line_end\":" + lastLine + ",\"column_start\":" + span.column()
                + ",\"column_end\":" + file.column(span.end())
                + ",\"is_primary\":" + annotation.primary() + ",\"text\":" + array(lines, line -> line(span, line))
                + ",\"label\":" + (annotation.text().isEmpty() ? "null" : string(annotation.text()))
                + ",\"suggested_replacement\":null,\"suggestion_applicability\":null,\"expansion\":null}";
    }

    private static String line(Span span, int line) {
        String text = span.file().lineText(line);
        int start = line == span.line() ? span.column() : 1;
        int end = line == span.file().line(span.end())
                ? span.file().column(span.end())
                : text.codePointCount(0, text.length()) + 1;
        return "{\"text\":" + string(text) + ",\"highlight_start\":" + start + ",\"highlight_end\":" + end + "}";
    }

    private static int bytesBefore(SourceFile file, int offset) {
        return file.text().substring(0, offset).getBytes(StandardCharsets.UTF_8).length;
    }

    private static <T> String array(List<T> elements, Function<T, String> element) {
        return elements.stream().map(element).collect(Collectors.joining(",", "[", "]"));
    }

    private static String string(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (DisplayText.isControl(c)) {
                out.append(String.format("\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
