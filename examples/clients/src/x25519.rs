//! The X25519 function of RFC 7748.

#[reduce_macros::field("2^255 - 19")]
struct Fe;

/// The `u` coordinate of `scalar` times the point with this `u`.
pub fn x25519(mut scalar: [u8; 32], mut u: [u8; 32]) -> [u8; 32] {
    scalar[0] &= 0xf8;
    scalar[31] = scalar[31] & 0x7f | 0x40;
    u[31] &= 0x7f;
    let u = Fe::from_le_bytes_reduced(&u);

    // Montgomery's ladder: `(x, z)` is a multiple of the point, and `(next_x, next_z)` the one after it.
    let (mut x, mut z, mut next_x, mut next_z) = (Fe::ONE, Fe::ZERO, u, Fe::ONE);
    let mut swapped = false;
    for position in (0..255).rev() {
        let bit = scalar[position / 8] >> (position % 8) & 1 == 1;
        Fe::swap(&mut x, &mut next_x, swapped ^ bit);
        Fe::swap(&mut z, &mut next_z, swapped ^ bit);
        swapped = bit;

        let (sum, difference) = (x + z, x - z);
        let (left, right) = ((next_x - next_z) * sum, (next_x + next_z) * difference);
        (next_x, next_z) = ((left + right).square(), u * (left - right).square());
        let (sum, difference) = (sum.square(), difference.square());
        let gap = sum - difference;
        (x, z) = (sum * difference, gap * (sum + gap.mul_small(121_665)));
    }
    // The last bit is always clear, so nothing is left swapped.
    (x * z.invert_or_zero()).to_le_bytes()
}
