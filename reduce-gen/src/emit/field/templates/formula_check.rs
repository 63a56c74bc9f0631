// What a build with debug assertions asks of each formula.

impl __Type {
    #[track_caller]
    fn __assert_agree(text: &str, a: &[Self], b: &[Self]) {
        ::core::assert!(
            a == b,
            "the formula `{}` gives one result when fused and another as it is written; look for a method or a name in \
             it that the compiler reads differently, such as a trait's `double` or `square`",
            text
        );
    }
}

const _: () = _ = __Type::__assert_agree;
