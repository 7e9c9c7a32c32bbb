package org.rustlike.launcher.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;

/** Runs a process to its end for a build script. The library's {@code process::Command} calls it through a polyglot binding. */
record ChildProcesses(StandInCompiler compiler) implements ProxyExecutable {
    static final String BINDING = "rustlike.processes";

    /** A process's exit status, and all that it wrote. */
    static final class Ended {
        private final int status;
        private final byte[] out;
        private final byte[] err;

        Ended(int status, byte[] out, byte[] err) {
            this.status = status;
            this.out = out;
            this.err = err;
        }
    }

    /** Takes the program with its arguments, the variables as {@code name=value}, the folder, and the input. Gives null if it cannot start. */
    @Override
    public @Nullable Object execute(Value... request) {
        List<String> command = List.of(request[0].as(String[].class));
        Path folder = Path.of(request[2].asString());
        byte[] input = new byte[(int) request[3].getArraySize()];
        for (int i = 0; i < input.length; i++) {
            input[i] = (byte) request[3].getArrayElement(i).asInt();
        }
        try {
            Ended ended = command.getFirst().equals(StandInCompiler.NAME)
                    ? compiler.run(command.subList(1, command.size()), input, folder)
                    : run(command, request[1].as(String[].class), folder, input);
            return ProxyObject.fromMap(
                    Map.of("status", ended.status, "out", unsigned(ended.out), "err", unsigned(ended.err)));
        } catch (IOException cannotStart) {
            return null;
        }
    }

    private static int[] unsigned(byte[] bytes) {
        int[] numbers = new int[bytes.length];
        Arrays.setAll(numbers, i -> Byte.toUnsignedInt(bytes[i]));
        return numbers;
    }

    /** The streams are files, so that neither side can block the other. */
    private static Ended run(List<String> command, String[] variables, Path folder, byte[] input) throws IOException {
        Path in = Files.write(Files.createTempFile("rlk", ".in"), input);
        Path out = Files.createTempFile("rlk", ".out");
        Path err = Files.createTempFile("rlk", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().clear();
            for (String variable : variables) {
                String[] parts = variable.split("=", 2);
                builder.environment().put(parts[0], parts[1]);
            }
            return new Ended(
                    builder.start().onExit().join().exitValue(), Files.readAllBytes(out), Files.readAllBytes(err));
        } finally {
            for (Path file : List.of(in, out, err)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
