package org.rustlike.runtime.type;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.ValueFactory;

/** Makes, calls and drops the values of one type on behalf of the host. Most of this runs the program's own code. */
public interface TypeTools {
    /** The elements of a collection, as references or pairs of them. */
    record Items(TypeView type, List<@Nullable Object> values) {}

    boolean isCopy();

    @Nullable
    Object copy(@Nullable Object value);

    /** Does nothing if the type needs nothing done. */
    void drop(@Nullable Object value);

    boolean needsDrop();

    /** Whether dropping this value may run a {@code Drop} that the user wrote. */
    boolean hasUserDrop(@Nullable Object value);

    /** Whether a value may hold a reference. */
    boolean borrows();

    /** The heap bytes that dropping the value would release. */
    long ownedBytes(@Nullable Object value);

    /** The heap bytes that the value leads to, by references too, leaving out what is in {@code seen}. */
    long reachableBytes(@Nullable Object value, Set<Object> seen);

    /** The bytes that a value takes as an element. */
    long size();

    /** The bytes that the JVM spends on a value in a variable, without the heap memory that it owns. */
    long jvmBytes();

    /** How to build a struct, tuple or variant; null if it has fields that only the library may set. */
    @Nullable
    ValueFactory factory(int variant);

    /** The length of an array type. */
    long length();

    /** An array, slice or {@code Vec} of these elements. */
    Object sequence(List<@Nullable Object> elements);

    /** A {@code str} or {@code String}. */
    Object text(String text);

    /** A {@code Box} of this content. */
    @Nullable
    Object box(@Nullable Object content);

    /** Moves the content out of a {@code Box}. */
    @Nullable
    Object unbox(@Nullable Object box);

    /** The simpler type that {@link #convert} makes this one from, as a map is made from a {@code Vec} of pairs. */
    @Nullable
    TypeView source();

    @Nullable
    Object convert(@Nullable Object source);

    Items items(@Nullable Object collection);

    /** The message for an error: what its {@code Display} writes, if it has one. */
    String describe(@Nullable Object error);

    /** The methods that take {@code self}, which is their first parameter. */
    Map<String, Supplier<HostSignature>> methods();

    /** How to call a function or closure, which is the first parameter. */
    @Nullable
    HostSignature call();

    /** Takes an iterator by {@code &mut}, and gives {@code Ok} of its next item, or {@code Err} at its end. */
    @Nullable
    HostSignature next();

    /** A {@code fn} pointer or {@code dyn Fn} that calls the host's executable; null if the type is neither. */
    @Nullable
    Object callback(Object executable);
}
