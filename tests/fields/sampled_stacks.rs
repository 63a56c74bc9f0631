//! Unwinds from a timer's signal, as an in-process profiler does, while assembly runs.

use reduce_macros::field;
use std::ffi::{c_int, c_void};
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

unsafe extern "C" {
    fn signal(number: c_int, handler: extern "C" fn(c_int)) -> *mut c_void;
    fn pthread_self() -> usize;
    fn pthread_kill(thread: usize, number: c_int) -> c_int;
    fn backtrace(frames: *mut usize, capacity: c_int) -> c_int;
}

const SIGPROF: c_int = 27;
const SAMPLES: usize = 300;

static OUTERMOST: AtomicUsize = AtomicUsize::new(0);
static TAKEN: AtomicUsize = AtomicUsize::new(0);
static COMPLETE: AtomicUsize = AtomicUsize::new(0);

fn outermost_frame() -> usize {
    let mut frames = [0; 128];
    // SAFETY: it writes at most as many as there is room for.
    let count = unsafe { backtrace(frames.as_mut_ptr(), 128) };
    frames[count as usize - 1]
}

/// The linker's stub for `memcpy` is one `jmp [rip + ...]`, and lld gives it no unwind information.
fn is_linker_stub(address: usize) -> bool {
    // SAFETY: the unwinder stopped at this address, so it is in code.
    address != 0 && unsafe { *(address as *const [u8; 2]) } == [0xff, 0x25]
}

extern "C" fn take_sample(_: c_int) {
    let outermost = outermost_frame();
    if !is_linker_stub(outermost) {
        COMPLETE.fetch_add(usize::from(outermost == OUTERMOST.load(SeqCst)), SeqCst);
        TAKEN.fetch_add(1, SeqCst);
    }
}

fn assert_unwinds(name: &str, mut work: impl FnMut()) {
    // This first call also loads the unwinder, which a handler could not safely do.
    OUTERMOST.store(outermost_frame(), SeqCst);
    [&TAKEN, &COMPLETE].iter().for_each(|count| count.store(0, SeqCst));
    // SAFETY: the handler only unwinds and counts.
    let worker = unsafe {
        signal(SIGPROF, take_sample);
        pthread_self()
    };
    std::thread::scope(|scope| {
        let sampler = scope.spawn(|| {
            while TAKEN.load(SeqCst) < SAMPLES {
                // SAFETY: the worker outlives this scope.
                unsafe { pthread_kill(worker, SIGPROF) };
                std::thread::sleep(Duration::from_micros(100));
            }
        });
        while !sampler.is_finished() {
            (0..20).for_each(|_| work());
        }
    });
    let (complete, taken) = (COMPLETE.load(SeqCst), TAKEN.load(SeqCst));
    assert!(100 * complete >= 99 * taken, "{name}: {complete} of {taken} stacks reach the root");
}

macro_rules! sample {
    ($($module:ident $modulus:literal),*) => {$({
        #[field($modulus, asm, targets = "64-bit")]
        mod $module {
            pub struct Fe;

            #[formula]
            pub fn norm(a: Fe, b: Fe) -> Fe {
                a * a + a * b - b.square().double()
            }
        }
        let (mut x, y) = ($module::Fe::from_u64(3), $module::Fe::from_u64(7).invert_or_zero());
        assert_unwinds(concat!("a product modulo ", $modulus), || x = black_box(x) * black_box(y));
        assert_unwinds(concat!("a formula modulo ", $modulus), || x = $module::norm(black_box(x), black_box(y)));
        assert_unwinds(concat!("an inversion modulo ", $modulus), || x = black_box(x).invert_or_zero());
    })*};
}

#[test]
fn a_profiler_finds_the_root_of_every_stack() {
    sample!(four "2^256 - 2^224 + 2^192 + 2^96 - 1", six "2^384 - 2^128 - 2^96 + 2^32 - 1", nine "2^521 - 1");
}
