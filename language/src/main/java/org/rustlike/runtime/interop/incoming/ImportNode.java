package org.rustlike.runtime.interop.incoming;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.interop.outgoing.HostValue;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.ValueFactory;

/** Converts a host value to one type. Numbers, and records of them, are compiled inline; {@link Importer} does the rest. */
public final class ImportNode extends Node {
    private final TypeView type;
    private final String name;
    private final Category category;
    private final boolean plainStruct;
    private final @Nullable ValueFactory factory;

    @Children
    private final ImportNode[] fields;

    @Child
    private InteropLibrary values = InteropLibrary.getFactory().createDispatched(3);

    @Child
    private IsJavaObjectNode isJavaObject = ImportNodeFactory.IsJavaObjectNodeGen.create();

    @Child
    private ReadFieldNode readField = ImportNodeFactory.ReadFieldNodeGen.create();

    private final BranchProfile needsImporter = BranchProfile.create();

    /** {@code name} is that of the parameter or field. */
    public ImportNode(TypeView type, String name) {
        this.type = type;
        this.name = name;
        this.category = type.category();
        TypeView struct = category == Category.SHARED_REFERENCE && !type.isRef() ? type.target() : type;
        this.factory = struct.category() == Category.STRUCT && !struct.tools().needsDrop()
                ? struct.tools().factory(0)
                : null;
        List<String> names = factory == null ? List.of() : struct.fieldNames(0);
        this.plainStruct =
                !names.isEmpty() && IntStream.range(0, names.size()).allMatch(i -> isPlain(struct.fieldType(0, i)));
        this.fields = new ImportNode[plainStruct ? names.size() : 0];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = new ImportNode(struct.fieldType(0, i), names.get(i));
        }
    }

    private static boolean isPlain(TypeView type) {
        return switch (type.category()) {
            case BOOL, SIGNED, UNSIGNED, FLOAT -> type.bits() <= Long.SIZE;
            case TEXT -> type.isSized();
            default -> false;
        };
    }

    public @Nullable Object execute(Object value, Importer importer) {
        Object converted = plainStruct ? struct(value) : plain(value);
        return converted != null ? converted : importer.convert(type, value, name);
    }

    /**
     * Gives null, which sends the value to the {@link Importer}. The profile keeps that path out of compiled code until
     * it is needed, since it would force the other paths to box their values.
     */
    private @Nullable Object notSimple() {
        needsImporter.enter();
        return null;
    }

    /** Converts a number, {@code bool} or string; null for anything else. */
    private @Nullable Object plain(Object value) {
        try {
            if ((category == Category.SIGNED || category == Category.UNSIGNED)
                    && type.bits() <= Long.SIZE
                    && values.fitsInLong(value)) {
                long number = values.asLong(value);
                int unused = Long.SIZE - type.bits();
                boolean fits = category == Category.SIGNED
                        ? number << unused >> unused == number
                        : number >= 0 && number << unused >>> unused == number;
                return fits ? (Object) number : notSimple();
            }
            if (category == Category.FLOAT
                    && (type.bits() == Long.SIZE ? values.fitsInDouble(value) : values.fitsInFloat(value))) {
                return values.asDouble(value);
            }
            if (category == Category.BOOL && values.isBoolean(value)) {
                return values.asBoolean(value) ? 1L : 0L;
            }
            return category == Category.TEXT && values.isString(value) ? text(values.asString(value)) : notSimple();
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    @TruffleBoundary
    private @Nullable Object text(String text) {
        return Importer.isUnicode(text) ? type.tools().text(text) : null;
    }

    @ExplodeLoop
    private @Nullable Object struct(Object value) {
        if (factory == null || value instanceof HostValue || values.hasHashEntries(value)) {
            return notSimple();
        }
        boolean java = isJavaObject.execute(value);
        Object[] converted = new Object[fields.length];
        for (int i = 0; i < fields.length; i++) {
            converted[i] = fields[i].member(value, java);
            if (converted[i] == null) {
                return notSimple();
            }
        }
        return factory.build(converted);
    }

    private @Nullable Object member(Object holder, boolean java) {
        try {
            return plain(readField.execute(holder, name, java));
        } catch (InteropException e) {
            return notSimple();
        }
    }

    /** Whether a value is one of Java's objects. Truffle wraps all of those in one class, so the class decides. */
    @GenerateInline(false)
    abstract static class IsJavaObjectNode extends Node {
        abstract boolean execute(Object value);

        @Specialization(guards = "value.getClass() == known", limit = "3")
        static boolean doKnown(
                Object value, @Cached("value.getClass()") Class<?> known, @Cached("ask(value)") boolean answer) {
            return answer;
        }

        @Specialization(replaces = "doKnown")
        @TruffleBoundary
        static boolean ask(Object value) {
            return RunContext.get(null).env().isHostObject(value);
        }
    }

    /** Reads a member, or calls the accessor of that name if the holder is a Java object. */
    @GenerateInline(false)
    abstract static class ReadFieldNode extends Node {
        @Child
        private InteropLibrary holders = InteropLibrary.getFactory().createDispatched(3);

        abstract Object execute(Object holder, String name, boolean java) throws InteropException;

        @Specialization(guards = "!java")
        final Object doMember(Object holder, String name, boolean java) throws InteropException {
            return holders.readMember(holder, name);
        }

        /** Truffle does not cache whether a Java member is invocable, so that is asked only after one was not. */
        @Specialization(guards = "java", rewriteOn = InteropException.class)
        final Object doAccessor(Object holder, String name, boolean java) throws InteropException {
            return holders.invokeMember(holder, name);
        }

        @Specialization(guards = "java", replaces = "doAccessor")
        final Object doAccessorOrField(Object holder, String name, boolean java) throws InteropException {
            return holders.isMemberInvocable(holder, name)
                    ? holders.invokeMember(holder, name)
                    : holders.readMember(holder, name);
        }
    }
}
