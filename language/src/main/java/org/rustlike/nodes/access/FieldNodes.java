package org.rustlike.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.nodes.core.StatementNode;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Struct;

/** Making a {@link Struct}, and reaching its fields. A position counts words or objects, as the kind says. A holder's shape is null where it can be one of several. */
public final class FieldNodes {
    private FieldNodes() {}

    private static @Nullable Class<? extends Struct> classOf(@Nullable Shape shape) {
        return shape == null ? null : shape.javaClass();
    }

    static void store(VirtualFrame frame, Struct struct, Kind kind, int position, ExprNode value) {
        if (kind == Kind.LONG) {
            struct.setLong(position, ExprNode.longOf(value, frame));
        } else if (kind == Kind.DOUBLE) {
            struct.setDouble(position, ExprNode.doubleOf(value, frame));
        } else {
            struct.setObject(position, ExprNode.objectOf(value, frame));
        }
    }

    /** Allocates. A value whose position is negative has no data, and runs only for its effect. */
    public static final class New extends ExprNode {
        private final Shape shape;
        private final int tag;

        @CompilationFinal(dimensions = 1)
        private final Kind[] kinds;

        @CompilationFinal(dimensions = 1)
        private final int[] positions;

        @Children
        private final ExprNode[] values;

        public New(Shape shape, int tag, Kind[] kinds, int[] positions, ExprNode[] values) {
            this.shape = shape;
            this.tag = tag;
            this.kinds = kinds;
            this.positions = positions;
            this.values = values;
        }

        public static ExprNode cell(Kind kind, ExprNode value) {
            return new New(Shape.CELL, 0, new Kind[] {kind}, new int[] {0}, new ExprNode[] {value});
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            Struct struct = shape.allocate();
            struct.setTag(tag);
            for (int i = 0; i < values.length; i++) {
                if (positions[i] < 0) {
                    values[i].execute(frame);
                } else {
                    store(frame, struct, kinds[i], positions[i], values[i]);
                }
            }
            return struct;
        }
    }

    /** The number of an enum's variant. */
    public static final class Tag extends LongNode {
        @Child
        private ExprNode holder;

        private final @Nullable Class<? extends Struct> exact;

        public Tag(ExprNode holder, @Nullable Shape shape) {
            this.exact = classOf(shape);
            this.holder = holder;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return Struct.of(objectOf(holder, frame), exact).tag();
        }
    }

    /** Reads a field. */
    public static final class Read extends ExprNode {
        @Child
        private ExprNode holder;

        private final @Nullable Class<? extends Struct> exact;

        private final Kind kind;
        private final int position;

        public Read(ExprNode holder, @Nullable Shape shape, Kind kind, int position) {
            this.exact = classOf(shape);
            this.holder = holder;
            this.kind = kind;
            this.position = position;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return Struct.of(objectOf(holder, frame), exact).get(kind, position);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return Struct.of(objectOf(holder, frame), exact).getLong(position);
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return Struct.of(objectOf(holder, frame), exact).getDouble(position);
        }

        @Override
        public String detail() {
            return (kind == Kind.OBJECT ? "object " : "word ") + position;
        }
    }

    /** Moves an object out of a field, and leaves it empty. */
    public static final class Take extends ExprNode {
        @Child
        private ExprNode holder;

        private final @Nullable Class<? extends Struct> exact;

        private final int position;

        public Take(ExprNode holder, @Nullable Shape shape, int position) {
            this.exact = classOf(shape);
            this.holder = holder;
            this.position = position;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Struct struct = Struct.of(objectOf(holder, frame), exact);
            Object value = struct.getObject(position);
            struct.setObject(position, null);
            return value;
        }
    }

    /** Writes a field. As in an assignment, the value is evaluated first. */
    public static final class Write extends StatementNode {
        @Child
        private ExprNode value;

        @Child
        private ExprNode holder;

        private final @Nullable Class<? extends Struct> exact;

        private final Kind kind;
        private final int position;

        public Write(ExprNode holder, @Nullable Shape shape, Kind kind, int position, ExprNode value) {
            this.exact = classOf(shape);
            this.holder = holder;
            this.kind = kind;
            this.position = position;
            this.value = value;
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            if (kind == Kind.LONG) {
                long stored = longOf(value, frame);
                Struct.of(objectOf(holder, frame), exact).setLong(position, stored);
            } else if (kind == Kind.DOUBLE) {
                double stored = doubleOf(value, frame);
                Struct.of(objectOf(holder, frame), exact).setDouble(position, stored);
            } else {
                Object stored = value.execute(frame);
                Struct.of(objectOf(holder, frame), exact).setObject(position, stored);
            }
            return null;
        }

        @Override
        public String detail() {
            return (kind == Kind.OBJECT ? "object " : "word ") + position;
        }
    }

    /** A {@link Ref} to a field. */
    public static final class Borrow extends ExprNode {
        @Child
        private ExprNode holder;

        private final @Nullable Class<? extends Struct> exact;

        private final int position;

        public Borrow(ExprNode holder, @Nullable Shape shape, int position) {
            this.exact = classOf(shape);
            this.holder = holder;
            this.position = position;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return new Ref(Struct.of(objectOf(holder, frame), exact), position);
        }
    }

    /** Gives a struct the fields of another, so that its owner sees the change. The value is evaluated first. */
    public static final class Overwrite extends StatementNode {
        private final Shape shape;

        @Child
        private ExprNode value;

        @Child
        private ExprNode target;

        public Overwrite(Shape shape, ExprNode target, ExprNode value) {
            this.shape = shape;
            this.target = target;
            this.value = value;
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            Struct from = Struct.of(objectOf(value, frame), shape.javaClass());
            shape.copy(from, Struct.of(objectOf(target, frame), shape.javaClass()));
            return null;
        }
    }
}
