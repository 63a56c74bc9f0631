static inline void $invert($limb *out, const $limb *a) {
    uint64_t words[$WORDS];
    $limb inverse[$LIMBS], other[$LIMBS];
    $invert_modulo_odd(words, a);
    $import(inverse, words);
    /* Made odd, it is also the inverse modulo 2. Each of Newton's steps doubles the bits that are right. */
    $keep(other, $odd_part, (uint8_t)(~words[0] & 1u));
    $add(inverse, inverse, other);
    for (int bits = 1; bits < $TWOS; bits *= 2) {
        $mul(other, a, inverse);
        $sub(other, $one, other);
        $mul(other, other, inverse);
        $add(inverse, inverse, other);
    }
    $mul(other, a, inverse);
    $keep(out, inverse, $equal(other, $one));
}
