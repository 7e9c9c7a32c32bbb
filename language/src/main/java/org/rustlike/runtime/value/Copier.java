package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How to copy a value of a {@code Copy} type so that the copy shares nothing mutable with it. */
public abstract class Copier {
    /** A copier of more parts than this is not compiled into its caller. Types that nest can have exponentially many. */
    private static final int MAX_INLINE_PARTS = 64;

    private final int parts;

    private Copier(@Nullable Copier... inner) {
        int sum = 1;
        for (Copier each : inner) {
            sum += each == null ? 0 : each.parts;
        }
        this.parts = sum;
    }

    private static Copier bounded(Copier copier) {
        return copier.parts > MAX_INLINE_PARTS ? new OutOfLine(copier) : copier;
    }

    private static final class OutOfLine extends Copier {
        private final Copier inner;

        OutOfLine(Copier inner) {
            this.inner = inner;
        }

        @Override
        @TruffleBoundary
        public @Nullable Object copy(@Nullable Object value) {
            TruffleSafepoint.poll(null);
            return inner.copy(value);
        }
    }

    public abstract @Nullable Object copy(@Nullable Object value);

    /** Copies a struct or one variant. {@code objects} has an entry for each object, null if it can be shared. */
    public static Copier ofStruct(Shape shape, int tag, Copier[] objects) {
        return bounded(new OfStruct(shape, tag, objects));
    }

    /** {@code variants} has null for those without fields. */
    public static Copier ofEnum(Copier[] variants) {
        return bounded(new OfEnum(variants));
    }

    /** Copies by a function that is never compiled into its caller. */
    public static Copier outOfLine(UnaryOperator<@Nullable Object> function) {
        return new OutOfLine(new Copier() {
            @Override
            public @Nullable Object copy(@Nullable Object value) {
                return function.apply(value);
            }
        });
    }

    public static Copier ofOption(Copier content) {
        return new OfOption(content);
    }

    public static Copier ofArray(Storage storage, int length, @Nullable Copier element) {
        Copier copier = new OfArray(storage, length, element);
        return element != null && length > MAX_INLINE_PARTS ? new OutOfLine(copier) : copier;
    }

    private static final class OfStruct extends Copier {
        private final Shape shape;
        private final int tag;

        @CompilationFinal(dimensions = 1)
        private final Copier[] objects;

        OfStruct(Shape shape, int tag, Copier[] objects) {
            super(objects);
            this.shape = shape;
            this.tag = tag;
            this.objects = objects;
        }

        @Override
        @ExplodeLoop
        public Object copy(@Nullable Object value) {
            Struct copy = shape.allocate();
            copy.setTag(tag);
            shape.copy(Struct.of(Values.present(value), shape.javaClass()), copy);
            for (int i = 0; i < objects.length; i++) {
                if (objects[i] != null) {
                    copy.setObject(i, objects[i].copy(copy.getObject(i)));
                }
            }
            return copy;
        }
    }

    private static final class OfEnum extends Copier {
        @CompilationFinal(dimensions = 1)
        private final Copier[] variants;

        OfEnum(Copier[] variants) {
            super(variants);
            this.variants = variants;
        }

        @Override
        @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
        public @Nullable Object copy(@Nullable Object value) {
            int tag = ((Struct) Values.present(value)).tag();
            for (int i = 0; i < variants.length; i++) {
                if (variants[i] != null && tag == i) {
                    return variants[i].copy(value);
                }
            }
            return value;
        }
    }

    private static final class OfOption extends Copier {
        private final Copier content;

        OfOption(Copier content) {
            super(content);
            this.content = content;
        }

        @Override
        public @Nullable Object copy(@Nullable Object value) {
            return value == null ? null : content.copy(value);
        }
    }

    private static final class OfArray extends Copier {
        private final Storage storage;
        private final int length;
        private final @Nullable Copier element;

        OfArray(Storage storage, int length, @Nullable Copier element) {
            super(element);
            this.storage = storage;
            this.length = length;
            this.element = element;
        }

        @Override
        public Object copy(@Nullable Object value) {
            Object from = Values.present(value);
            Object copy = storage.allocate(length);
            if (element == null) {
                storage.copy(from, 0, copy, 0, length);
            } else {
                for (int i = 0; i < length; i++) {
                    Storage.objects(copy)[i] = element.copy(Storage.objects(from)[i]);
                    if (CompilerDirectives.inInterpreter()) {
                        TruffleSafepoint.poll(null);
                    }
                }
            }
            return copy;
        }
    }
}
