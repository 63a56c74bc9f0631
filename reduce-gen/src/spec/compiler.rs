//! What generated code may ask of the compiler, given the oldest Rust that it is for.

/// The minor versions of the oldest Rust that output can be for, and of the one that it is for by default.
pub const OLDEST_RUST: u32 = 85;
pub const CURRENT_RUST: u32 = 95;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Compiler {
    /// `black_box` in a `const fn`.
    pub has_const_barrier: bool,
    /// Intrinsics that are safe everywhere need no `unsafe`.
    pub has_safe_intrinsics: bool,
    /// `select_unpredictable`, which keeps a choice from becoming a branch.
    pub has_select: bool,
    /// `as_chunks`, and `copy_from_slice` and `reverse` in a `const fn`.
    pub has_const_slices: bool,
    pub has_cold_path: bool,
    /// Whether a use in an unnamed constant keeps an item from being called dead.
    pub counts_unnamed_uses: bool,
}

impl Compiler {
    /// There are two kinds of output, so that both can be tested.
    pub fn new(is_current: bool) -> Self {
        Self {
            has_const_barrier: is_current,
            has_safe_intrinsics: is_current,
            has_select: is_current,
            has_const_slices: is_current,
            has_cold_path: is_current,
            counts_unnamed_uses: is_current,
        }
    }
}
