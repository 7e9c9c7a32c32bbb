//! Hashing values.

mod quick;
mod sip;

pub(crate) use self::quick::QuickHasher;
pub use self::sip::DefaultHasher;

/// Types whose values can be fed to a `Hasher`, equal ones alike.
pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);

    fn hash_slice<H: Hasher>(values: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        for value in values {
            Self::hash(value, state);
        }
    }
}

/// Boils a stream of bytes down to one number.
pub trait Hasher {
    fn finish(&self) -> u64;

    fn write(&mut self, bytes: &[u8]);

    fn write_u8(&mut self, value: u8) {
        self.write(&[value])
    }
    fn write_u16(&mut self, value: u16) {
        self.write(&value.to_ne_bytes())
    }
    fn write_u32(&mut self, value: u32) {
        self.write(&value.to_ne_bytes())
    }
    fn write_u64(&mut self, value: u64) {
        self.write(&value.to_ne_bytes())
    }
    fn write_u128(&mut self, value: u128) {
        self.write(&value.to_ne_bytes())
    }
    fn write_usize(&mut self, value: usize) {
        self.write(&value.to_ne_bytes())
    }
    fn write_i8(&mut self, value: i8) {
        self.write_u8(value as u8)
    }
    fn write_i16(&mut self, value: i16) {
        self.write_u16(value as u16)
    }
    fn write_i32(&mut self, value: i32) {
        self.write_u32(value as u32)
    }
    fn write_i64(&mut self, value: i64) {
        self.write_u64(value as u64)
    }
    fn write_i128(&mut self, value: i128) {
        self.write_u128(value as u128)
    }
    fn write_isize(&mut self, value: isize) {
        self.write_usize(value as usize)
    }
}

impl<H: Hasher + ?Sized> Hasher for &mut H {
    fn finish(&self) -> u64 {
        H::finish(&**self)
    }

    fn write(&mut self, bytes: &[u8]) {
        H::write(&mut **self, bytes)
    }
}

/// Makes the hashers of one map, which all start alike.
pub trait BuildHasher {
    type Hasher: Hasher;

    fn build_hasher(&self) -> Self::Hasher;

    fn hash_one<T: Hash>(&self, value: T) -> u64
    where
        Self: Sized,
    {
        let mut hasher = self.build_hasher();
        T::hash(&value, &mut hasher);
        hasher.finish()
    }
}

/// Builds the default value of `H`.
pub struct BuildHasherDefault<H>(());

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self {
        BuildHasherDefault(())
    }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;

    fn build_hasher(&self) -> H {
        H::default()
    }
}

impl<H> Clone for BuildHasherDefault<H> {
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl<H> Default for BuildHasherDefault<H> {
    fn default() -> Self {
        Self::new()
    }
}

/// The hasher of a map that names none. Its key is random, and one for the whole context.
#[derive(Clone, Debug, Default)]
pub struct RandomState(());

impl RandomState {
    pub fn new() -> RandomState {
        RandomState(())
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;

    fn build_hasher(&self) -> DefaultHasher {
        DefaultHasher::with_key(crate::intrinsics::hash_seed())
    }
}

macro_rules! hash_integers {
    ($($type:ident $write:ident),+) => {$(
        impl Hash for $type {
            fn hash<H: Hasher>(&self, state: &mut H) { state.$write(*self) }
        }
    )+};
}

hash_integers!(
    u8 write_u8, u16 write_u16, u32 write_u32, u64 write_u64, u128 write_u128, usize write_usize,
    i8 write_i8, i16 write_i16, i32 write_i32, i64 write_i64, i128 write_i128, isize write_isize
);

impl Hash for bool {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u8(*self as u8)
    }
}

impl Hash for char {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(*self as u32)
    }
}

impl Hash for () {
    fn hash<H: Hasher>(&self, _state: &mut H) {}
}

impl<T: ?Sized + Hash> Hash for &T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(*self, state)
    }
}

impl<T: ?Sized + Hash> Hash for &mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

debug_by_name!(BuildHasherDefault<H>);

impl<F: crate::marker::FnPointer> Hash for F {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(crate::ptr::fn_address(*self))
    }
}
