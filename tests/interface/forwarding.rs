//! Arguments and items that come through `macro_rules!`, and use in `const` items.

use reduce_macros::{mersenne_mod, pseudo_mersenne, reduce};

macro_rules! forwarded {
    ($visibility:vis $name:ident, $literal:literal, $expression:expr, $ty:ty, $len:expr, $option:meta, $body:block) => {
        #[reduce($literal, $option)]
        $visibility const fn $name(x: $ty) -> $ty;
        #[reduce($expression * 2)]
        fn doubled(x: &[$ty; $len]) -> $ty $body
        #[pseudo_mersenne(n = $expression, omega = -$len)]
        fn above_a_power(x: $ty) -> $ty;
        mersenne_mod!($visibility $expression, $ty);
    };
}
forwarded!(pub(crate) by_string, "2^7 - 1", 3 + 4, u32, 1 + 1, strategy = "barrett", {});

#[test]
fn forwarded_values_keep_their_grouping() {
    assert_eq!([by_string(128), doubled(&[15, 0]), above_a_power(131), mod7(8)], [1; 4]);
}

#[test]
fn every_form_is_evaluated_at_compile_time() {
    #[reduce("2^255 - 19")]
    const fn wide(x: &[u8; 64]) -> [u64; 4];
    #[reduce("2^255 - 19", unroll = false)]
    const fn looped(x: [u64; 5]) -> ([u8; 9], [u64; 4]);
    #[reduce(3329)]
    const fn signed(x: i32) -> (i32, u16);
    #[reduce(1_000_000_007)]
    const fn slice(x: &[u32]) -> u32;
    #[reduce(3, lanes = 4)]
    const fn packed(x: u32) -> u32;

    assert_eq!(const { wide(&[0xff; 64]) }, [38 * 38 - 1, 0, 0, 0]);
    assert_eq!(const { looped([0, 0, 0, 0, 1]) }, ([2, 0, 0, 0, 0, 0, 0, 0, 0], [38, 0, 0, 0]));
    assert_eq!(const { signed(-1) }, (-1, 3328));
    assert_eq!(const { [slice(&[]), slice(&[0, 1])] }, [0, 294_967_268]);
    assert_eq!(const { packed(0x0304_05ff) }, 0x0001_0200);
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds assert the promise")]
fn a_broken_promise_panics_in_debug_builds() {
    #[reduce(7, max = 100)]
    fn word(x: i16) -> u8;
    #[reduce(7, max = "2^70")]
    fn array(x: &[u32; 3]) -> u8;
    #[reduce(7, max = 100, lanes = 2)]
    fn lanes(x: u16) -> u16;

    assert_eq!((word(100), word(-300), array(&[0, 0, 64]), array(&[!0, !0, 63]), lanes(0x6464)), (2, 1, 2, 1, 0x0202));
    let calls: [fn(); 4] =
        [|| _ = word(101), || _ = array(&[1, 0, 64]), || _ = array(&[0, 0, 65]), || _ = lanes(0x6500)];
    for call in calls {
        let message = std::panic::catch_unwind(call).unwrap_err();
        assert!(message.downcast_ref::<&str>().unwrap().contains("promised maximum"));
    }
}

mod support {
    pub use reduce_runtime as renamed;
}

#[test]
fn the_runtime_may_be_at_another_path() {
    #[reduce_macros::reduce(3329, runtime = crate::forwarding::support::renamed)]
    fn each(xs: &mut [u32]);
    let mut xs = [3330; 40];
    each(&mut xs);
    assert_eq!(xs, [1; 40]);

    let formula = "#[formula(slices)] fn f(a: T) -> T { a * a }";
    let long = r#"#[ring("3^700", simd, runtime = renamed)] struct Long;"#;
    let code =
        crate::code(&format!(r#"{long} #[ring("3^50", simd, runtime = renamed)] mod m {{ struct T; {formula} }}"#));
    assert!(code.contains("::renamed::simd") && !code.contains("reduce_runtime"));
}

#[test]
fn a_derive_on_another_struct_is_not_taken_for_ours() {
    #[derive(Clone, derive::Curve)]
    struct First;
    #[derive(Clone)]
    #[derive::with_field()]
    struct Second;

    let _ = (First.clone(), Second.clone());
    assert_eq!((-Derived::ONE).to_le_bytes(), (-Attached::ONE).to_le_bytes());
}
