//! A test program. It reads the index of a subject and its operands, calls it, and writes the result.
//!
//! All operands come through the port, so the compiler knows none of them.

#![no_std]
#![no_main]
#![allow(dead_code, unused_variables)]

mod port;

use port::{get, put};

include!(env!("SUBJECTS"));

fn serve() -> ! {
    loop {
        match SUBJECTS.get(usize::from(get())) {
            Some(drive) => drive(),
            None => port::exit(0),
        }
    }
}

/// A value that passes through the port, with its low bytes first.
trait Wire: Sized {
    const IS_SECRET: bool = true;

    fn read() -> Self;
    fn write(&self);
}

/// Reads an operand. valgrind reports every branch and address that depends on it.
fn operand<T: Wire>() -> T {
    let mut value = T::read();
    if T::IS_SECRET {
        tell_valgrind(0x4d43_0001, &mut value);
    }
    value
}

/// Writes a result, which may be looked at from here on.
fn result<T: Wire>(mut value: T) {
    drive_resumes();
    tell_valgrind(0x4d43_0002, &mut value);
    value.write();
}

/// Ends a trace, even where the compiler has moved the rest of `drive` into a function of its own.
#[unsafe(no_mangle)]
#[inline(never)]
fn drive_resumes() {
    core::hint::black_box(());
}

fn tell_valgrind<T>(request: u32, value: &mut T) {
    let arguments =
        core::hint::black_box([request as usize, (&raw mut *value).expose_provenance(), size_of::<T>(), 0, 0, 0]);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the rotations add up to two turns, so a processor changes only the flags. valgrind also sets `rdx`.
    unsafe {
        core::arch::asm!(
            "rol rdi, 3; rol rdi, 13; rol rdi, 61; rol rdi, 51; xchg rbx, rbx",
            in("rax") &arguments,
            inout("rdx") 0 => _,
        );
    }
    let _ = arguments;
}

macro_rules! integers {
    ($($ty:ty)*) => {$(
        impl Wire for $ty {
            fn read() -> Self {
                Self::from_le_bytes(core::array::from_fn(|_| get()))
            }
            fn write(&self) {
                self.to_le_bytes().into_iter().for_each(|byte| put(byte));
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

impl Wire for bool {
    fn read() -> Self {
        get() == 1
    }
    fn write(&self) {
        put(u8::from(*self));
    }
}

impl<T: Wire + Default + Copy, const N: usize> Wire for [T; N] {
    fn read() -> Self {
        let mut values = [T::default(); N];
        values.fill_with(T::read);
        values
    }
    fn write(&self) {
        self.iter().for_each(T::write);
    }
}

impl<A: Wire, B: Wire> Wire for (A, B) {
    fn read() -> Self {
        (A::read(), B::read())
    }
    fn write(&self) {
        self.0.write();
        self.1.write();
    }
}

impl<T: Wire> Wire for Option<T> {
    fn read() -> Self {
        bool::read().then(T::read)
    }
    fn write(&self) {
        self.is_some().write();
        self.iter().for_each(T::write);
    }
}
