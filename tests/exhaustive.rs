//! Every 32-bit input, for the moduli of the papers. Too slow without optimisation, so it runs under `--release`.

use reduce_macros::{mersenne_mod, pseudo_mersenne, reduce};
use std::hint::black_box;

/// The oracle is a counter that wraps at `p`, so it does no division.
fn check_every_input(p: u32, reduce: impl Fn(u32) -> u32) {
    const RUN: u32 = 1 << 12;
    let residues: Vec<u32> = (0..p).cycle().take((p + RUN) as usize).collect();
    let mut phase = 0;
    for first in (0..=u32::MAX).step_by(RUN as usize) {
        let (first, expected) = (black_box(first), &residues[phase..][..=RUN as usize]);
        let wrong =
            (0..RUN).zip(expected).fold(0, |wrong, (offset, expected)| wrong | (reduce(first + offset) ^ expected));
        assert!(wrong == 0, "a wrong residue modulo {p}, within {RUN} of {first}");
        phase = expected[RUN as usize] as usize;
    }
}

macro_rules! every_input {
    ($($test:ident: $p:literal $shift_add:ident $(, table $n:literal $omega:literal)?;)*) => {$(
        #[test]
        #[cfg_attr(debug_assertions, ignore = "needs --release")]
        fn $test() {
            mersenne_mod!($p);
            #[reduce($p)]
            fn planned(x: u32) -> u32;
            check_every_input($p, $shift_add);
            check_every_input($p, planned);
            $(
                #[pseudo_mersenne(n = $n, omega = $omega, strategy = "table", limb = 8)]
                fn table(x: u32) -> u32;
                check_every_input($p, table);
            )?
        }
    )*};
}

every_input! {
    modulo_3: 3 mod3;
    modulo_5: 5 mod5;
    modulo_6: 6 mod6;
    modulo_7: 7 mod7;
    modulo_10: 10 mod10;
    modulo_15: 15 mod15;
    modulo_239: 239 mod239, table 8 17;
    modulo_255: 255 mod255;
    modulo_64870: 64870 mod64870, table 16 666;
    modulo_65535: 65535 mod65535;
}
