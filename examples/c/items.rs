#[field("2^255 - 19", asm)]
mod curve25519 {
    /// A coordinate on Curve25519.
    pub struct fe;

    /// A point, as the ratio `x/z`.
    #[derive(Clone, Copy)]
    pub struct point {
        pub x: fe,
        pub z: fe,
    }

    /// Doubles `p`, and adds it to `q`. The difference of the two has the coordinate `u`.
    #[formula]
    pub fn ladder_step(p: &mut point, q: &mut point, u: &fe) {
        let (sum, difference) = (p.x + p.z, p.x - p.z);
        let (first, second) = ((q.x - q.z) * sum, (q.x + q.z) * difference);
        let (aa, bb) = (sum.square(), difference.square());
        *p = point { x: aa * bb, z: (aa - bb) * (aa + (aa - bb).mul_small(121665)) };
        *q = point { x: (first + second).square(), z: *u * (first - second).square() };
    }
}
