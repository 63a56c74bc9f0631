// Items with awkward names, docs and signatures, for `interface.c`.

/// */ #error escaped /* ??/
/// A line that ends in a backslash: \
#[doc = "*\\\n/ #error joined\r#error returned \u{202e} \0 @_BYTES $mul {"]
#[field(101)]
mod m {
    /// */ #error escaped /*
    pub struct a;

    #[derive(Clone, Copy)]
    pub struct Pair(pub a, pub [a; 2]);

    #[derive(Clone, Copy)]
    pub struct State { pub pair: Pair, pub both: (a, bool), pub rounds: u32 }

    impl a {
        #[formula]
        fn cube(self) -> Self { self.square() * self }
    }

    impl core::ops::Add for Pair {
        type Output = Self;
        #[formula]
        fn add(self, other: Self) -> Self { Pair(self.0 + other.0, [self.1[0] + other.1[0], self.1[1] + other.1[1]]) }
    }

    impl core::ops::Add<a> for Pair {
        type Output = Self;
        #[formula]
        fn add(self, int: a) -> Self { Pair(self.0 + int, self.1) }
    }

    impl State {
        /// */ #error escaped
        #[formula]
        fn step(&mut self, out: a, _: bool) {
            self.pair.1[1] = a::select(&out, &self.pair.0, self.both.1);
            self.both = (self.both.0.cube(), !self.both.1);
        }
    }

    #[formula(slices)]
    fn exchange(x: a, y: a) -> [a; 2] { [y, x] }

    #[formula(slices, broadcast(w))]
    fn butterfly((x, y): (a, a), w: a) -> (a, a) { (x + y * w, x - y * w) }

    #[formula(slices)]
    fn toggle(flags: &mut bool, count: &mut a) { *count = a::select(&a::ZERO, count, *flags); *flags ^= true; }

    #[formula]
    fn trace(rows: &[[a; 2]; 2]) -> (a, bool) { (rows[0][0] + rows[1][1], true) }

    #[formula]
    fn nothing() {}

    #[formula]
    fn seven() -> a { a::from_u64(7) }
}

mod inner {
    #[reduce(10, centered)] fn x(v: i32) -> (i32, i8);
    #[reduce(1)] fn passes(v: &[u16]) -> u8;
    #[reduce(256)] fn out(v: &[u8; 3]) -> [u8; 1];
    #[reduce(7, centered)] fn length(v: &mut [i16]);
    #[ring(2)] struct bytes;
    #[field(2)] struct i;
}
