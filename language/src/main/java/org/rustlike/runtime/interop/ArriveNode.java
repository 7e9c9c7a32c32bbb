package org.rustlike.runtime.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.Recipe;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.TypeView.Category;

/** Converts a host value to one type. Numbers, and records of them, are compiled inline; {@link Importer} does the rest. */
final class ArriveNode extends Node {
    private final TypeView type;
    private final String name;
    private final Category category;
    private final boolean plainStruct;
    private final @Nullable Recipe recipe;

    @Children
    private final ArriveNode[] fields;

    @Child
    private InteropLibrary values = InteropLibrary.getFactory().createDispatched(3);

    @Child
    private InteropLibrary holders = InteropLibrary.getFactory().createDispatched(3);

    @CompilationFinal
    private boolean seenOther;

    /** The class in which Truffle wraps Java's objects, once one has come. */
    @CompilationFinal
    private @Nullable Class<?> hostWrapper;

    @CompilationFinal
    private boolean seenJavaField;

    /** {@code name} is that of the parameter or field. */
    ArriveNode(TypeView type, String name) {
        this.type = type;
        this.name = name;
        this.category = type.category();
        TypeView struct = category == Category.SHARED_REFERENCE ? type.target() : type;
        this.recipe = struct.category() == Category.STRUCT && !struct.tools().needsDrop()
                ? struct.tools().recipe(0)
                : null;
        List<String> names = recipe == null ? List.of() : struct.fieldNames(0);
        this.plainStruct =
                !names.isEmpty() && IntStream.range(0, names.size()).allMatch(i -> isPlain(struct.fieldType(0, i)));
        this.fields = new ArriveNode[plainStruct ? names.size() : 0];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = new ArriveNode(struct.fieldType(0, i), names.get(i));
        }
    }

    private static boolean isPlain(TypeView type) {
        return switch (type.category()) {
            case BOOL, SIGNED, UNSIGNED, FLOAT -> type.bits() <= Long.SIZE;
            case TEXT -> type.isSized();
            default -> false;
        };
    }

    @Nullable
    Object execute(Object value, Importer importer) {
        Object converted = plainStruct ? struct(value) : plain(value);
        return converted != null ? converted : importer.convert(type, value, name);
    }

    /** Compiled code has no such path until one is needed: merged with the others, it would have their values allocated. */
    private @Nullable Object notSimple() {
        if (!seenOther) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            seenOther = true;
        }
        return null;
    }

    /** Null if it is not that simple. */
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
        if (recipe == null || value instanceof HostValue || values.hasHashEntries(value)) {
            return notSimple();
        }
        boolean java = isJavaObject(value);
        Object[] converted = new Object[fields.length];
        for (int i = 0; i < fields.length; i++) {
            converted[i] = fields[i].member(value, java);
            if (converted[i] == null) {
                return notSimple();
            }
        }
        return recipe.build(converted);
    }

    private boolean isJavaObject(Object value) {
        Class<?> known = hostWrapper;
        if (known == null && RunContext.get(this).env().isHostObject(value)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hostWrapper = value.getClass();
            return true;
        }
        return value.getClass() == known;
    }

    private @Nullable Object member(Object holder, boolean java) {
        try {
            // Truffle does not cache whether a Java member is invocable, so we ask only once one was not.
            boolean accessor = java && (!seenJavaField || holders.isMemberInvocable(holder, name));
            return plain(accessor ? holders.invokeMember(holder, name) : holders.readMember(holder, name));
        } catch (InteropException e) {
            if (java && !seenJavaField) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                seenJavaField = true;
                return member(holder, true);
            }
            return notSimple();
        }
    }
}
