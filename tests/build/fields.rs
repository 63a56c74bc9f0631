//! Which fields and rings are tested.

use crate::{sampled, whole};
use oracle::data;
use oracle::largest::LARGEST;
use oracle::requests::LIMBS;
use oracle::{BigInt, Random, two_to};

/// A macro's name, a modulus and options.
type Request = (&'static str, BigInt, String);

pub fn files() -> Vec<(&'static str, String)> {
    let [narrow, wide] = [32, 64].map(|limb| sampled(primes(limb, 1), 21));
    let sets = [
        ("fields_32", narrow),
        ("fields_64", wide),
        ("fields_assembly", sampled(in_assembly(), 21)),
        ("fields_inverses", sampled(inverses(), 1)),
        ("fields_full", sampled(full(), 3)),
        ("fields_words", whole(words())),
        ("fields_shapes", sampled(shapes(), 6)),
        ("fields_small", sampled(small(), 6)),
        ("fields_published", whole(published())),
    ];
    sets.map(|(name, requests)| (name, cases(&requests))).into()
}

/// The types, and a list `CASES` that makes registers of each.
fn cases(requests: &[Request]) -> String {
    let (mut items, mut cases) = (String::new(), String::new());
    for (index, (kind, p, options)) in requests.iter().enumerate() {
        let attribute = format!("#[{kind}({p:#x}, {options})]");
        let groups = [
            ("full", options.contains("full")),
            ("half", options.contains("full") && p.bit(0)),
            ("legendre", options.contains("full") && *kind == "field"),
            ("montgomery", options.contains("montgomery")),
        ];
        let groups: Vec<_> = groups.into_iter().filter_map(|(name, is_there)| is_there.then_some(name)).collect();
        let registers = format!("crate::registers!({kind} T {LARGEST}, {});", groups.join(" "));
        items += &format!("mod m{index} {{ {attribute} pub struct T; {registers} }}");
        cases += &format!("Case {{ name: {attribute:?}, modulus: \"{p}\", new: m{index}::registers }},");
    }
    format!("{items} pub const CASES: &[Case] = &[{cases}];")
}

fn primes(limb: u32, step: usize) -> Vec<Request> {
    data::primes().into_iter().step_by(step).map(|(_, p)| ("field", p, format!("limb = {limb}"))).collect()
}

/// Three random moduli of each length from 2 to 12 limbs follow the primes: dense, dense with no spare bit, and any.
fn in_assembly() -> Vec<Request> {
    let mut random = Random::new(14);
    let rings = (2..=12).flat_map(|limbs| {
        let bits = 64 * limbs - random.within(2..=60);
        [random.of_length(bits) | BigInt::ONE, random.of_length(64 * limbs) | BigInt::ONE, random.modulus(bits)]
    });
    let primes = data::primes().into_iter().map(|(_, p)| ("field", p));
    primes.chain(rings.map(|p| ("ring", p))).map(|(kind, p)| (kind, p, "limb = 64, asm".into())).collect()
}

/// Each method of inversion, with one digit and with many, and with digits of several lengths.
fn inverses() -> Vec<Request> {
    let mut random = Random::new(6);
    let mut requests = Vec::new();
    for (index, bits) in [3, 17, 32, 33, 64, 65, 130, 384].into_iter().enumerate() {
        requests.push(("ring", random.modulus(bits), "limb = 64, vartime".into()));
        requests.push((
            "ring",
            random.of_length(bits) | BigInt::ONE,
            ["limb = 64", "limb = 64, asm"][index % 2].into(),
        ));
    }
    requests.push(("field", two_to(255) - 19, "limb = 64, vartime".into()));
    // These take divsteps for one word too.
    requests.extend([26, 27].map(|bits| ("ring", random.of_length(bits) | BigInt::ONE, "limb = 32".into())));
    requests
}

/// `full`, `montgomery` and `rust`: from one bit to 4096, odd and even, and in each representation.
fn full() -> Vec<Request> {
    let (mut random, mut primes) = (Random::new(17), data::primes().into_iter().map(|(_, p)| p).step_by(13));
    let mut requests = Vec::new();
    for (index, bits) in [2, 8, 31, 32, 33, 63, 64, 65, 128, 129, 256, 521].into_iter().enumerate() {
        let limb = format!("full, limb = {}", LIMBS[3 - index % 4]);
        let old = if index % 3 == 0 { ", rust = \"1.85\"" } else { "" };
        requests.push(("ring", random.of_length(bits) | BigInt::ONE, format!("{limb}, montgomery{old}")));
        requests.push(("ring", random.modulus(bits - 1) << 1u32, limb));
    }
    let options = ["limb = 64", "limb = 32", "limb = 64, montgomery, asm", "limb = 64, vartime, rust = \"1.85\""];
    requests
        .extend(options.iter().cycle().zip(&mut primes).map(|(options, p)| ("field", p, format!("full, {options}"))));
    let words = [2, 3, 251, 3329, 2013265921, 0xffff_ffff_0000_0001u64];
    requests.extend(words.map(|p| ("field", p.into(), "full, limb = 64".into())));
    // These find `legendre` by divsteps, on one digit and on two.
    requests.extend([251, 2013265921].map(|p| ("field", p.into(), "full, limb = 32".into())));
    let long = [
        ("ring", two_to(64), ""),
        ("field", two_to(1279) - 1, ""),
        ("ring", random.of_length(4000) << 96u32, ""),
        ("ring", random.of_length(4096) | BigInt::ONE, ", montgomery"),
    ];
    requests.extend(long.map(|(kind, p, more)| (kind, p, format!("full, limb = 64{more}"))));
    requests
}

/// Products with no correction, on both sides of the longest modulus that has them, and the short fold.
fn words() -> Vec<Request> {
    let moduli = [2013265921, 998244353, 4294967291, 4294967311, 0xffff_ffff_0000_0001u64];
    (0..)
        .zip(moduli)
        .map(|(index, p)| ("field", p.into(), ["limb = 64, vartime", "limb = 64"][index % 2].into()))
        .collect()
}

fn hex(text: &str) -> BigInt {
    BigInt::parse_bytes(text.as_bytes(), 16).unwrap()
}

/// Every representation, at every limb width, and with every option.
fn shapes() -> Vec<Request> {
    let mut requests = [primes(8, 26), primes(16, 19)].concat();
    let bn254 = hex("30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47");
    let goldilocks = two_to(64) - two_to(32) + 1u32;
    for (p, options) in [
        (bn254.clone(), "limb = 64"),
        (bn254.clone(), "limb = 32, vartime"),
        (bn254, "limb = 16, unroll = false"),
        (goldilocks.clone(), "limb = 64"),
        (goldilocks.clone(), "limb = 64, vartime"),
        (goldilocks.clone(), "limb = 32"),
        (goldilocks, "limb = 64, multiplier = \"none\""),
        (two_to(130) - 5, "limb = 64, multiplier = \"narrow\""),
        (two_to(127) - 1, "limb = 32, multiplier = \"none\", unroll = false"),
        (2013265921.into(), "limb = 64"),
        (2013265921.into(), "limb = 8"),
        (3329.into(), "limb = 32"),
        (two_to(1279) - 1, "limb = 64"),
        // `p - 1` is a multiple of `2^534`.
        (two_to(534) * 3 + 1, "limb = 64"),
    ] {
        requests.push(("field", p, options.into()));
    }
    let mut random = Random::new(5);
    for index in 0..20 {
        let bits = random.within(2..=[70, 300][index % 2]);
        requests.push(("ring", random.modulus(bits).max(2.into()), format!("limb = {}", LIMBS[index / 2 % 4])));
    }
    let long =
        [BigInt::from(10).pow(18), two_to(64), two_to(256), random.of_length(2048), random.of_length(4000) << 96u32];
    requests.extend(long.map(|p| ("ring", p, "limb = 64".into())));
    requests
}

fn small() -> Vec<Request> {
    let fields = [2, 3, 5, 17, 97, 127, 251, 257].map(|p| ("field", p));
    let rings = [2, 4, 6, 9, 15, 100, 255, 256].map(|p| ("ring", p));
    (0..)
        .zip(fields.into_iter().chain(rings))
        .map(|(index, (kind, p))| (kind, p.into(), format!("limb = {}", LIMBS[index % 4])))
        .collect()
}

/// The moduli of the hard cases, and of BoringSSL's records if they are at hand.
fn published() -> Vec<Request> {
    let moduli = |file, key: &str| {
        data::boringssl(file).unwrap_or_default().into_iter().map(|record| record[key].clone()).collect::<Vec<_>>()
    };
    let fields = [moduli("mod_sqrt_tests.txt", "P"), vec![65537.into()]].concat();
    let mut rings = [moduli("mod_mul_tests.txt", "M"), moduli("mod_inv_tests.txt", "M")].concat();
    rings.extend(data::hard_cases().into_iter().map(|case| case.modulus));
    rings.retain(|p| *p != BigInt::ONE && !fields.contains(p));
    let request = |kind| move |p| (kind, p, "limb = 64".to_owned());
    let mut requests: Vec<_> =
        fields.into_iter().map(request("field")).chain(rings.into_iter().map(request("ring"))).collect();
    requests.sort();
    requests.dedup();
    requests
}
