package org.rustlike.launcher;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Java reads arguments and file names in the locale's encoding, and Linux's plain locale has only ASCII. The archive's
 * native launcher cannot choose another, so where that has lost something, the process starts again in a UTF-8 locale.
 */
final class PlainLocale {
    private static final String UTF_8_LOCALE = "C.UTF-8";
    private static final char LOST = '\uFFFD';

    private PlainLocale() {}

    /** Does not return if it starts again. */
    static void leaveIfItLosesText(String[] arguments) {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                || UTF_8_LOCALE.equals(System.getenv("LC_ALL"))
                || (String.join("", arguments) + System.getProperty("user.dir")).indexOf(LOST) < 0) {
            return;
        }
        try {
            restart(Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (Throwable ignored) {
            // The run goes on as it is, and a file that it cannot name is reported as any other.
        }
    }

    /** {@code commandLine} has a zero after each argument. */
    private static void restart(byte[] commandLine) throws Throwable {
        Arena memory = Arena.global();
        MemorySegment text = memory.allocateFrom(ValueLayout.JAVA_BYTE, commandLine);
        MemorySegment arguments = memory.allocate(ValueLayout.ADDRESS, commandLine.length + 1L);
        int count = 0;
        for (int at = 0; at < commandLine.length; at++) {
            if (at == 0 || commandLine[at - 1] == 0) {
                arguments.setAtIndex(ValueLayout.ADDRESS, count++, text.asSlice(at));
            }
        }
        function("setenv", ValueLayout.ADDRESS, ValueLayout.ADDRESS, ValueLayout.JAVA_INT)
                .invoke(memory.allocateFrom("LC_ALL"), memory.allocateFrom(UTF_8_LOCALE), 1);
        // With this set, the native launcher would take the arguments for the JVM's own.
        function("unsetenv", ValueLayout.ADDRESS).invoke(memory.allocateFrom("_JPACKAGE_LAUNCHER"));
        function("execv", ValueLayout.ADDRESS, ValueLayout.ADDRESS)
                .invoke(memory.allocateFrom("/proc/self/exe"), arguments);
    }

    @SuppressWarnings("restricted") // The C library has the only way to replace a process.
    private static MethodHandle function(String name, ValueLayout... parameters) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(
                linker.defaultLookup().findOrThrow(name), FunctionDescriptor.of(ValueLayout.JAVA_INT, parameters));
    }
}
