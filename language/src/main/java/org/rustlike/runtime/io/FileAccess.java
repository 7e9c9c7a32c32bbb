package org.rustlike.runtime.io;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rustlike.runtime.error.StackRoom;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.value.Slice;

/** A context's files, reached through its {@link Env}. A negative result is one of Linux's error numbers, negated. */
public final class FileAccess {
    static final int OTHER = 5;
    private static final int NOT_FOUND = 2;
    private static final int BAD_HANDLE = 9;
    private static final int REFUSED = 13;
    private static final int EXISTS = 17;
    private static final int OTHER_DEVICE = 18;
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

    /** What an open file is taken to cost the JVM, so that {@code MaxHeap} also bounds how many a script leaves open. */
    private static final int OPEN_FILE_BYTES = 4096;

    private interface Action<T> {
        long on(T target) throws IOException;
    }

    private final Env env;
    private final Heap heap;
    private final Map<Long, OpenFile> open = new ConcurrentHashMap<>();
    private final AtomicLong nextHandle = new AtomicLong(3);

    public FileAccess(Env env, Heap heap) {
        this.heap = heap;
        this.env = env;
    }

    public long open(String path, long flags) {
        Set<OpenOption> options = new HashSet<>();
        for (int bit = 0; bit < OPEN_FLAGS.size(); bit++) {
            if ((flags >> bit & 1) != 0) {
                options.add(OPEN_FLAGS.get(bit));
            }
        }
        boolean appends = options.contains(StandardOpenOption.APPEND);
        if (!makesSense(options)) {
            return -INVALID;
        }
        boolean alsoReads = appends && options.remove(StandardOpenOption.READ);
        if (appends) {
            // Only a file that is created new gets here with this, and Java refuses it.
            options.remove(StandardOpenOption.TRUNCATE_EXISTING);
        }
        heap.reserve(OPEN_FILE_BYTES, null);
        long handle = onPath(path, file -> {
            SeekableByteChannel writer = channel(file, options);
            long number = nextHandle.getAndIncrement();
            try {
                open.put(
                        number,
                        new OpenFile(
                                alsoReads ? channel(file, Set.of(StandardOpenOption.READ)) : writer, writer, appends));
            } catch (IOException | RuntimeException failure) {
                writer.close();
                throw failure;
            }
            return number;
        });
        heap.changeReserve(handle < 0 ? -OPEN_FILE_BYTES : 0);
        return handle;
    }

    /** Rust refuses these combinations, where Java would ignore a part of them. */
    private static boolean makesSense(Set<OpenOption> options) {
        if (options.contains(StandardOpenOption.APPEND)) {
            return !options.contains(StandardOpenOption.TRUNCATE_EXISTING)
                    || options.contains(StandardOpenOption.CREATE_NEW);
        }
        return options.contains(StandardOpenOption.WRITE) || options.equals(Set.of(StandardOpenOption.READ));
    }

    private SeekableByteChannel channel(TruffleFile file, Set<OpenOption> options) throws IOException {
        FileOpener opener = Settings.fromLauncher(env, FileOpener.BINDING, FileOpener.class);
        return opener == null
                ? file.newByteChannel(options)
                : opener.open(file.getAbsoluteFile().getPath(), options);
    }

    public long close(long handle) {
        return onHandle(handle, file -> {
            open.remove(handle);
            heap.changeReserve(-OPEN_FILE_BYTES);
            file.close();
            return 0;
        });
    }

    public void closeAll() {
        for (long handle : List.copyOf(open.keySet())) {
            close(handle);
        }
    }

    public long read(long handle, Slice buffer) {
        return onHandle(handle, file -> Math.max(0, file.channel().read(wrap(buffer))));
    }

    public long write(long handle, Slice bytes) {
        return onHandle(handle, file -> file.write(wrap(bytes)));
    }

    public long seek(long handle, long from, long offset) {
        return onHandle(handle, file -> file.seek(from, offset));
    }

    public long length(long handle) {
        return onHandle(handle, file -> file.channel().size());
    }

    public long setLength(long handle, long length) {
        return onHandle(handle, file -> {
            file.setLength(length);
            return 0;
        });
    }

    public long sync(long handle) {
        return onHandle(handle, file -> {
            file.sync();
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

    /** 1 if nobody may write the file, whoever the user is. Where files have no such permissions, it asks for this user. */
    public long isReadOnly(String path) {
        return onPath(path, file -> {
            try {
                return file.getPosixPermissions().stream()
                                .noneMatch(permission -> permission.name().endsWith("WRITE"))
                        ? 1
                        : 0;
            } catch (UnsupportedOperationException notPosix) {
                return file.isWritable() ? 0 : 1;
            }
        });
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

    /** Java's plain move first deletes whatever is at the target. The atomic one is the system's {@code rename}. */
    public long rename(String from, String to) {
        return onPath(
                from,
                file -> onPath(to, target -> {
                    try {
                        file.move(target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                        return 0;
                    } catch (AtomicMoveNotSupportedException e) {
                        return String.valueOf(e.getReason()).contains("cross-device")
                                ? -OTHER_DEVICE
                                : renameInSteps(file, target);
                    }
                }));
    }

    /** For a host's file system that has no atomic move. Only a file may replace a file, and a folder an empty folder. */
    private static long renameInSteps(TruffleFile file, TruffleFile target) throws IOException {
        boolean folder = file.getAttribute(TruffleFile.IS_DIRECTORY, LinkOption.NOFOLLOW_LINKS);
        if (target.exists(LinkOption.NOFOLLOW_LINKS) && target.isDirectory(LinkOption.NOFOLLOW_LINKS) != folder) {
            return folder ? -NOT_A_FOLDER : -IS_A_FOLDER;
        }
        file.move(target, StandardCopyOption.REPLACE_EXISTING);
        return 0;
    }

    public long setCurrentFolder(String path) {
        return onPath(path, file -> {
            env.setCurrentWorkingDirectory(file.getCanonicalFile());
            return 0;
        });
    }

    public long list(String path, Consumer<String> answer) {
        return onPath(
                path,
                file -> give(
                        answer,
                        file.list().stream()
                                .map(entry -> entry.getName() + "\0")
                                .sorted()
                                .collect(Collectors.joining())));
    }

    public long canonical(String path, Consumer<String> answer) {
        return onPath(path, file -> give(answer, file.getCanonicalFile().getPath()));
    }

    public long currentFolder(Consumer<String> answer) {
        return canonical(".", answer);
    }

    public long temporaryFolder(Consumer<String> answer) {
        return env.isFileIOAllowed()
                ? give(answer, env.getEnvironment().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")))
                : -REFUSED;
    }

    private static long give(Consumer<String> answer, String text) {
        answer.accept(text);
        return 0;
    }

    private static ByteBuffer wrap(Slice slice) {
        return ByteBuffer.wrap(slice.bytes(), slice.offset(), slice.length());
    }

    private long onPath(String path, Action<TruffleFile> action) {
        return path.isEmpty() ? -NOT_FOUND : attempt(path, name -> action.on(env.getPublicTruffleFile(name)));
    }

    private long onHandle(long handle, Action<OpenFile> action) {
        OpenFile file = open.get(handle);
        return file == null ? -BAD_HANDLE : attempt(file, action);
    }

    private static <T> long attempt(T target, Action<T> action) {
        StackRoom.require();
        // A channel closes itself if the thread's interrupt flag is set, and that flag is the host's.
        boolean interrupted = Thread.interrupted();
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
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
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
                // Java has no exception for these, and passes on the system's words.
                String reason = String.valueOf(failure.getMessage());
                yield reason.endsWith("Is a directory")
                        ? IS_A_FOLDER
                        : reason.endsWith("Not a directory")
                                ? NOT_A_FOLDER
                                : reason.endsWith("Directory not empty")
                                        ? NOT_EMPTY
                                        : reason.endsWith("Invalid argument") ? INVALID : OTHER;
            }
        };
    }
}
