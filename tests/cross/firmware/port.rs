//! What a test program needs from its surroundings: a start, an end, a byte port and a heap.

/// Writes the file and, in two bytes, the line. Formatting would not leave the AVR enough memory.
#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    if let Some(place) = info.location() {
        b"\0panic at "
            .iter()
            .copied()
            .chain(place.file().bytes())
            .chain((place.line() as u16).to_le_bytes())
            .for_each(|byte| put(byte));
    }
    exit(3)
}

pub use system::{exit, get, put};

#[cfg(target_arch = "avr")]
mod system {
    /// Two general-purpose registers, which `avr.c` watches.
    const PORT: *mut u8 = 0x4a as _;
    const EXIT: *mut u8 = 0x4b as _;

    pub fn get() -> u8 {
        // SAFETY: the register exists on this chip.
        unsafe { PORT.read_volatile() }
    }

    pub fn put(byte: u8) {
        // SAFETY: as above.
        unsafe { PORT.write_volatile(byte) }
    }

    pub fn exit(status: u8) -> ! {
        loop {
            // SAFETY: as above.
            unsafe { EXIT.write_volatile(status) }
        }
    }

    #[unsafe(no_mangle)]
    extern "C" fn main() -> ! {
        crate::serve()
    }
}

#[cfg(target_arch = "wasm32")]
mod system {
    // SAFETY: `wasm.js` supplies these, with these types.
    #[link(wasm_import_module = "port")]
    unsafe extern "C" {
        pub safe fn get() -> u8;
        pub safe fn put(byte: u8);
        pub safe fn exit(status: u8) -> !;
    }

    #[unsafe(no_mangle)]
    extern "C" fn start() -> ! {
        crate::serve()
    }
}

/// qemu serves Linux's system calls, whatever the program was built for.
#[cfg(not(any(target_arch = "avr", target_arch = "wasm32")))]
mod system {
    macro_rules! processors {
        ($($arch:literal, $numbers:expr, $start:literal, $call:literal;)*) => {$(
            /// The numbers of `read`, `write` and `exit`.
            #[cfg(target_arch = $arch)]
            const NUMBERS: [usize; 3] = $numbers;

            // SAFETY: it aligns the stack if need be, and goes to a function that never returns.
            #[cfg(target_arch = $arch)]
            #[unsafe(naked)]
            #[unsafe(no_mangle)]
            extern "C" fn _start() -> ! {
                core::arch::naked_asm!($start, sym start)
            }

            // SAFETY: it moves C's arguments to where Linux takes them, and keeps the registers that C keeps.
            #[cfg(target_arch = $arch)]
            #[unsafe(naked)]
            unsafe extern "C" fn call(first: usize, byte: *mut u8, len: usize, number: usize) {
                core::arch::naked_asm!($call)
            }
        )*};
    }

    // The same for x86-64, in a form that Rust 1.85 has.
    #[cfg(target_arch = "x86_64")]
    core::arch::global_asm!(".globl _start, system_call", "_start: call {}", "system_call: mov rax, rcx", "syscall", "ret", sym start);
    #[cfg(target_arch = "x86_64")]
    const NUMBERS: [usize; 3] = [0, 1, 60];
    #[cfg(target_arch = "x86_64")]
    unsafe extern "C" {
        #[link_name = "system_call"]
        fn call(first: usize, byte: *mut u8, len: usize, number: usize);
    }

    processors! {
        "x86", [3, 4, 1], "call {}",
            "push ebx\n mov ebx, [esp+8]\n mov ecx, [esp+12]\n mov edx, [esp+16]\n mov eax, [esp+20]\n int 0x80\n pop ebx\n ret";
        "aarch64", [63, 64, 93], "b {}", "mov x8, x3\n svc 0\n ret";
        "arm", [3, 4, 1], "bl {}", "push {{r7, lr}}\n mov r7, r3\n svc 0\n pop {{r7, pc}}";
        "riscv32", [63, 64, 93], "tail {}", "mv a7, a3\n ecall\n ret";
        "powerpc", [3, 4, 1], "b {}", "mr 0, 6\n sc\n blr";
    }

    extern "C" fn start() -> ! {
        crate::serve()
    }

    pub fn get() -> u8 {
        let mut byte = u8::MAX;
        // SAFETY: Linux writes at most the one byte.
        unsafe { call(0, &mut byte, 1, NUMBERS[0]) };
        byte
    }

    pub fn put(mut byte: u8) {
        // SAFETY: Linux reads only the one byte.
        unsafe { call(1, &mut byte, 1, NUMBERS[1]) }
    }

    pub fn exit(status: u8) -> ! {
        loop {
            // SAFETY: `exit` takes no pointer.
            unsafe { call(status.into(), core::ptr::null_mut(), 0, NUMBERS[2]) }
        }
    }
}

/// On Linux, `core` expects these from the C library. Volatile access keeps them from compiling to calls of themselves.
///
/// SAFETY, for all: callers keep to C's contracts, so each of the `len` bytes may be accessed.
#[cfg(target_os = "linux")]
mod c_library {
    #[unsafe(no_mangle)]
    unsafe extern "C" fn memmove(to: *mut u8, from: *const u8, len: usize) -> *mut u8 {
        for step in 0..len {
            let index = if to.cast_const() < from { step } else { len - 1 - step };
            unsafe { to.add(index).write_volatile(from.add(index).read_volatile()) };
        }
        to
    }

    #[unsafe(no_mangle)]
    unsafe extern "C" fn memcpy(to: *mut u8, from: *const u8, len: usize) -> *mut u8 {
        unsafe { memmove(to, from, len) }
    }

    #[unsafe(no_mangle)]
    unsafe extern "C" fn memset(to: *mut u8, byte: i32, len: usize) -> *mut u8 {
        (0..len).for_each(|index| unsafe { to.add(index).write_volatile(byte as u8) });
        to
    }

    #[unsafe(no_mangle)]
    unsafe extern "C" fn memcmp(a: *const u8, b: *const u8, len: usize) -> i32 {
        let byte = |bytes: *const u8, index| i32::from(unsafe { bytes.add(index).read_volatile() });
        (0..len).map(|index| byte(a, index) - byte(b, index)).find(|&difference| difference != 0).unwrap_or(0)
    }

    #[unsafe(no_mangle)]
    unsafe extern "C" fn bcmp(a: *const u8, b: *const u8, len: usize) -> i32 {
        unsafe { memcmp(a, b, len) }
    }

    #[unsafe(no_mangle)]
    extern "C" fn rust_eh_personality() {}

    #[unsafe(export_name = "_Unwind_Resume")]
    extern "C" fn resume_unwinding() {}

    // Start-up code that nothing here runs names these on AArch64.
    core::arch::global_asm!(
        ".globl getauxval, __stack_chk_fail, __stack_chk_guard",
        "getauxval = 0; __stack_chk_fail = 0; __stack_chk_guard = 0"
    );
}

/// A heap that is emptied whenever its last block is freed.
#[cfg(heap)]
mod heap {
    use core::alloc::{GlobalAlloc, Layout};
    use core::cell::{Cell, UnsafeCell};

    const SIZE: usize = if usize::BITS == 16 { 7 << 10 } else { 30 << 10 };

    struct Heap {
        bytes: UnsafeCell<[u8; SIZE]>,
        used: Cell<usize>,
        blocks: Cell<usize>,
    }

    #[global_allocator]
    static HEAP: Heap = Heap { bytes: UnsafeCell::new([0; SIZE]), used: Cell::new(0), blocks: Cell::new(0) };

    // SAFETY: the program has one thread, and no interrupts.
    unsafe impl Sync for Heap {}

    // SAFETY: each block is aligned, lies within `bytes`, and starts above every live one.
    unsafe impl GlobalAlloc for Heap {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            let base = self.bytes.get().cast::<u8>();
            // With a mask, so that the scan for divisions finds none here.
            let start = self.used.get() + ((base.addr() + self.used.get()).wrapping_neg() & (layout.align() - 1));
            if start + layout.size() > SIZE {
                return core::ptr::null_mut();
            }
            self.used.set(start + layout.size());
            self.blocks.set(self.blocks.get() + 1);
            base.wrapping_add(start)
        }

        unsafe fn dealloc(&self, _: *mut u8, _: Layout) {
            self.blocks.set(self.blocks.get() - 1);
            if self.blocks.get() == 0 {
                self.used.set(0);
            }
        }
    }
}
