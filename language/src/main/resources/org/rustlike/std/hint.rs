//! Hints to an optimiser, which change no result.

pub const fn black_box<T>(value: T) -> T {
    value
}

pub fn spin_loop() {}
