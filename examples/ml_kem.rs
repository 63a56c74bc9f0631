//! ML-KEM's transform (FIPS 203), with its twiddles in `const` tables, and every layer in SIMD.
//!
//! The usual layers end in blocks of two, which fill no vector. Here each layer pairs the two halves of the whole
//! array and then interleaves them. That leaves the standard's even entries in the first half, and the odd ones after.

pub use zq::Zq;

#[reduce_macros::field(3329, full, simd)]
pub mod zq {
    pub struct Zq;

    #[formula(slices)]
    pub fn forward(low: Zq, high: Zq, twiddle: Zq) -> (Zq, Zq) {
        let turned = high * twiddle;
        (low + turned, low - turned)
    }

    #[formula(slices)]
    pub fn backward(low: Zq, high: Zq, twiddle: Zq) -> (Zq, Zq) {
        (low + high, (low - high) * twiddle)
    }

    /// `(a + b·X)(c + d·X)` modulo `X^2 - root`.
    #[formula(slices)]
    pub fn linear_product(a: Zq, b: Zq, c: Zq, d: Zq, root: Zq) -> (Zq, Zq) {
        (a * c + b * d * root, a * d + b * c)
    }
}

const HALF: usize = 128;
const LAYERS: usize = 7;
pub type Polynomial = [[Zq; HALF]; 2];

/// The powers of 17, which has order 256.
pub const POWERS: [Zq; 256] = {
    let (mut powers, mut index) = ([Zq::ONE; 256], 1);
    while index < 256 {
        powers[index] = powers[index - 1].const_mul(Zq::from_u64(17));
        index += 1;
    }
    powers
};

pub const fn reversed(seven_bits: usize) -> usize {
    (seven_bits as u8).reverse_bits() as usize >> 1
}

/// For each layer and pair, its twiddle, or the inverse of that.
const fn twiddles(inverted: bool) -> [[Zq; HALF]; LAYERS] {
    let (mut table, mut index) = ([[Zq::ZERO; HALF]; LAYERS], 0);
    while index < LAYERS * HALF {
        let (layer, pair) = (index / HALF, index % HALF);
        let exponent = reversed((1 << layer) + pair % (1 << layer));
        table[layer][pair] = POWERS[if inverted { 256 - exponent } else { exponent }];
        index += 1;
    }
    table
}

static FORWARD: [[Zq; HALF]; LAYERS] = twiddles(false);
static BACKWARD: [[Zq; HALF]; LAYERS] = twiddles(true);
const SCALE: Zq = Zq::from_u64(HALF as u64).const_invert().unwrap();

/// What `X^2` is in each of the 128 factors of `X^256 + 1`.
static ROOTS: [Zq; HALF] = {
    let (mut roots, mut index) = ([Zq::ZERO; HALF], 0);
    while index < HALF {
        roots[index] = POWERS[2 * reversed(index) + 1];
        index += 1;
    }
    roots
};

pub fn transform(values: &mut Polynomial) {
    for twiddles in &FORWARD {
        let [mut low, mut high] = *values;
        zq::forward_slices(&mut low, &mut high, twiddles);
        for (index, pair) in values.as_flattened_mut().as_chunks_mut().0.iter_mut().enumerate() {
            *pair = [low[index], high[index]];
        }
    }
}

fn transform_back(values: &mut Polynomial) {
    for twiddles in BACKWARD.iter().rev() {
        let [mut low, mut high] =
            [0, 1].map(|side| std::array::from_fn(|index| values.as_flattened()[2 * index + side]));
        zq::backward_slices(&mut low, &mut high, twiddles);
        *values = [low, high];
    }
    Zq::scale_slice(values.as_flattened_mut(), SCALE);
}

/// The product modulo `X^256 + 1`.
fn multiply(mut a: Polynomial, mut b: Polynomial) -> Polynomial {
    transform(&mut a);
    transform(&mut b);
    let [even, odd] = &mut a;
    zq::linear_product_slices(even, odd, &b[0], &b[1], &ROOTS);
    transform_back(&mut a);
    a
}

fn main() {
    let polynomial =
        |power| [0, HALF].map(|start| std::array::from_fn(|index| Zq::from(start + index + 2).pow_u64(power)));
    let [a, b]: [Polynomial; 2] = [3, 5].map(polynomial);
    let mut schoolbook = [Zq::ZERO; 256];
    for (i, a) in a.as_flattened().iter().enumerate() {
        for (j, b) in b.as_flattened().iter().enumerate() {
            schoolbook[(i + j) % 256] += if i + j < 256 { a * b } else { -a * b };
        }
    }
    assert_eq!(multiply(a, b).as_flattened(), schoolbook);
    println!("256 coefficients agree with the schoolbook product; the first is {}", schoolbook[0]);
}
