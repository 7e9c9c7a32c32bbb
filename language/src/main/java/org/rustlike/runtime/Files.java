package org.rustlike.runtime;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A context's files, reached through its {@link Env}. A negative result is one of Linux's error numbers, negated. */
public final class Files {
    static final int OTHER = 5;
    private static final int NOT_FOUND = 2;
    private static final int BAD_HANDLE = 9;
    private static final int REFUSED = 13;
    private static final int EXISTS = 17;
    private static final int NOT_A_FOLDER = 20;
    private static final int IS_A_FOLDER = 21;
    private static final int INVALID = 22;
    private static final int NOT_EMPTY = 39;

    /** In the order of the bits of {@code file_open}'s flags. */
    private static final List<OpenOption> OPEN_FLAGS = List.of(
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.APPEND,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.CREATE,
            StandardOpenOption.CREATE_NEW);

    private interface Action<T> {
        long on(T target) throws IOException;
    }

    private final Env env;
    private final Map<Long, SeekableByteChannel> open = new HashMap<>();
    private long nextHandle = 3;
    private String lastText = "";

    Files(Env env) {
        this.env = env;
    }

    /** The answer of the latest operation that gives text. */
    public String lastText() {
        return lastText;
    }

    public long open(String path, long flags) {
        Set<OpenOption> options = new HashSet<>();
        for (int bit = 0; bit < OPEN_FLAGS.size(); bit++) {
            if ((flags >> bit & 1) != 0) {
                options.add(OPEN_FLAGS.get(bit));
            }
        }
        if (options.contains(StandardOpenOption.APPEND)) {
            // Java has no channel that both reads and appends.
            options.remove(StandardOpenOption.READ);
        }
        return onPath(path, file -> {
            open.put(nextHandle, file.newByteChannel(options));
            return nextHandle++;
        });
    }

    public long close(long handle) {
        return onHandle(handle, channel -> {
            open.remove(handle);
            channel.close();
            return 0;
        });
    }

    void closeAll() {
        for (long handle : List.copyOf(open.keySet())) {
            close(handle);
        }
    }

    public long read(long handle, Slice buffer) {
        return onHandle(handle, channel -> Math.max(0, channel.read(wrap(buffer))));
    }

    public long write(long handle, Slice bytes) {
        return onHandle(handle, channel -> channel.write(wrap(bytes)));
    }

    public long seek(long handle, long from, long offset) {
        return onHandle(handle, channel -> {
            long base = from == 0 ? 0 : from == 1 ? channel.position() : channel.size();
            return channel.position(base + offset).position();
        });
    }

    public long length(long handle) {
        return onHandle(handle, SeekableByteChannel::size);
    }

    public long setLength(long handle, long length) {
        return onHandle(handle, channel -> {
            long position = channel.position();
            if (length > channel.size()) {
                channel.position(length - 1).write(ByteBuffer.allocate(1));
            }
            channel.truncate(length).position(position);
            return 0;
        });
    }

    public long kind(String path, boolean followLinks) {
        LinkOption[] links = followLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
        return onPath(path, file -> {
            if (file.getAttribute(TruffleFile.IS_REGULAR_FILE, links)) {
                return 0;
            }
            return file.isDirectory(links) ? 1 : !followLinks && file.isSymbolicLink() ? 2 : 3;
        });
    }

    public long size(String path) {
        return onPath(path, file -> file.size());
    }

    public long modified(String path) {
        return onPath(path, file -> file.getLastModifiedTime().to(TimeUnit.NANOSECONDS));
    }

    public long createFolder(String path) {
        return onPath(path, file -> {
            file.createDirectory();
            return 0;
        });
    }

    public long remove(String path, boolean folder) {
        return onPath(path, file -> {
            if (file.getAttribute(TruffleFile.IS_DIRECTORY, LinkOption.NOFOLLOW_LINKS) != folder) {
                return folder ? -NOT_A_FOLDER : -IS_A_FOLDER;
            }
            file.delete();
            return 0;
        });
    }

    public long rename(String from, String to) {
        return onPath(from, file -> {
            file.move(env.getPublicTruffleFile(to), StandardCopyOption.REPLACE_EXISTING);
            return 0;
        });
    }

    public long setCurrentFolder(String path) {
        return onPath(path, file -> {
            env.setCurrentWorkingDirectory(file.getCanonicalFile());
            return 0;
        });
    }

    public long list(String path) {
        return onPath(
                path,
                file -> answer(file.list().stream()
                        .map(entry -> entry.getName() + "\0")
                        .sorted()
                        .collect(Collectors.joining())));
    }

    public long canonical(String path) {
        return onPath(path, file -> answer(file.getCanonicalFile().getPath()));
    }

    public long currentFolder() {
        return canonical(".");
    }

    public long temporaryFolder() {
        return env.isFileIOAllowed()
                ? answer(env.getEnvironment().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")))
                : -REFUSED;
    }

    private long answer(String text) {
        lastText = text;
        return 0;
    }

    private static ByteBuffer wrap(Slice slice) {
        return ByteBuffer.wrap(slice.bytes(), slice.offset(), slice.length());
    }

    private long onPath(String path, Action<TruffleFile> action) {
        return path.isEmpty() ? -NOT_FOUND : attempt(path, name -> action.on(env.getPublicTruffleFile(name)));
    }

    private long onHandle(long handle, Action<SeekableByteChannel> action) {
        SeekableByteChannel channel = open.get(handle);
        return channel == null ? -BAD_HANDLE : attempt(channel, action);
    }

    private static <T> long attempt(T target, Action<T> action) {
        try {
            return action.on(target);
        } catch (IOException e) {
            return -errorNumber(e);
        } catch (SecurityException e) {
            return -REFUSED;
        } catch (NonReadableChannelException | NonWritableChannelException e) {
            return -BAD_HANDLE;
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            return -INVALID;
        }
    }

    private static int errorNumber(IOException failure) {
        return switch (failure) {
            case NoSuchFileException e -> NOT_FOUND;
            case AccessDeniedException e -> REFUSED;
            case FileAlreadyExistsException e -> EXISTS;
            case NotDirectoryException e -> NOT_A_FOLDER;
            case DirectoryNotEmptyException e -> NOT_EMPTY;
            default -> {
                // Java has no exception for these two, and passes on the system's words.
                String reason = String.valueOf(failure.getMessage());
                yield reason.endsWith("Is a directory")
                        ? IS_A_FOLDER
                        : reason.endsWith("Not a directory") ? NOT_A_FOLDER : OTHER;
            }
        };
    }
}
