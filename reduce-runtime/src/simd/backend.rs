//! Which back ends this processor has, and running a task on one.

use super::kinds::Backend;
use super::registers::Task;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use super::x86;
#[cfg(target_has_atomic = "8")]
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// The index of the current back end in `Backend::ALL`, or something larger until it is first asked for.
#[cfg(target_has_atomic = "8")]
static CURRENT: AtomicU8 = AtomicU8::new(u8::MAX);

#[cfg(test)]
std::thread_local! {
    /// It stands for the current back end. AVX-512 is emulated where the processor lacks it.
    pub static OF_THIS_TEST: core::cell::Cell<Option<Backend>> = const { core::cell::Cell::new(None) };
}

const HAS_NEON: bool = cfg!(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"));

impl Backend {
    /// Every back end, slowest first.
    pub const ALL: &[Self] = &[Self::Portable, Self::Neon, Self::Avx2, Self::Avx512, Self::Avx512Ifma];

    /// Whether this processor has it.
    pub fn is_available(self) -> bool {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if x86::has(self) {
            return true;
        }
        self == Self::Portable || (self == Self::Neon && HAS_NEON)
    }

    /// The one that slice operations use: the fastest available, unless another was made current.
    #[inline]
    pub fn current() -> Self {
        Available::current().0
    }

    /// Makes the whole process use this back end, if it is available, and returns whether it is.
    ///
    /// This is for tests and benchmarks. An [`rns::Base`](crate::rns::Base) keeps the back end that it was made under,
    /// and so may a packed value. Packed values of one word use the back end of the target's flags, if those name one.
    pub fn make_current(self) -> bool {
        let is_available = self.is_available();
        #[cfg(target_has_atomic = "8")]
        if is_available {
            CURRENT.store(self as u8, Relaxed);
        }
        is_available
    }
}

/// A back end that the processor is known to have, so that running a task on it takes no test.
#[derive(Clone, Copy)]
pub struct Available(Backend);

impl Available {
    /// The best back end that the whole program is compiled for. A task on it can be inlined.
    pub const COMPILED: Option<Self> = {
        let has_avx2 = cfg!(all(target_arch = "x86_64", target_feature = "avx2", target_feature = "fma"));
        let has_avx512 =
            cfg!(all(target_feature = "avx512dq", target_feature = "avx512bw", target_feature = "avx512vl"));
        match (has_avx2, has_avx512, cfg!(all(target_feature = "avx512ifma", target_feature = "avx512vbmi"))) {
            (true, true, true) => Some(Self(Backend::Avx512Ifma)),
            (true, true, false) => Some(Self(Backend::Avx512)),
            (true, false, _) => Some(Self(Backend::Avx2)),
            _ if HAS_NEON => Some(Self(Backend::Neon)),
            _ => None,
        }
    };

    #[inline]
    pub fn current() -> Self {
        #[cfg(test)]
        if let Some(backend) = OF_THIS_TEST.get() {
            return Self(backend);
        }
        #[cfg(target_has_atomic = "8")]
        if let Some(&current) = Backend::ALL.get(usize::from(CURRENT.load(Relaxed))) {
            return Self(current);
        }
        Self::detect()
    }

    #[cold]
    fn detect() -> Self {
        Self(Backend::ALL.iter().copied().rfind(|backend| backend.make_current()).unwrap_or(Backend::Portable))
    }

    /// How many 64-bit lanes its vectors have, which is 0 if it has none.
    #[inline]
    pub fn lanes(self) -> usize {
        match self.0 {
            Backend::Portable => 0,
            Backend::Neon => 2,
            Backend::Avx2 => 4,
            Backend::Avx512 | Backend::Avx512Ifma => 8,
        }
    }

    #[cfg(feature = "alloc")]
    pub fn kind(self) -> Backend {
        self.0
    }

    #[inline]
    pub fn has_ifma(self) -> bool {
        self.0 == Backend::Avx512Ifma
    }

    /// The back end with half of its lanes that comes with it, if any does, or else itself.
    #[inline]
    pub fn narrower(self) -> Self {
        // A test may have emulated the wider one on any processor.
        let has_avx2 = self.lanes() == 8 && (!cfg!(test) || Backend::Avx2.is_available());
        if has_avx2 { Self(Backend::Avx2) } else { self }
    }

    #[inline]
    pub fn ifma(self) -> Option<Ifma> {
        (self.0 == Backend::Avx512Ifma && (!cfg!(test) || self.0.is_available())).then_some(Ifma(()))
    }

    #[inline(always)]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        self.run_on::<T, true>(task)
    }

    /// Where IFMA would change nothing, this spares a build one copy of the task.
    #[inline(always)]
    pub fn run_without_ifma<T: Task>(self, task: T) -> T::Output {
        self.run_on::<T, false>(task)
    }

    #[inline(always)]
    fn run_on<T: Task, const IFMA: bool>(self, task: T) -> T::Output {
        #[cfg(test)]
        match self.0 {
            Backend::Avx512 if !self.0.is_available() => return task.vector(super::emulated::Emulated::<false>),
            Backend::Avx512Ifma if !self.0.is_available() => return task.vector(super::emulated::Emulated::<IFMA>),
            _ => {}
        }
        // SAFETY: a value is made only for a back end that was seen to be available, or that the target promises.
        match self.0 {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Backend::Avx2 => unsafe { x86::on_avx2(task) },
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Backend::Avx512 => unsafe { x86::on_avx512(task) },
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Backend::Avx512Ifma => unsafe { if const { IFMA } { x86::on_ifma(task) } else { x86::on_avx512(task) } },
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Backend::Neon => task.vector(super::neon::Neon),
            _ => task.scalar(),
        }
    }
}

/// Proof that the processor has IFMA.
#[derive(Clone, Copy)]
pub struct Ifma(());

impl Ifma {
    /// Only the code for this one back end is compiled.
    #[inline(always)]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        // SAFETY: a value is made only from an `Available` with IFMA.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        return unsafe { x86::on_ifma(task) };
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
        task.scalar()
    }
}
