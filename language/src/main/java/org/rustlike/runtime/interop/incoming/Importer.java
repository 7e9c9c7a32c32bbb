package org.rustlike.runtime.interop.incoming;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.ValueMismatch;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.outgoing.HostValue;
import org.rustlike.runtime.interop.ownership.CallLoans;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.interop.ownership.Lenders;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.type.TypeTools;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.NameList;
import org.rustlike.runtime.value.Values;

/** Converts the host's values to declared types, for one call. It remembers what it has taken and borrowed for that. */
public final class Importer implements Lenders {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private final RunContext context;
    private final long liveBefore;
    private @Nullable CallLoans loans;

    public Importer(RunContext context) {
        this.context = context;
        this.liveBefore = context.heap().live();
    }

    /** Converts a value that the script then owns for good, with whatever it borrows. */
    @TruffleBoundary
    public static @Nullable Object adopt(
            RunContext context,
            TypeView type,
            Object value,
            String name,
            Function<String, AbstractTruffleException> refusal) {
        Importer importer = new Importer(context);
        try {
            Object converted = importer.convert(type, value, name);
            importer.keepLoans();
            return converted;
        } catch (ValueMismatch mismatch) {
            importer.undo();
            throw refusal.apply(mismatch.describe());
        }
    }

    /** {@code name} starts the path that an error gives. */
    @TruffleBoundary
    @Nullable
    Object convert(TypeView type, Object value, String name) {
        try {
            if (value instanceof HostValue own && own.held().fits(type)) {
                return loans().take(own.held(), type);
            }
            return structurally(type, value);
        } catch (ValueMismatch mismatch) {
            throw mismatch.within(name);
        } catch (InteropException e) {
            throw mismatch(type, value).within(name);
        }
    }

    private CallLoans loans() {
        if (loans == null) {
            loans = new CallLoans(context);
        }
        return loans;
    }

    @Override
    public List<HeldValue> lenders() {
        return loans == null ? List.of() : loans.lenders();
    }

    /** The call will not happen: gives back what was taken. */
    @TruffleBoundary
    public void undo() {
        if (loans != null) {
            loans.undo();
        }
        context.heap().setLive(liveBefore);
    }

    /** The call is over; if it was {@code stopped}, it may have left what it borrowed half changed. */
    public void endLoans(boolean stopped) {
        if (loans != null) {
            loans.end(stopped);
        }
    }

    public void keepLoans() {
        if (loans != null) {
            loans.keep();
        }
    }

    private @Nullable Object structurally(TypeView type, Object value) throws InteropException {
        TruffleSafepoint.poll(null);
        TypeTools tools = type.tools();
        TypeView source = tools.source();
        if (source != null && type.category() != Category.MAP) {
            return tools.convert(convert(source, value, ""));
        }
        return switch (type.category()) {
            case UNIT -> require(INTEROP.isNull(value), type, value, Values.UNIT);
            case BOOL -> INTEROP.asBoolean(value) ? 1L : 0L;
            case SIGNED, UNSIGNED -> integer(type, value);
            case FLOAT -> type.bits() == Float.SIZE ? INTEROP.asFloat(value) : INTEROP.asDouble(value);
            case CHAR -> {
                String text = INTEROP.asString(value);
                yield require(
                        text.codePointCount(0, text.length()) == 1 && isUnicode(text),
                        type,
                        value,
                        text.isEmpty() ? 0 : (long) text.codePointAt(0));
            }
            case TEXT -> tools.text(require(isUnicode(INTEROP.asString(value)), type, value, INTEROP.asString(value)));
            case SHARED_REFERENCE, MUTABLE_REFERENCE -> loans().lendTemporary(type, convert(type.target(), value, ""));
            case BOX -> tools.box(convert(type.target(), value, ""));
            case OPTION ->
                INTEROP.isNull(value) ? build(type, 0) : build(type, 1, convert(type.fieldType(1, 0), value, ""));
            case ARRAY, SEQUENCE -> tools.sequence(elements(type, value));
            case MAP -> tools.convert(entries(type, Objects.requireNonNull(source), value));
            case TUPLE, STRUCT, RANGE -> struct(type, value);
            case ENUM -> variant(type, value);
            case FOREIGN -> value;
            default -> {
                Object callback = INTEROP.isExecutable(value) ? tools.callback(value) : null;
                if (callback == null) {
                    throw mismatch(type, value);
                }
                yield callback;
            }
        };
    }

    /** Java's strings can hold half of a surrogate pair, which UTF-8 cannot. */
    static boolean isUnicode(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && Character.charCount(text.codePointAt(i++)) == 1) {
                return false;
            }
        }
        return true;
    }

    private Object integer(TypeView type, Object value) throws InteropException {
        BigInteger number = INTEROP.asBigInteger(value);
        boolean fits = type.category() == Category.SIGNED
                ? number.bitLength() < type.bits()
                : number.signum() >= 0 && number.bitLength() <= type.bits();
        return require(fits, type, value, type.bits() > Long.SIZE ? Int128.of(number) : (Object) number.longValue());
    }

    private List<@Nullable Object> elements(TypeView type, Object value) throws InteropException {
        boolean indexed = INTEROP.hasArrayElements(value);
        if (indexed) {
            context.heap()
                    .require(INTEROP.getArraySize(value), type.target().tools().size(), null);
        }
        require(
                !INTEROP.isString(value)
                        && (type.category() != Category.ARRAY
                                || INTEROP.getArraySize(value) == type.tools().length()),
                type,
                value,
                value);
        List<@Nullable Object> elements = new ArrayList<>();
        Object iterator = indexed ? null : INTEROP.getIterator(value);
        while (iterator == null
                ? elements.size() < INTEROP.getArraySize(value)
                : INTEROP.hasIteratorNextElement(iterator)) {
            context.heap().require(elements.size(), type.target().tools().size(), null);
            Object element = iterator == null
                    ? INTEROP.readArrayElement(value, elements.size())
                    : INTEROP.getIteratorNextElement(iterator);
            try {
                elements.add(convert(type.target(), element, ""));
            } catch (ValueMismatch mismatch) {
                throw mismatch.within("[" + elements.size() + "]");
            }
        }
        return elements;
    }

    private Object entries(TypeView map, TypeView pairs, Object value) throws InteropException {
        List<@Nullable Object> entries = new ArrayList<>();
        TypeView pair = pairs.target();
        if (INTEROP.hasHashEntries(value)) {
            for (Object iterator = INTEROP.getHashEntriesIterator(value); INTEROP.hasIteratorNextElement(iterator); ) {
                Object entry = INTEROP.getIteratorNextElement(iterator);
                context.heap().require(entries.size(), pair.tools().size(), null);
                entries.add(entry(pair, INTEROP.readArrayElement(entry, 0), INTEROP.readArrayElement(entry, 1)));
            }
            return pairs.tools().sequence(entries);
        }
        Object host = hostObject(value);
        require(
                !INTEROP.hasArrayElements(value)
                        && !INTEROP.isString(value)
                        && (host == null || host instanceof Record),
                map,
                value,
                value);
        for (String name : host == null
                ? NameList.membersOf(value)
                : Arrays.stream(host.getClass().getRecordComponents())
                        .map(component -> component.getName())
                        .toList()) {
            entries.add(entry(
                    pair, name, require(member(value, name) != null, map, value, Values.present(member(value, name)))));
        }
        return pairs.tools().sequence(entries);
    }

    private @Nullable Object entry(TypeView pair, Object key, Object value) {
        String step = "[" + show(key) + "]";
        return build(pair, 0, convert(pair.fieldType(0, 0), key, step), convert(pair.fieldType(0, 1), value, step));
    }

    private @Nullable Object struct(TypeView type, Object value) throws InteropException {
        List<String> names = type.fieldNames(0);
        boolean numbered = !names.isEmpty()
                && names.getFirst().equals("0")
                && !(value instanceof HostValue own && own.held().type().category() == Category.STRUCT);
        require(
                type.tools().factory(0) != null
                        && !(value instanceof HostValue own
                                && own.held()
                                        .type()
                                        .tools()
                                        .hasUserDrop(own.held().read())),
                type,
                value,
                value);
        if (numbered && names.size() == 1 && type.category() == Category.STRUCT) {
            return build(type, 0, convert(type.fieldType(0, 0), value, ""));
        }
        Object host = hostObject(value);
        boolean named = INTEROP.hasHashEntries(value)
                || (INTEROP.hasMembers(value) && !INTEROP.hasArrayElements(value) && !(host instanceof Map));
        require(
                numbered ? INTEROP.getArraySize(value) == names.size() : named && !INTEROP.isNull(value),
                type,
                value,
                value);
        Object[] fields = new Object[names.size()];
        for (int i = 0; i < fields.length; i++) {
            TypeView fieldType = type.fieldType(0, i);
            Object field = numbered ? INTEROP.readArrayElement(value, i) : member(value, names.get(i));
            if (field == null
                    && (fieldType.category() != Category.OPTION
                            || !access(value).isEmpty())) {
                throw new ValueMismatch("expected `" + fieldType.name() + "`, but " + show(value)
                                + " has no such member" + access(value))
                        .within("." + names.get(i));
            }
            fields[i] = convert(
                    fieldType, field == null ? Exporter.NULL : field, numbered ? "[" + i + "]" : "." + names.get(i));
        }
        return build(type, 0, fields);
    }

    /** An entry of a map, a member, or what a Java object's accessor gives; null if there is none. */
    private @Nullable Object member(Object value, String name) throws InteropException {
        if (INTEROP.hasHashEntries(value)) {
            return INTEROP.isHashEntryReadable(value, name) ? INTEROP.readHashValue(value, name) : null;
        }
        if (hostObject(value) != null && INTEROP.isMemberInvocable(value, name)) {
            return INTEROP.invokeMember(value, name);
        }
        return INTEROP.isMemberReadable(value, name) ? INTEROP.readMember(value, name) : null;
    }

    private @Nullable Object variant(TypeView type, Object value) throws InteropException {
        String name = hostObject(value) instanceof Enum<?> constant ? constant.name() : INTEROP.asString(value);
        List<String> names = type.variantNames();
        int variant = names.indexOf(name);
        for (int i = 0; variant < 0 && hostObject(value) != null && i < names.size(); i++) {
            // Java writes IN_STOCK where Rust writes InStock.
            variant = names.get(i).equalsIgnoreCase(name.replace("_", "")) ? i : -1;
        }
        return build(type, require(variant >= 0 && type.fieldNames(variant).isEmpty(), type, value, variant));
    }

    private static @Nullable Object build(TypeView type, int variant, @Nullable Object... fields) {
        return Objects.requireNonNull(type.tools().factory(variant)).build(fields);
    }

    private @Nullable Object hostObject(Object value) {
        return context.env().isHostObject(value) ? context.env().asHostObject(value) : null;
    }

    private <T> T require(boolean fits, TypeView type, Object value, T result) {
        if (!fits) {
            throw mismatch(type, value);
        }
        return result;
    }

    private ValueMismatch mismatch(TypeView type, Object value) {
        return new ValueMismatch("expected `" + type.name() + "`, found " + show(value) + access(value));
    }

    /** Says which setting hides the contents of a Java object, if one does. */
    private String access(Object value) {
        Object host = hostObject(value);
        String setting = "";
        if (host instanceof Map && !INTEROP.hasHashEntries(value)) {
            setting = "allowMapAccess(true)";
        } else if (host != null
                && (host instanceof List || host.getClass().isArray())
                && !INTEROP.hasArrayElements(value)) {
            setting = host instanceof List ? "allowListAccess(true)" : "allowArrayAccess(true)";
        } else if (host instanceof Iterable && !INTEROP.hasIterator(value)) {
            setting = "allowIterableAccess(true)";
        } else if (host instanceof Record
                && Arrays.stream(host.getClass().getRecordComponents())
                        .anyMatch(part -> !INTEROP.isMemberInvocable(value, part.getName()))) {
            setting = "allowPublicAccess(true) for a public record, or annotate its components with @HostAccess.Export";
        }
        return setting.isEmpty() ? "" : "; the context's HostAccess hides its contents: turn on " + setting;
    }

    private String show(Object value) {
        int maxLength = 60;
        try {
            Object host = hostObject(value);
            if (host != null) {
                return "a " + host.getClass().getTypeName()
                        + (host instanceof Number || host instanceof Enum ? " " + host : "");
            }
            String text = INTEROP.isString(value)
                    ? '"' + INTEROP.asString(value) + '"'
                    : INTEROP.isNull(value) ? "null" : INTEROP.asString(INTEROP.toDisplayString(value, false));
            return text.length() <= maxLength ? text : text.substring(0, maxLength) + "...";
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
