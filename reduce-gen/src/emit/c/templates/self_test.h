static inline int $has_bytes(const struct @ *a, const uint8_t *right) {
    uint8_t bytes[@_BYTES];
    int is_same = 1;
    @_to_le_bytes(bytes, a);
    for (size_t i = 0; i < @_BYTES; i++) is_same &= bytes[i] == right[i];
    return is_same;
}

/* 1 if it is right for operands at the edges, and with every limb at its bound, and 0 if not. */
static inline int @_self_test(void) {
    struct @ a, b, out, other;
    uint8_t bytes[@_BYTES];
    int passes = 1;
    for (size_t first = 0; first < sizeof $cases / sizeof *$cases; first += 6) {
        /* With this, the compiler cannot work out the results itself. */
        const volatile size_t i = first;
        passes &= @_from_le_bytes(&a, $cases[i]) & @_from_le_bytes(&b, $cases[i + 1]);
        @_add(&out, &a, &b); passes &= $has_bytes(&out, $cases[i + 2]);
        @_sub(&out, &a, &b); passes &= $has_bytes(&out, $cases[i + 3]);
        @_mul(&out, &a, &b); passes &= $has_bytes(&out, $cases[i + 4]);
        @_invert(&out, &a); passes &= $has_bytes(&out, $cases[i + 5]);
    }
    for (size_t i = 0; i < $LIMBS; i++) a.limbs[i] = ((const volatile $limb *)$largest_limbs)[i];
    @_to_le_bytes(bytes, &a);
    passes &= @_from_le_bytes(&b, bytes);
    @_add(&out, &a, &a); @_add(&other, &b, &b); passes &= @_equal(&out, &other);
    @_sub(&out, &b, &a); passes &= @_is_zero(&out);
    @_mul(&out, &a, &a); @_mul(&other, &b, &b); passes &= @_equal(&out, &other);
    @_square(&out, &a);
    return passes & @_equal(&out, &other);
}
