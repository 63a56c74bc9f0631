//! The Markdown tables of the benchmarks, and a warning for each figure that is short of its goal.

pub fn table(title: &str, columns: &[&str]) {
    println!("\n### {title}\n");
    row(columns);
    row(&vec!["---"; columns.len()]);
}

pub fn row<S: AsRef<str>>(cells: &[S]) {
    println!("| {} |", cells.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(" | "));
}

/// Three significant digits.
pub fn figure(value: f64) -> String {
    let decimals = (2 - value.log10().floor() as i32).max(0) as usize;
    format!("{value:.decimals$}")
}

/// The warning goes to standard error, just before the row. The tables are for users, and have no goals.
pub fn judged(text: String, missed: bool) -> String {
    if missed {
        eprintln!("{text} is short of its goal:");
    }
    text
}

pub fn ratio(ratio: f64, goal: Option<f64>) -> String {
    judged(format!("{ratio:.2}x"), goal.is_some_and(|goal| (ratio * 100.0).round() < (goal * 100.0).round()))
}

/// A peer's time, and how many times as fast ours is.
pub fn versus(ours: f64, peer: f64, goal: Option<f64>) -> String {
    format!("{} ({})", figure(peer), ratio(peer / ours, goal))
}

/// A figure that should stay below `limit`.
pub fn under(value: f64, limit: f64, unit: &str) -> String {
    judged(format!("{} {unit}", figure(value)), value >= limit)
}

/// The geometric mean.
pub fn mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
