package org.rustlike.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.source.Edition;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.lexer.SourceDecoder;

/** Reads source files. It stops just past the size limit, which the decoder then reports. */
final class Sources {
    /** The argument that stands for standard input. */
    static final String STANDARD_INPUT = "-";

    /** The process's own files and environment, for a check that has no context. */
    static final ModuleFiles MODULES = new ModuleFiles() {
        @Override
        public byte @Nullable [] read(String name) throws IOException {
            return readModule(name);
        }

        @Override
        public @Nullable String variable(String name) {
            return System.getenv(name);
        }
    };

    private Sources() {}

    /** Whoever runs {@code rlk} trusts the program, which may therefore use {@code unsafe}. */
    static Origin origin(Edition edition) {
        return Origin.of(edition).with(Privilege.UNSAFE);
    }

    /** The edition that {@code --edition YEAR} or {@code --edition=YEAR} names; null if {@code argument} is another. */
    static @Nullable Edition editionOption(String argument, Deque<String> rest) {
        if (!argument.equals("--edition") && !argument.startsWith("--edition=")) {
            return null;
        }
        String year = argument.contains("=") ? argument.substring(argument.indexOf('=') + 1) : rest.poll();
        if (year == null) {
            throw Refusal.wrongCall("`--edition` needs an argument");
        }
        try {
            return Edition.ofYear(Settings.edition(year));
        } catch (IllegalArgumentException unknown) {
            throw Refusal.wrongCall(String.valueOf(unknown.getMessage()));
        }
    }

    /** The text of a file, or a refusal that says why it has none. */
    static SourceFile decode(String argument, Origin origin, Terminal terminal) {
        Diagnostics problems = new Diagnostics();
        SourceFile text = SourceDecoder.decode(name(argument), read(argument, terminal), origin, problems);
        if (text == null) {
            throw new Refusal(
                    new TextRenderer(terminal.wantsColour()).render(problems.all()), ExitStatus.COMPILE_ERROR);
        }
        return text;
    }

    /** What diagnostics call the source that an argument names. */
    static String name(String argument) {
        return argument.equals(STANDARD_INPUT) ? "<stdin>" : argument;
    }

    static byte[] read(String argument, Terminal terminal) {
        try {
            return argument.equals(STANDARD_INPUT)
                    ? terminal.in().readNBytes(SourceFile.MAX_BYTES + 1)
                    : readFile(Path.of(argument));
        } catch (NoSuchFileException e) {
            throw cannotOpen(argument, "there is no such file");
        } catch (AccessDeniedException e) {
            throw cannotOpen(argument, "permission denied");
        } catch (IOException | InvalidPathException e) {
            throw cannotOpen(argument, String.valueOf(e.getMessage()));
        }
    }

    private static byte @Nullable [] readModule(String name) throws IOException {
        try {
            return Files.isRegularFile(Path.of(name)) ? readFile(Path.of(name)) : null;
        } catch (InvalidPathException e) {
            throw new IOException("it is no valid path", e);
        }
    }

    private static byte[] readFile(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder, not a file");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            return stream.readNBytes(SourceFile.MAX_BYTES + 1);
        }
    }

    private static Refusal cannotOpen(String name, String reason) {
        return new Refusal("error: cannot open `" + name + "`: " + reason + "\n", ExitStatus.WRONG_CALL);
    }

    /** Whether an argument names something that can be read, such as a file or a pipe. */
    static boolean isFile(String argument) {
        File file = new File(argument);
        return file.exists() && !file.isDirectory();
    }
}
