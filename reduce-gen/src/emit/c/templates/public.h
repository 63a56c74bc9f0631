/* In each of these, `out` may be an operand. A verdict is 1 or 0. */
static inline void @_add(@ *out, const @ *a, const @ *b) { $add(out->limbs, a->limbs, b->limbs); }
static inline void @_sub(@ *out, const @ *a, const @ *b) { $sub(out->limbs, a->limbs, b->limbs); }
static inline void @_neg(@ *out, const @ *a) { $sub(out->limbs, $zero, a->limbs); }
static inline $HOT void @_mul(@ *out, const @ *a, const @ *b) { $hot_mul(out->limbs, a->limbs, b->limbs); }
static inline $HOT void @_square(@ *out, const @ *a) { $hot_square(out->limbs, a->limbs); }
static inline void @_mul_small(@ *out, const @ *a, uint32_t k) { $mul_small(out->limbs, a->limbs, &k); }
static inline int @_equal(const @ *a, const @ *b) { return $equal(a->limbs, b->limbs); }
static inline int @_is_zero(const @ *a) { return $is_zero(a->limbs); }

/* The inverse, or zero if there is none. */
static inline void @_invert(@ *out, const @ *a) { $invert(out->limbs, a->limbs); }

/* The exponent has `count` words, the lowest first. Only that count is public. */
static inline void @_pow(@ *out, const @ *a, const uint64_t *exponent, size_t count) {
    $pow(out->limbs, a->limbs, exponent, count, 0);
}

/* `a` if `choice` is zero, and `b` if not. */
static inline void @_select(@ *out, const @ *a, const @ *b, int choice) {
    $select(out->limbs, a->limbs, b->limbs, $flag(choice));
}

/* Exchanges them unless `choice` is zero. */
static inline void @_swap(@ *a, @ *b, int choice) {
    const $limb mask = $limb_mask($flag(choice));
    for (size_t i = 0; i < $LIMBS; i++) {
        const $limb difference = ($limb)((a->limbs[i] ^ b->limbs[i]) & mask);
        a->limbs[i] = ($limb)(a->limbs[i] ^ difference);
        b->limbs[i] = ($limb)(b->limbs[i] ^ difference);
    }
}

static inline void @_from_u64(@ *out, uint64_t value) {
    uint64_t words[$WORDS];
    for (size_t i = 0; i < $WORDS; i++) words[i] = i == 0 ? value : 0u;
    $import(out->limbs, words);
}

/* These read @_BYTES bytes. From `p` up, the verdict is 0 and `out` is zero. */
static inline int @_from_le_bytes(@ *out, const uint8_t *bytes) {
    const uint8_t is_below = $read(out->limbs, bytes, @_BYTES, 0);
    $keep(out->limbs, out->limbs, is_below);
    return is_below;
}
static inline int @_from_be_bytes(@ *out, const uint8_t *bytes) {
    const uint8_t is_below = $read(out->limbs, bytes, @_BYTES, 1);
    $keep(out->limbs, out->limbs, is_below);
    return is_below;
}

/* These write @_BYTES bytes, of the value below `p`. */
static inline void @_to_le_bytes(uint8_t *bytes, const @ *a) { $write(bytes, a->limbs, 0); }
static inline void @_to_be_bytes(uint8_t *bytes, const @ *a) { $write(bytes, a->limbs, 1); }

/* The residue of a number of any `length`. */
static inline void @_from_le_bytes_reduced(@ *out, const uint8_t *bytes, size_t length) {
    $limb value[$LIMBS], chunk[$LIMBS];
    size_t start = length - length % $CHUNK;
    (void)$read(value, length > 0 ? bytes + start : bytes, length - start, 0);
    for (; start > 0; start -= $CHUNK) {
        (void)$read(chunk, bytes + (start - $CHUNK), $CHUNK, 0);
        $mul(value, value, $chunk_place_value);
        $add(value, value, chunk);
    }
    $copy(out->limbs, value);
}
