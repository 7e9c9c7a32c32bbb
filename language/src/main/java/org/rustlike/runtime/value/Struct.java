package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The object of a struct, tuple, closure or enum variant: a tag, numbered words and numbered objects. It does not know
 * its type. Each class extends the next smaller one, so a field's number alone says how to reach it.
 */
public class Struct {
    /** How many words, and how many objects, are Java fields. */
    static final int INLINE = 8;

    /** How many words, from the first, threads can change atomically. */
    public static final int ATOMIC_WORDS = 2;

    /** Apart from {@code Struct}, so that a program without atomics does not look them up. */
    private static final class Handles {
        static final VarHandle FIRST = find(Struct.class, "word0", long.class);
        static final VarHandle SECOND = find(TwoWords.class, "word1", long.class);
        static final VarHandle OBJECT = find(Struct.class, "object0", Object.class);

        private static VarHandle find(Class<?> holder, String field, Class<?> type) {
            try {
                return MethodHandles.lookup().findVarHandle(holder, field, type);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(field, e);
            }
        }
    }

    private int tag;
    private long word0;
    private @Nullable Object object0;
    private @Nullable Object object1;

    /** Up to four words, there are two objects. */
    static class TwoWords extends Struct {
        private long word1;
    }

    static class ThreeWords extends TwoWords {
        private long word2;
    }

    static class FourWords extends ThreeWords {
        private long word3;
    }

    /** Four words and four objects. */
    static class Medium extends FourWords {
        private @Nullable Object object2;
        private @Nullable Object object3;
    }

    /** Five words and four objects. */
    static class Wide extends Medium {
        private long word4;
    }

    /** Eight words and eight objects. */
    static class Large extends Wide {
        private long word5;
        private long word6;
        private long word7;
        private @Nullable Object object4;
        private @Nullable Object object5;
        private @Nullable Object object6;
        private @Nullable Object object7;
    }

    /** Any number of both. */
    static final class Huge extends Large {
        private final long[] words;
        private final Object[] objects;

        Huge(int wordCount, int objectCount) {
            words = new long[Math.max(0, wordCount - INLINE)];
            objects = new Object[Math.max(0, objectCount - INLINE)];
        }

        Shape shape() {
            return new Shape(INLINE + words.length, INLINE + objects.length);
        }
    }

    /** Casts a value. Where its class is known, compiled code checks that with one comparison, for all its fields. */
    public static Struct of(Object value, @Nullable Class<? extends Struct> exact) {
        return CompilerDirectives.inInterpreter() ? (Struct) value : compiled(value, exact);
    }

    private static Struct compiled(Object value, @Nullable Class<? extends Struct> exact) {
        if (exact != null) {
            return Values.exactly(value, exact);
        }
        if (value instanceof Struct struct) {
            return struct;
        }
        throw CompilerDirectives.shouldNotReachHere();
    }

    /** The number of the variant. */
    public final int tag() {
        return tag;
    }

    public final void setTag(int variant) {
        tag = variant;
    }

    /** The first object: where a {@code Vec} keeps its array. */
    public final Object firstObject() {
        return Values.present(object0);
    }

    /** The first word: where a {@code Vec} keeps its length. */
    public final long firstWord() {
        return word0;
    }

    public final long getLong(int position) {
        return switch (position) {
            case 0 -> word0;
            case 1 -> ((TwoWords) this).word1;
            case 2 -> ((ThreeWords) this).word2;
            case 3 -> ((FourWords) this).word3;
            case 4 -> ((Wide) this).word4;
            case 5 -> ((Large) this).word5;
            case 6 -> ((Large) this).word6;
            case 7 -> ((Large) this).word7;
            default -> ((Huge) this).words[position - INLINE];
        };
    }

    public final void setLong(int position, long value) {
        switch (position) {
            case 0 -> word0 = value;
            case 1 -> ((TwoWords) this).word1 = value;
            case 2 -> ((ThreeWords) this).word2 = value;
            case 3 -> ((FourWords) this).word3 = value;
            case 4 -> ((Wide) this).word4 = value;
            case 5 -> ((Large) this).word5 = value;
            case 6 -> ((Large) this).word6 = value;
            case 7 -> ((Large) this).word7 = value;
            default -> ((Huge) this).words[position - INLINE] = value;
        }
    }

    public final long getVolatile(int position) {
        return position == 0
                ? (long) Handles.FIRST.getVolatile(this)
                : (long) Handles.SECOND.getVolatile((TwoWords) this);
    }

    public final void setRelease(int position, long value) {
        if (position == 0) {
            Handles.FIRST.setRelease(this, value);
        } else {
            Handles.SECOND.setRelease((TwoWords) this, value);
        }
    }

    public final long getAndSet(int position, long value) {
        return position == 0
                ? (long) Handles.FIRST.getAndSet(this, value)
                : (long) Handles.SECOND.getAndSet((TwoWords) this, value);
    }

    public final long getAndAdd(int position, long value) {
        return position == 0
                ? (long) Handles.FIRST.getAndAdd(this, value)
                : (long) Handles.SECOND.getAndAdd((TwoWords) this, value);
    }

    public final long compareAndExchange(int position, long expected, long value) {
        return position == 0
                ? (long) Handles.FIRST.compareAndExchange(this, expected, value)
                : (long) Handles.SECOND.compareAndExchange((TwoWords) this, expected, value);
    }

    public final Object firstObjectVolatile() {
        return Values.present((Object) Handles.OBJECT.getVolatile(this));
    }

    public final boolean compareAndSetFirstObject(Object expected, Object value) {
        return (boolean) Handles.OBJECT.compareAndSet(this, expected, value);
    }

    public final double getDouble(int position) {
        return Double.longBitsToDouble(getLong(position));
    }

    public final void setDouble(int position, double value) {
        setLong(position, Double.doubleToRawLongBits(value));
    }

    public final @Nullable Object getObject(int position) {
        return switch (position) {
            case 0 -> object0;
            case 1 -> object1;
            case 2 -> ((Medium) this).object2;
            case 3 -> ((Medium) this).object3;
            case 4 -> ((Large) this).object4;
            case 5 -> ((Large) this).object5;
            case 6 -> ((Large) this).object6;
            case 7 -> ((Large) this).object7;
            default -> ((Huge) this).objects[position - INLINE];
        };
    }

    public final void setObject(int position, @Nullable Object value) {
        switch (position) {
            case 0 -> object0 = value;
            case 1 -> object1 = value;
            case 2 -> ((Medium) this).object2 = value;
            case 3 -> ((Medium) this).object3 = value;
            case 4 -> ((Large) this).object4 = value;
            case 5 -> ((Large) this).object5 = value;
            case 6 -> ((Large) this).object6 = value;
            case 7 -> ((Large) this).object7 = value;
            default -> ((Huge) this).objects[position - INLINE] = value;
        }
    }

    public final @Nullable Object get(Kind kind, int position) {
        if (kind == Kind.OBJECT) {
            return getObject(position);
        }
        if (kind == Kind.DOUBLE) {
            return getDouble(position);
        }
        return getLong(position);
    }

    public final void set(Kind kind, int position, @Nullable Object value) {
        if (kind == Kind.OBJECT) {
            setObject(position, value);
        } else if (kind == Kind.DOUBLE) {
            setDouble(position, (double) Values.present(value));
        } else {
            setLong(position, (long) Values.present(value));
        }
    }
}
