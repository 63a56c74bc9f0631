//! The README's chart.

use std::path::Path;

const LEFT: f64 = 150.0;
const PLOT: f64 = 500.0;
const TOP: f64 = 62.0;
const ROW: f64 = 24.0;

/// Draws a bar for each prime, from how many times as fast ours is as the fastest peer, who is named.
pub fn draw(rows: &[(&str, f64, &str)]) {
    let longest = rows.iter().map(|row| row.1).fold(1.0, f64::max) * 1.3;
    let (x, bottom) = (|ratio: f64| LEFT + PLOT * ratio / longest, TOP + ROW * rows.len() as f64);
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 {height}" width="680" font-family="sans-serif" font-size="13" fill="#222">
<rect width="680" height="{height}" fill="#fff"/>
<text x="16" y="26" font-size="16" font-weight="bold">Field products: our speed over that of the fastest other library</text>
<text x="16" y="46" fill="#555">Independent products in an array. Beyond the line, we are faster.</text>
"##,
        height = bottom + 30.0
    );
    for (index, (prime, ratio, peer)) in rows.iter().enumerate() {
        let (y, colour) = (TOP + ROW * index as f64, if *ratio >= 0.995 { "#2a6fb0" } else { "#c8762b" });
        svg += &format!(
            r##"<text x="{}" y="{text}" text-anchor="end">{prime}</text><rect x="{LEFT}" y="{y}" width="{:.1}" height="17" fill="{colour}"/><text x="{:.1}" y="{text}">{ratio:.2}x <tspan fill="#666">{peer}</tspan></text>
"##,
            LEFT - 8.0,
            x(*ratio) - LEFT,
            x(ratio.max(1.0)) + 6.0,
            text = y + 13.0,
        );
    }
    svg += &format!(
        r##"<path d="M{even:.1} {} V{bottom}" stroke="#222"/><text x="{even:.1}" y="{}" text-anchor="middle">1x</text>
</svg>
"##,
        TOP - 5.0,
        bottom + 16.0,
        even = x(1.0),
    );
    std::fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/fields.svg"), svg).unwrap();
}
