package org.rustlike.launcher;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;

/** Tells the line editor where an input ends, and which word the cursor is in. */
final class InputSplitter implements org.jline.reader.Parser {
    private record Line(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE
                && !line.startsWith(":")
                && !line.endsWith("\n")
                && syntaxErrors(finished(line)).stream().anyMatch(Diagnostic::isIncompleteInput)) {
            throw new EOFError(-1, -1, "the input goes on");
        }
        int start = cursor;
        while (start > 0 && Character.isJavaIdentifierPart(line.charAt(start - 1))) {
            start--;
        }
        return new Line(line, cursor, line.substring(start, cursor));
    }

    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    /** The input, with the final semicolon if that is all it lacks. */
    static String finished(String input) {
        return !syntaxErrors(input).isEmpty() && syntaxErrors(input + ";").isEmpty() ? input + ";" : input;
    }

    private static List<Diagnostic> syntaxErrors(String input) {
        Diagnostics diagnostics = new Diagnostics(Integer.MAX_VALUE);
        Parser.parseScript(new SourceFile("input", input), ParseSession.plain(diagnostics));
        return diagnostics.errors();
    }
}
