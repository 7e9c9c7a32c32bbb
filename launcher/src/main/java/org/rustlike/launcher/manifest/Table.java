package org.rustlike.launcher.manifest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a TOML file. A value of the wrong type is an error at its line. */
public final class Table {
    private final Path file;
    private final TomlTable values;
    private final @Nullable TomlPosition position;

    private Table(Path file, TomlTable values, @Nullable TomlPosition position) {
        this.file = file;
        this.values = values;
        this.position = position;
    }

    public static Table read(Path file) {
        try {
            return parse(file, Files.readString(file));
        } catch (IOException failure) {
            throw ProjectError.of("read `" + file + "`", failure);
        }
    }

    public static Table parse(Path file, String text) {
        TomlParseResult parsed = Toml.parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (parsed.hasErrors()) {
            TomlParseError first = parsed.errors().getFirst();
            throw located(file, first.position(), "invalid TOML: " + first.getMessage());
        }
        return new Table(file, parsed, null);
    }

    private static ProjectError located(Path file, @Nullable TomlPosition at, String message) {
        return new ProjectError(
                message + "\n --> " + file + (at == null ? ":1:1" : ":" + at.line() + ":" + at.column()));
    }

    /** An error at a key, or at this table if it lacks the key. */
    public ProjectError error(String key, String message) {
        TomlPosition at = values.inputPositionOf(List.of(key));
        return located(file, at == null ? position : at, message);
    }

    /** The folder of the file, from which its paths start. */
    public Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    public SortedSet<String> keys() {
        return new TreeSet<>(values.keySet());
    }

    /** Cargo still reads a key that has underscores for its hyphens. */
    public @Nullable Object value(String key) {
        Object value = values.get(List.of(key));
        return value != null ? value : values.get(List.of(key.replace('-', '_')));
    }

    public boolean has(String key) {
        return value(key) != null;
    }

    public boolean isTable(String key) {
        return value(key) instanceof TomlTable;
    }

    private <T> @Nullable T typed(String key, Class<T> type, String noun) {
        Object value = value(key);
        if (value != null && !type.isInstance(value)) {
            throw error(key, "`" + key + "` must be " + noun);
        }
        return type.cast(value);
    }

    public @Nullable String string(String key) {
        return typed(key, String.class, "a string");
    }

    public String string(String key, String otherwise) {
        return Objects.requireNonNullElse(string(key), otherwise);
    }

    public String requiredString(String key) {
        String value = string(key);
        if (value == null) {
            throw error(key, "`" + key + "` is missing");
        }
        return value;
    }

    /** A string, read by {@code parser}, which throws an {@link IllegalArgumentException} for a wrong one. */
    public <T> T parsed(String key, String otherwise, Function<String, T> parser) {
        try {
            return parser.apply(string(key, otherwise));
        } catch (IllegalArgumentException wrong) {
            throw error(key, String.valueOf(wrong.getMessage()));
        }
    }

    public boolean flag(String key, boolean otherwise) {
        return Objects.requireNonNullElse(typed(key, Boolean.class, "`true` or `false`"), otherwise);
    }

    public long number(String key, long otherwise) {
        return Objects.requireNonNullElse(typed(key, Long.class, "a whole number"), otherwise);
    }

    /** An empty table if the key is missing. */
    public Table table(String key) {
        TomlTable table = typed(key, TomlTable.class, "a table");
        return new Table(
                file,
                table == null ? Toml.parse("") : table,
                table == null ? position : values.inputPositionOf(List.of(key)));
    }

    private <T> List<T> array(String key, Class<T> type, String noun) {
        TomlArray array = typed(key, TomlArray.class, noun);
        List<Object> items = array == null ? List.of() : array.toList();
        if (!items.stream().allMatch(type::isInstance)) {
            throw error(key, "`" + key + "` must be " + noun);
        }
        return items.stream().map(type::cast).toList();
    }

    public List<String> strings(String key) {
        return array(key, String.class, "an array of strings");
    }

    public List<Table> tables(String key) {
        return array(key, TomlTable.class, "an array of tables").stream()
                .map(table -> new Table(file, table, values.inputPositionOf(List.of(key))))
                .toList();
    }
}
