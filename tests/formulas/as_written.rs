//! A formula that the compiler reads differently from the macro.

#[reduce_macros::field("2^31 - 1", simd, targets = "64-bit, 32-bit")]
mod fe {
    pub struct Fe;

    /// By value, it is found before the type's own method.
    trait Triple {
        fn double(self) -> Self;
    }

    impl Triple for Fe {
        fn double(self) -> Self {
            self + self + self
        }
    }

    #[formula(slices)]
    pub fn misread(a: Fe, b: Fe) -> Fe {
        a * b + a.double() * a + b * b
    }

    #[cfg_attr(all(), cfg(any()))]
    #[formula(slices)]
    pub fn either(a: Fe) -> Fe {
        a * a + a
    }

    #[cfg_attr(all(), cfg(all()))]
    #[formula(slices)]
    pub fn either(a: Fe) -> Fe {
        a * a - a
    }
}

use fe::Fe;

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds run the body")]
fn a_debug_build_panics_with_the_name_of_a_misread_formula() {
    let calls: [fn(); 2] =
        [|| _ = fe::misread(Fe::ONE, Fe::ONE), || fe::misread_slices(&mut [Fe::ONE; 64], &[Fe::ONE; 64])];
    for call in calls {
        let message = std::panic::catch_unwind(call).unwrap_err();
        assert!(message.downcast_ref::<String>().unwrap().contains("the formula `misread`"));
    }
}

#[test]
fn the_vectors_and_the_tail_have_the_same_conditions() {
    let mut values = [Fe::from_u64(5); 67];
    fe::either_slices(&mut values);
    assert_eq!(values, [Fe::from_u64(20); 67]);
}
