//! Hints to an optimiser, which change no result.

pub const fn black_box<T>(value: T) -> T {
    value
}

pub fn spin_loop() {
    crate::intrinsics::spin_hint();
}

pub const fn cold_path() {}

pub fn select_unpredictable<T>(condition: bool, if_true: T, if_false: T) -> T {
    if condition {
        if_true
    } else {
        if_false
    }
}

pub const unsafe fn unreachable_unchecked() -> ! {
    crate::intrinsics::undefined("`unreachable_unchecked` is reached")
}

pub const unsafe fn assert_unchecked(condition: bool) {
    if !condition {
        crate::intrinsics::undefined("the condition of `assert_unchecked` is false")
    }
}
