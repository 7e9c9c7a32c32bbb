package org.rustlike.nodes.intrinsics;

import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.io.FileAccess;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** The intrinsics on files and folders. {@link FileAccess} says what their results mean. */
public final class FileNodes {
    private FileNodes() {}

    /** {@code file_open}. */
    public static final class Open extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().open(arguments.text(0), arguments.integer(1));
        }
    }

    /** {@code file_close}. */
    public static final class Close extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().files().close(arguments.integer(0));
            return Values.UNIT;
        }
    }

    /** {@code file_read}. */
    public static final class Read extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().read(arguments.integer(0), arguments.slice(1));
        }
    }

    /** {@code file_write}. */
    public static final class Write extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().write(arguments.integer(0), arguments.slice(1));
        }
    }

    /** {@code file_seek}. */
    public static final class Seek extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().seek(arguments.integer(0), arguments.integer(1), arguments.integer(2));
        }
    }

    /** {@code file_sync}. */
    public static final class Sync extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().sync(arguments.integer(0));
        }
    }

    /** {@code file_len}. */
    public static final class Length extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().length(arguments.integer(0));
        }
    }

    /** {@code file_set_len}. */
    public static final class SetLength extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().setLength(arguments.integer(0), arguments.integer(1));
        }
    }

    /** {@code path_kind}. */
    public static final class PathKind extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().kind(arguments.text(0), arguments.integer(1) != 0);
        }
    }

    /** {@code path_len}. */
    public static final class PathLength extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().size(arguments.text(0));
        }
    }

    /** {@code path_is_read_only}. */
    public static final class IsReadOnly extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().isReadOnly(arguments.text(0));
        }
    }

    /** {@code path_modified}. */
    public static final class Modified extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().modified(arguments.text(0));
        }
    }

    /** {@code path_create_dir}. */
    public static final class CreateFolder extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().createFolder(arguments.text(0));
        }
    }

    /** {@code path_remove}. */
    public static final class Remove extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().remove(arguments.text(0), arguments.integer(1) != 0);
        }
    }

    /** {@code path_rename}. */
    public static final class Rename extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().rename(arguments.text(0), arguments.text(1));
        }
    }

    /** {@code set_current_dir}. */
    public static final class SetCurrentFolder extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().setCurrentFolder(arguments.text(0));
        }
    }

    /** {@code path_list}. */
    public static final class ListFolder extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().list(arguments.text(0), ThreadState.get(this)::setLastText);
        }
    }

    /** {@code path_canonical}. */
    public static final class Canonical extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().canonical(arguments.text(0), ThreadState.get(this)::setLastText);
        }
    }

    /** {@code current_dir}. */
    public static final class CurrentFolder extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().currentFolder(ThreadState.get(this)::setLastText);
        }
    }

    /** {@code temp_dir}. */
    public static final class TemporaryFolder extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().files().temporaryFolder(ThreadState.get(this)::setLastText);
        }
    }

    /** {@code last_text}. */
    public static final class LastText extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(ThreadState.get(this).lastText());
        }
    }
}
