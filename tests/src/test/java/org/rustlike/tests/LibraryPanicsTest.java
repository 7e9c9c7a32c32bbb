package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Calls that the library refuses, each with the message that rustc's binary panics with. */
@RunWith(Parameterized.class)
public class LibraryPanicsTest {
    @Rule
    public final Embedded script = new Embedded();

    private final String call;
    private final String message;

    public LibraryPanicsTest(String call, String message) {
        this.call = call;
        this.message = message;
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<String[]> calls() {
        return List.of(
                panics("i32::MIN.strict_abs()", "attempt to negate with overflow"),
                panics("1u8.strict_neg()", "attempt to negate with overflow"),
                panics("i32::MIN.strict_div_euclid(-1)", "attempt to divide with overflow"),
                panics("i32::MIN.strict_rem(-1)", "attempt to calculate the remainder with overflow"),
                panics("1u8.strict_shl(8)", "attempt to shift left with overflow"),
                panics("i32::MIN.strict_sub_unsigned(1)", "attempt to subtract with overflow"),
                panics("1u8.strict_add_signed(-2)", "attempt to add with overflow"),
                panics("time::Duration::from_nanos_u128(u128::MAX)", "overflow in `Duration::from_nanos_u128`"),
                panics("time::Duration::from_hours(u64::MAX)", "overflow in Duration::from_hours"),
                panics(
                        "time::Duration::from_secs_f32(-1.0)",
                        "cannot convert float seconds to Duration: value is negative"),
                panics("collections::HashMap::<u8, u8>::with_capacity(usize::MAX)", "Hash table capacity overflow"),
                panics("collections::VecDeque::<u32>::with_capacity(usize::MAX / 4)", "capacity overflow"),
                panics("vec![1u16].reserve(usize::MAX / 3)", "capacity overflow"),
                panics("vec![1u16].reserve_exact(usize::MAX)", "capacity overflow"),
                panics("vec![0u64; usize::MAX / 8]", "capacity overflow"),
                panics("vec![1].insert_mut(3, 1)", "insertion index (is 3) should be <= len (is 1)"),
                panics(
                        "collections::BTreeSet::from([1]).range(2..1)",
                        "range start is greater than range end in BTreeSet"),
                panics("io::IoSlice::new(b\"a\").advance(2)", "advancing IoSlice beyond its length"),
                panics("io::IoSlice::advance_slices(&mut &mut [][..], 2)", "advancing io slices beyond their length"),
                panics(
                        "path::PathBuf::from(\"a\").add_extension(\"a/b\")",
                        "extension cannot contain path separators: \"a/b\""),
                panics("&<&ffi::CStr>::default()[1..]", "index out of bounds: the len is 1 but the index is 1"),
                panics(
                        "env::set_var(\"a=b\", \"c\")",
                        "failed to set environment variable `\"a=b\"` to `\"c\"`: Invalid argument (os error 22)"),
                panics(
                        "env::remove_var(\"\")",
                        "failed to remove environment variable `\"\"`: Invalid argument (os error 22)"),
                panics(
                        "'a'.encode_utf16(&mut [])",
                        "encode_utf16: need 1 bytes to encode U+0061 but buffer has just 0"),
                panics("iter::repeat(1).count()", "iterator is infinite"));
    }

    private static String[] panics(String call, String message) {
        return new String[] {call, message};
    }

    @Test
    public void hasRustsMessage() {
        String source = "use std::*; let _ = " + call + ";";
        assertEquals(
                message,
                assertThrows(PolyglotException.class, () -> script.eval(source)).getMessage());
    }
}
