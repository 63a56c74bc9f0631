// What a build with debug assertions asks of each formula.

impl __Type {
    #[track_caller]
    fn __assert_agree<__T: ::core::cmp::PartialEq>(text: &str, a: &[__T], b: &[__T]) {
        ::core::assert!(
            a == b,
            "the formula `{}` gives one result when fused and another as it is written; look for a method or a name in \
             it that the compiler reads differently, such as a trait's `double` or `square`",
            text
        );
    }

    /// Runs a body that has a `return`.
    #[inline(always)]
    fn __run<__T>(f: impl ::core::ops::FnOnce() -> __T) -> __T {
        f()
    }
}

const _: () = _ = (__Type::__assert_agree::<()>, __Type::__run::<()> as fn(fn()));
