static const $limb $zero[$LIMBS] = {0};
static $INLINE void $copy($limb *out, const $limb *a) {
    for (size_t i = 0; i < $LIMBS; i++) out[i] = a[i];
}

static inline void $copy_flags(uint8_t *out, const uint8_t *flags, size_t count) {
    for (size_t i = 0; i < count; i++) out[i] = flags[i];
}

/* A flag is a secret byte of 0 or 1. This one is set unless `any` is zero. Between the barriers, it is no comparison. */
static $INLINE uint8_t $is_set(uint32_t any) {
    any = $barrier32(any);
    return (uint8_t)$shift_right32($barrier32(any | (0u - any)), 31);
}

static $INLINE uint8_t $flag(int choice) {
    return $is_set((uint32_t)choice);
}

/* `b` if `flag` is set, and `a` if not. */
static $INLINE void $select($limb *out, const $limb *a, const $limb *b, uint8_t flag) {
    const $limb mask = $limb_mask(flag);
    for (size_t i = 0; i < $LIMBS; i++) out[i] = ($limb)(a[i] ^ ((a[i] ^ b[i]) & mask));
}

/* `a` if `flag` is set, and zero if not. */
static $INLINE void $keep($limb *out, const $limb *a, uint8_t flag) {
    $select(out, $zero, a, flag);
}

static inline uint8_t $is_zero(const $limb *a) {
    uint64_t words[$WORDS];
    uint32_t any = 0;
    $normalize(words, a);
    for (size_t i = 0; i < $WORDS; i++) any |= (uint32_t)words[i] | (uint32_t)(words[i] >> 32);
    return (uint8_t)($is_set(any) ^ 1);
}

static inline uint8_t $equal(const $limb *a, const $limb *b) {
    $limb difference[$LIMBS];
    $sub(difference, a, b);
    return $is_zero(difference);
}

static $OUTLINED void $repeat_square($limb *out, const $limb *a, unsigned count) {
    $copy(out, a);
    while (count-- > 0) $square(out, out);
}

/* By windows, which are short where memory is. Unless the exponent is public, each reads the whole table. */
#define $WINDOW (sizeof(size_t) > 2 ? 4u : 1u)
static $OUTLINED void $pow($limb *out, const $limb *a, const uint64_t *exponent, size_t count, int is_public) {
    $limb table[1u << $WINDOW][$LIMBS], power[$LIMBS], entry[$LIMBS];
    int has_started = 0;
    $copy(table[0], $one);
    for (unsigned i = 1; i < 1u << $WINDOW; i++) $mul(table[i], table[i - 1], a);
    $copy(power, $one);
    while (count-- > 0) {
        uint64_t word = exponent[count];
        for (unsigned done = 0; done < 64; done += $WINDOW, word <<= $WINDOW) {
            const unsigned window = (unsigned)(word >> (64 - $WINDOW));
            if (has_started) $repeat_square(power, power, $WINDOW);
            if (is_public && window == 0) continue;
            $copy(entry, table[is_public ? window : 0]);
            for (unsigned i = 1; !is_public && i < 1u << $WINDOW; i++) $select(entry, table[i], entry, $is_set(i ^ window));
            $mul(power, power, entry);
            has_started = 1;
        }
    }
    $copy(out, power);
}

/* Up to `8*$WORDS` bytes as an element. The flag is set if they are below `p`. */
static $OUTLINED uint8_t $read($limb *out, const uint8_t *bytes, size_t length, int is_big_endian) {
    uint64_t words[$WORDS], borrow = 0;
    for (size_t i = 0; i < $WORDS; i++) {
        uint64_t word = 0;
        for (size_t j = 8 * i + 8; j-- > 8 * i;) word = word << 8 | (j < length ? bytes[is_big_endian ? length - 1 - j : j] : 0u);
        (void)$sub_borrow64(&borrow, $largest[i], word, borrow);
        words[i] = word;
    }
    $import(out, words);
    return (uint8_t)(borrow ^ 1);
}

static $OUTLINED void $write(uint8_t *bytes, const $limb *a, int is_big_endian) {
    uint64_t words[$WORDS], word = 0;
    $export(words, a);
    for (size_t i = 0; i < @_BYTES; i++) {
        word = i % 8 == 0 ? words[i / 8] : word >> 8;
        bytes[is_big_endian ? @_BYTES - 1 - i : i] = (uint8_t)word;
    }
}
