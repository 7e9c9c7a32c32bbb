package org.rustlike.runtime.value;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The names of an object's members. */
@ExportLibrary(InteropLibrary.class)
public final class NameList implements TruffleObject {
    private final String[] names;

    public NameList(Collection<String> names) {
        this.names = names.toArray(new String[0]);
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    long getArraySize() {
        return names.length;
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return index >= 0 && index < names.length;
    }

    @ExportMessage
    String readArrayElement(long index) throws InvalidArrayIndexException {
        if (!isArrayElementReadable(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        return names[(int) index];
    }

    /** The names of the members of any value. */
    public static List<String> membersOf(Object value) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        Object members = interop.getMembers(value);
        List<String> names = new ArrayList<>();
        while (names.size() < interop.getArraySize(members)) {
            names.add(interop.asString(interop.readArrayElement(members, names.size())));
        }
        return names;
    }
}
