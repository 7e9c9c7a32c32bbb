package org.rustlike.syntax.token;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The value of a literal. A suffix is a type name such as {@code u8}, or null. */
@SuppressWarnings("JavaLangClash") // The cases have Rust's names, and are always written with this type's in front.
public sealed interface Literal {
    /** An integer, never negative. */
    record Int(BigInteger value, @Nullable String suffix) implements Literal {}

    /** A float; {@code digits} has no underscores and suits {@code parseDouble} and {@code parseFloat}. */
    record Float(String digits, @Nullable String suffix) implements Literal {}

    /** {@code true} or {@code false}. */
    record Bool(boolean value) implements Literal {}

    /** {@code 'a'}. */
    record Char(int codePoint) implements Literal {}

    /** {@code b'a'}, from 0 to 255. */
    record Byte(int value) implements Literal {}

    /** A string, raw or not, with its escapes replaced. */
    record Str(String value) implements Literal {}

    /** A byte string; each char of {@code latin1} is one byte. */
    record ByteStr(String latin1) implements Literal {}

    /** A C string; each char of {@code latin1} is one byte, and the final zero is not among them. */
    record CStr(String latin1) implements Literal {}

    /** A literal with a suffix that means nothing. A macro may take it, but it is no expression. */
    record BadSuffix(String suffix) implements Literal {}
}
