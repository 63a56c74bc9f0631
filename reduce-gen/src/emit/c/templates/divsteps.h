/*
 * Inversion by Bernstein and Yang's divsteps, which take the same time for every value. Signed values are in two's
 * complement, in unsigned words. All digits of a number but the top one have $RADIX bits, and the top one has the sign.
 */
#define $DIGIT_ONES ((($digit)1 << $RADIX) - 1u)

/* All ones if `x` is negative. */
static $INLINE $digit $sign($digit x) {
    return $digit_mask($digit_shift_right(x, $RADIX + 1));
}

/* Adds the signed product of `a` and `b` to a sum of two words. */
static $INLINE void $add_signed_product($digit *low, $digit *high, $digit a, $digit b) {
    $digit carry;
    *low = $digit_mul_add(&carry, a, b, *low, 0);
    *high += carry - (a & $sign(b)) - (b & $sign(a));
}

/* `(row[0]*x + row[1]*y + multiple*odd) / 2^$RADIX`, where the division is exact. */
static inline void $combine($digit *out, const $digit *row, const $digit *x, const $digit *y, const $digit *multiple) {
    $digit low = 0, high = 0;
    for (size_t i = 0; i < $DIGITS; i++) {
        $add_signed_product(&low, &high, row[0], x[i]);
        $add_signed_product(&low, &high, row[1], y[i]);
        if (multiple) $add_signed_product(&low, &high, *multiple, $odd[i]);
        if (i > 0) out[i - 1] = low & $DIGIT_ONES;
        low = low >> $RADIX | high << 2;
        high = high >> $RADIX | $sign(high) << 2;
    }
    out[$DIGITS - 1] = low;
}

/* `(row[0]*x + row[1]*y) / 2^$RADIX` modulo `odd`. It keeps `x` and `y` above `-2*odd` and below `odd`. */
static inline void $combine_modulo($digit *out, const $digit *row, const $digit *x, const $digit *y) {
    /* This adds the modulus to each that is negative. The rest of the multiple clears the low digit. */
    const $digit lift = (row[0] & $sign(x[$DIGITS - 1])) + (row[1] & $sign(y[$DIGITS - 1]));
    const $digit low = $digit_mul_low(row[0], x[0]) + $digit_mul_low(row[1], y[0]);
    const $digit multiple = lift - (($digit_mul_low($ODD_INVERSE, low) + lift) & $DIGIT_ONES);
    $combine(out, row, x, y, &multiple);
}

/* Takes $RADIX steps on the low digits of `f` and `g`, and gives their matrix. `zeta` is `-(delta + 1/2)`. */
static inline $digit $divsteps($digit *matrix, $digit zeta, $digit f, $digit g) {
    $digit u = 1, v = 0, q = 0, r = 1;
    for (unsigned step = 0; step < $RADIX; step++) {
        const $digit positive = $sign(zeta), odd = $digit_mask(g & 1u), swap = positive & odd;
        g += ((f ^ positive) - positive) & odd;
        q += ((u ^ positive) - positive) & odd;
        r += ((v ^ positive) - positive) & odd;
        f += g & swap;
        u = (u + (q & swap)) << 1;
        v = (v + (r & swap)) << 1;
        g >>= 1;
        zeta = (zeta ^ swap) - 1u;
    }
    matrix[0] = u; matrix[1] = v; matrix[2] = q; matrix[3] = r;
    return zeta;
}

/* Negates `x` under the mask `flip`, and adds `odd` under the mask `add`. */
static inline void $adjust($digit *x, $digit flip, $digit add) {
    $digit carry = 0;
    for (size_t i = 0; i < $DIGITS; i++) {
        carry += (x[i] ^ flip) - flip + ($odd[i] & add);
        x[i] = i + 1 < $DIGITS ? carry & $DIGIT_ONES : carry;
        carry = carry >> $RADIX | $sign(carry) << 2;
    }
}

/* The inverse of `a` modulo `odd`, if there is one. The inverse of zero is zero. */
static $OUTLINED void $invert_modulo_odd(uint64_t *words, const $limb *a) {
    /* Throughout, `f == d*a` and `g == e*a`. */
    $digit f[$DIGITS], g[$DIGITS], d[$DIGITS], e[$DIGITS], next_f[$DIGITS], next_d[$DIGITS], matrix[4], zeta = ~($digit)0;
    $export_odd(words, a);
    $to_digits(g, words);
    for (size_t i = 0; i < $DIGITS; i++) { f[i] = $odd[i]; d[i] = e[i] = 0; }
    e[0] = $DIGITS > 1 || $odd[0] > 1;
    for (unsigned batch = 0; batch < $BATCHES; batch++) {
        zeta = $divsteps(matrix, zeta, f[0], g[0]);
        $combine(next_f, matrix, f, g, NULL);
        $combine(g, matrix + 2, f, g, NULL);
        $combine_modulo(next_d, matrix, d, e);
        $combine_modulo(e, matrix + 2, d, e);
        for (size_t i = 0; i < $DIGITS; i++) { f[i] = next_f[i]; d[i] = next_d[i]; }
    }
    /* `f` is now 1 or -1. */
    $adjust(d, 0, $sign(d[$DIGITS - 1]));
    $adjust(d, $sign(f[$DIGITS - 1]), 0);
    $adjust(d, 0, $sign(d[$DIGITS - 1]));
    $to_words(words, d);
}
