
/* One of the square roots. If there is none, the verdict is 0 and `out` is zero. */
static inline int @_sqrt(@ *out, const @ *a) {
    $limb root[$LIMBS], square[$LIMBS];
    uint8_t is_root;
    $root_of_square(root, a->limbs, $root_of_unity);
    $square(square, root);
    is_root = $equal(square, a->limbs);
    $keep(out->limbs, root, is_root);
    return is_root;
}
