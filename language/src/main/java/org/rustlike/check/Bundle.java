package org.rustlike.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Edition;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/** A library with all that it depends on, as one file that a host loads. docs/projects.md describes the format.
 *
 * @param members each after those that it depends on, and so the library itself last
 */
public record Bundle(List<Member> members) {
    private static final int MAGIC = 'R' << 24 | 'L' << 16 | 'K' << 8 | 'B';
    private static final int VERSION = 1;

    /** One crate. {@code dependencies} are positions among the members, and {@code files} has the {@code root}. */
    public record Member(
            String name,
            String root,
            Edition edition,
            boolean proceduralMacros,
            SortedSet<String> cfg,
            SortedMap<String, Integer> dependencies,
            SortedMap<String, String> variables,
            SortedMap<String, ByteBuffer> files)
            implements ModuleFiles {
        @Override
        public byte @Nullable [] read(String file) {
            ByteBuffer bytes = files.get(file);
            return bytes == null ? null : content(bytes);
        }

        @Override
        public @Nullable String variable(String variable) {
            return variables.get(variable);
        }

        /** Whoever made the bundle has checked it, and the host that loads it vouches for its {@code unsafe}. */
        CrateData data() {
            Origin origin = Origin.of(edition).with(Privilege.UNSAFE).with(Privilege.PUBLISHED);
            return new CrateData(
                    name,
                    new SourceFile(
                            root, new String(Objects.requireNonNull(read(root)), StandardCharsets.UTF_8), origin),
                    proceduralMacros ? Dialect.PROCEDURAL_MACROS : Dialect.RUST,
                    new Cfg(cfg),
                    this);
        }
    }

    /** The name by which scripts use the library. */
    public String name() {
        return members.getLast().name;
    }

    /** The library, or the first crate on the way to it that has errors. */
    public CheckedCrate check(Checker checker) {
        List<CheckedCrate> crates = new ArrayList<>();
        for (Member member : members) {
            Map<String, CheckedCrate> dependencies = new HashMap<>();
            member.dependencies.forEach((name, position) -> dependencies.put(name, crates.get(position)));
            crates.add(checker.checkDependency(member.data(), dependencies));
            if (crates.getLast().diagnostics().stream().anyMatch(Diagnostic::isError)) {
                break;
            }
        }
        return crates.getLast();
    }

    public byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        put(out, MAGIC);
        put(out, VERSION);
        put(out, members.size());
        for (Member member : members) {
            List.of(member.name, member.root, member.edition.year()).forEach(text -> put(out, text));
            put(out, member.proceduralMacros ? 1 : 0);
            put(out, member.cfg.size());
            member.cfg.forEach(option -> put(out, option));
            put(out, member.dependencies, position -> put(out, position));
            put(out, member.variables, value -> put(out, value));
            put(out, member.files, bytes -> put(out, content(bytes)));
        }
        put(out, checksum(out.toByteArray(), out.size()));
        return out.toByteArray();
    }

    private static void put(ByteArrayOutputStream out, int number) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
    }

    private static void put(ByteArrayOutputStream out, byte[] bytes) {
        put(out, bytes.length);
        out.writeBytes(bytes);
    }

    private static void put(ByteArrayOutputStream out, String text) {
        put(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static <T> void put(ByteArrayOutputStream out, SortedMap<String, T> table, Consumer<T> putValue) {
        put(out, table.size());
        table.forEach((key, value) -> {
            put(out, key);
            putValue.accept(value);
        });
    }

    private static byte[] content(ByteBuffer file) {
        byte[] bytes = new byte[file.limit()];
        file.get(0, bytes);
        return bytes;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    /** Throws an {@link IOException} that says why the bytes are no bundle that can be read. */
    public static Bundle fromBytes(byte[] bytes) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < 4 * Integer.BYTES || in.getInt() != MAGIC) {
            throw new IOException("it is no bundle");
        }
        int version = in.getInt();
        if (version != VERSION) {
            throw new IOException(
                    "it has version " + version + " of the format, and this RustLike reads version " + VERSION);
        }
        try {
            require(in.getInt(bytes.length - Integer.BYTES) == checksum(bytes, bytes.length - Integer.BYTES));
            List<Member> members = new ArrayList<>();
            for (int count = in.getInt(); members.size() < count; ) {
                members.add(member(in, members.size()));
            }
            require(!members.isEmpty());
            return new Bundle(members);
        } catch (BufferUnderflowException | IllegalArgumentException damage) {
            throw new IOException("it is damaged or cut off", damage);
        }
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException();
        }
    }

    private static Member member(ByteBuffer in, int earlier) {
        String name = text(in);
        String root = text(in);
        Edition edition = Edition.ofYear(text(in));
        boolean procedural = in.getInt() != 0;
        Member member = new Member(
                name,
                root,
                edition,
                procedural,
                new TreeSet<>(table(in, () -> "").keySet()),
                table(in, in::getInt),
                table(in, () -> text(in)),
                table(in, () -> ByteBuffer.wrap(bytes(in))));
        require(member.files.containsKey(root)
                && member.dependencies.values().stream().allMatch(position -> position >= 0 && position < earlier));
        return member;
    }

    private static <T> SortedMap<String, T> table(ByteBuffer in, Supplier<T> value) {
        SortedMap<String, T> table = new TreeMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            table.put(text(in), value.get());
        }
        return table;
    }

    private static byte[] bytes(ByteBuffer in) {
        int length = in.getInt();
        require(length >= 0 && length <= in.remaining());
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }

    private static String text(ByteBuffer in) {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }
}
