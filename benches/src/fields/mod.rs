//! `#[field]` against every library that has the same prime.

#[cfg(target_arch = "x86_64")]
mod assembly;
mod chart;
pub mod contestant;
pub mod dense;
pub mod legendre;
#[macro_use]
mod peers;
mod primes;
pub mod roots;
pub mod word;

use crate::race::race;
use contestant::{Contestant, Kind, OPERATIONS};
use oracle::report::{figure, mean, ratio, row, table};

/// The products and squares, which have goals.
const PRODUCTS: usize = 4;

/// Ours are the first contestants: one of each kind, in the order of `Kind`.
const OURS: usize = 3;

/// One operation on one prime.
struct Race {
    /// The slowest of each kind's `spellings`.
    ours: Vec<f64>,
    spellings: Vec<Vec<f64>>,
    peers: Vec<(&'static str, Kind, f64)>,
}

impl Race {
    fn run(contestants: &mut [Contestant], operation: &str) -> Self {
        let (mut owners, mut jobs) = (Vec::new(), Vec::new());
        for (index, contestant) in contestants.iter_mut().enumerate() {
            jobs.extend(contestant.jobs.extract_if(.., |(own, _)| *own == operation).map(|(_, job)| job));
            owners.resize(jobs.len(), index);
        }
        let mut times = vec![Vec::new(); contestants.len()];
        owners.into_iter().zip(race(jobs)).for_each(|(owner, time)| times[owner].push(time));
        let peer = |(own, times): (&Contestant, &Vec<f64>)| Some((own.name, own.kind, *times.first()?));
        let peers = contestants.iter().zip(&times).skip(OURS).filter_map(peer).collect();
        times.truncate(OURS);
        Self {
            ours: times.iter().map(|own| own.iter().copied().fold(0.0, f64::max)).collect(),
            spellings: times,
            peers,
        }
    }

    /// Our times, for `a *= &b` and then for `a = a * b` if this is a product.
    fn cell(&self, kind: Kind) -> String {
        Vec::from_iter(self.spellings[kind as usize].iter().map(|&time| figure(time))).join(", ")
    }

    /// How many times as fast as each peer in Rust we are, in the mode that matches it.
    fn portable(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let in_rust = self.peers.iter().filter(|(_, kind, _)| *kind != Kind::Assembly);
        in_rust.map(|&(name, kind, time)| (name, time / self.ours[kind as usize]))
    }

    /// The same with `asm`, for every peer. The assembly never branches, so only `vartime` can stand in for it.
    fn with_assembly(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let ours = |kind| {
            self.ours[Kind::Assembly as usize].min(if kind == Kind::Branching {
                self.ours[kind as usize]
            } else {
                f64::MAX
            })
        };
        self.peers.iter().map(move |&(name, kind, time)| (name, time / ours(kind)))
    }
}

fn closest(ratios: impl Iterator<Item = (&'static str, f64)>) -> (&'static str, f64) {
    ratios.min_by(|a, b| a.1.total_cmp(&b.1)).expect("every prime has a peer")
}

pub fn all() {
    let has_flags = cfg!(all(feature = "asm", target_feature = "adx", target_feature = "bmi2"));
    let title = if has_flags { "Fields, with `adx` and `bmi2` on for all and ark-ff's assembly" } else { "Fields" };
    table(
        &format!("{title}, ns. Our products are `a *= &b`, and then `a = a * b`"),
        &["Prime", "Operation", "Ours", "`vartime`", "Against Rust", "`asm`", "Against ours", "Against all", "Peers"],
    );
    let only = std::env::var("PRIME").unwrap_or_default();
    let (mut in_rust, mut of_all, mut fiat, mut bars) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut words = Vec::new();
    for &(prime, decimal, contestants) in primes::PRIMES.iter().filter(|(name, ..)| name.contains(&only)) {
        let p = decimal.parse().unwrap();
        let mut contestants = contestants(&p);
        #[cfg(target_arch = "x86_64")]
        contestants.extend(assembly::peer(prime, &p));
        for (index, operation) in OPERATIONS.into_iter().enumerate() {
            let race = Race::run(&mut contestants, operation);
            let ((_, portable), (peer, with_assembly)) = (closest(race.portable()), closest(race.with_assembly()));
            if operation == "mul, array" {
                bars.push((prime, with_assembly, peer));
            }
            if index < PRODUCTS {
                in_rust.push(portable);
                of_all.extend((p.bits() > 64).then_some(with_assembly));
                fiat.extend(race.portable().filter(|(peer, _)| *peer == "fiat-crypto").map(|(_, ratio)| ratio));
            }
            if p.bits() <= 64 && operation == "invert" {
                let rows = &in_rust[in_rust.len() - PRODUCTS..];
                let plonky3 = race.peers.iter().find(|(peer, ..)| *peer == "Plonky3");
                let inversion = |kind: Kind, goal| {
                    plonky3.map_or(String::new(), |peer| ratio(peer.2 / race.ours[kind as usize], Some(goal)))
                };
                words.push([
                    prime.into(),
                    ratio(mean(rows), Some(1.0)),
                    ratio(rows.iter().copied().fold(f64::MAX, f64::min), Some(0.9)),
                    inversion(Kind::Branching, 1.0),
                    inversion(Kind::Portable, 0.6),
                ]);
            }
            let listed: Vec<_> = race.peers.iter().map(|(peer, _, time)| format!("{peer} {}", figure(*time))).collect();
            let goal = (index < PRODUCTS && p.bits() > 64).then_some(1.0);
            row(&[
                prime.into(),
                operation.into(),
                race.cell(Kind::Portable),
                race.cell(Kind::Branching),
                ratio(portable, goal),
                race.cell(Kind::Assembly),
                ratio(race.ours[Kind::Portable as usize] / race.ours[Kind::Assembly as usize], Some(0.97)),
                ratio(with_assembly, goal),
                listed.join(", "),
            ]);
        }
    }

    if only.is_empty() && !has_flags {
        chart::draw(&bars);
    }

    table(
        "One word: products and squares against the fastest peer, and inversion against Plonky3",
        &["Prime", "Geometric mean", "Worst row", "Inversion, `vartime`", "Inversion"],
    );
    words.iter().for_each(|cells| row(cells));

    table("Fields: products and squares, geometric mean", &["Measure", "Ratio"]);
    row(&[
        "With `asm`, against the fastest peer of all, for primes of more than one word".into(),
        ratio(mean(&of_all), Some(1.1)),
    ]);
    row(&["Without, against the fastest peer in Rust".into(), ratio(mean(&in_rust), Some(1.15))]);
    row(&["Without, against fiat-crypto".into(), ratio(mean(&fiat), Some(1.5))]);
}
