//! Which reducers are tested.

use crate::{sampled, whole};
use oracle::data::{self, integer, list};
use oracle::requests::{LIMBS, Request, STRATEGIES, Shape, asm_beside};
use oracle::{BigInt, Random, two_to};
use std::collections::BTreeMap;

pub fn files() -> Vec<(&'static str, String)> {
    let sets = [
        ("primes", sampled(primes(), 9)),
        ("random", sampled(random(), 6)),
        ("assembly", sampled(in_assembly(), 6)),
        ("centered", sampled(centered(), 1)),
        ("large", sampled(large(), 1)),
        ("published", published()),
        ("boringssl", whole(boringssl())),
    ];
    sets.map(|(name, requests)| (name, cases(&requests))).into_iter().chain([("small", small())]).collect()
}

/// The items, and a list `CASES` that calls them.
fn cases(requests: &[Request]) -> String {
    let (mut items, mut cases) = (String::new(), String::new());
    for (index, request) in requests.iter().enumerate() {
        let name = format!("f{index}");
        let item = request.item(&name);
        let call = match request.input {
            Shape::Array(..) => "by_reference",
            Shape::Slice(_) => "by_slice",
            _ => "by_value",
        };
        let max = request.max.as_ref().map(BigInt::to_string);
        cases += &format!(
            "Case {{ item: {item:?}, modulus: \"{}\", input: Shape::{:?}, max: {max:?}, run: |x| crate::harness::{call}({name}, x) }},",
            request.modulus, request.input
        );
        // A module for every few functions lets rustc compile them in parallel.
        items += &format!("mod m{index} {{ {} }} use m{index}::{name};", item.replacen("] ", "] pub ", 1));
    }
    format!("{items} pub const CASES: &[Case] = &[{cases}];")
}

/// Every modulus to 300 on `u16`, by the planner's choice and by each strategy.
fn small() -> String {
    let (mut items, mut cases) = (String::new(), String::new());
    for p in whole((1..=300u32).collect()) {
        let plain = Request::new(p.into(), Shape::Unsigned(16), Shape::Unsigned(16)).with_limb(LIMBS[p as usize % 4]);
        let forced = STRATEGIES.map(|strategy| plain.clone().with_strategy(strategy));
        let own_choice = Request { options: Vec::new(), ..plain };
        for (index, request) in forced.iter().chain([&own_choice]).enumerate() {
            let name = format!("mod{p}_{index}");
            items += &request.item(&name);
            cases += &format!("({p}, {:?}, {name}),", request.arguments());
        }
    }
    format!("{items} pub const CASES: &[SmallCase] = &[{cases}];")
}

fn primes() -> Vec<Request> {
    let at_each_width =
        |(_, p): (_, BigInt)| LIMBS.map(|limb| Request::arrays(p.clone(), 2 * p.bits(), limb).with_limb(limb));
    data::primes().into_iter().flat_map(at_each_width).collect()
}

fn random() -> Vec<Request> {
    let mut random = Random::new(2);
    let mut requests: Vec<_> = (0..400).map(|_| Request::random(&mut random, 260)).collect();
    for _ in 0..12 {
        let bits = random.within(65..=400);
        let p = random.modulus(bits);
        requests.extend(LIMBS.map(|limb| Request::arrays(p.clone(), 2 * p.bits(), limb).with_limb(limb)));
    }
    requests
}

fn centered() -> Vec<Request> {
    let mut random = Random::new(17);
    let others = std::iter::repeat_with(|| Request::random(&mut random, 127));
    let others = others.filter(|request| request.options.iter().any(|option| option == "centered"));
    // The result fills its type, or is always 0.
    let widest =
        [(two_to(128) - 1, 128), (two_to(127), 128), (255.into(), 8), (254.into(), 8), (2.into(), 8), (1.into(), 8)];
    let widest = widest.map(|(p, bits)| Request::new(p, Shape::Signed(128), Shape::Signed(bits)).with("centered"));
    widest.into_iter().flat_map(|own| [own.clone(), own.with_limb(32)]).chain(others.take(60)).collect()
}

/// Double-length inputs of every length to 12 limbs, and then any request that allows `asm`.
fn in_assembly() -> Vec<Request> {
    let mut random = Random::new(14);
    let doubles: Vec<_> = (2..=24).map(|halves| random.modulus(32 * halves + 32)).collect();
    let doubles = doubles.into_iter().map(|p| Request::arrays(p.clone(), 2 * p.bits(), 64).with_limb(64));
    let others = std::iter::repeat_with(|| Request::random(&mut random, 400));
    let others = others.filter(|own| asm_beside(&own.options).is_some() && !own.is_const && own.modulus.bits() > 64);
    doubles.chain(others.take(25)).map(|request| request.with("asm")).collect()
}

/// The limits: the longest moduli and inputs, and the shortest.
fn large() -> Vec<Request> {
    let mut random = Random::new(3);
    let mut requests = vec![
        Request::new(random.of_length(2048), Shape::Slice(8), Shape::Array(64, 32)),
        Request::arrays(random.of_length(8192), 32768, 64),
        Request::arrays(two_to(8192) - 1, 16384, 8),
        Request::arrays(two_to(4253) - 1, 32768, 32).with_strategy("shift-add"),
        Request::arrays(random.of_length(4096), 8192, 8).with_limb(8),
        Request::arrays(random.of_length(2048) << 1000, 8192, 16).with_limb(16),
        Request::arrays(random.of_length(1024), 2048, 64).with("unroll = true").with_limb(64),
        Request::arrays(random.of_length(1024), 2048, 64).with_strategy("table").with_limb(64),
        Request::arrays(random.of_length(700), 1400, 32).with_strategy("shift-add"),
        Request::arrays(random.of_length(1500), 3000, 32).with_strategy("fold"),
        Request::arrays(3.into(), 32768, 8),
        Request::arrays(1.into(), 32768, 64),
        Request::new(random.of_length(8192), Shape::Signed(64), Shape::Array(8, 1024)),
    ];
    let quotient = Some(Shape::Array(64, 512));
    requests.extend([10.into(), random.of_length(3000)].map(|p| Request { quotient, ..Request::arrays(p, 32768, 64) }));
    requests
}

/// Quotient and remainder for every modulus in the papers and the hard cases, by every strategy.
fn published() -> Vec<Request> {
    let papers = data::papers();
    let pseudo_mersenne = &papers["pseudo-mersenne"];
    let mut moduli: Vec<_> = data::hard_cases().into_iter().map(|case| case.modulus).collect();
    for (records, key) in [
        (&papers["naccache-msilti"]["examples"], "X"),
        (&papers["naccache-msilti"]["counterexamples"], "X"),
        (&pseudo_mersenne["tables"], "modulus"),
        (&pseudo_mersenne["counterexamples"], "modulus"),
        (&papers["jones-modulus"]["counterexamples"], "modulus"),
        (&papers["mathemagix-moduli"]["product_cases"], "p"),
        (&papers["mathemagix-moduli"]["reduction_cases"], "p"),
    ] {
        moduli.extend(list(records).iter().map(|record| integer(&record[key])));
    }
    moduli.push(243.into());
    moduli.sort();
    moduli.dedup();
    let by_every_strategy = |p: BigInt| {
        let plain = Request::arrays(p.clone(), (2 * p.bits()).max(64), 32);
        let with_quotient = Request { quotient: Some(plain.input), ..plain.clone() };
        STRATEGIES.map(|strategy| plain.clone().with_strategy(strategy)).into_iter().chain([plain, with_quotient])
    };
    moduli.into_iter().flat_map(by_every_strategy).collect()
}

/// One reducer for each modulus in BoringSSL's records, wide enough for all of its inputs.
fn boringssl() -> Vec<Request> {
    let mut widest = BTreeMap::new();
    let mut need = |modulus: &BigInt, with_quotient, bits: u64| {
        let entry = widest.entry((BigInt::from(modulus.magnitude().clone()), with_quotient)).or_default();
        *entry = bits.max(*entry);
    };
    for record in data::boringssl("mod_mul_tests.txt").unwrap_or_default() {
        need(&record["M"], false, record["A"].bits() + record["B"].bits());
    }
    for record in data::boringssl("quotient_tests.txt").unwrap_or_default() {
        need(&record["B"], true, record["A"].bits());
    }
    let request = |((modulus, with_quotient), bits): ((BigInt, bool), u64)| {
        let request = Request::arrays(modulus, bits, 64).with_limb(64);
        Request { quotient: with_quotient.then_some(request.input), ..request }
    };
    widest.into_iter().map(request).collect()
}
