static inline void $invert($limb *out, const $limb *a) {
    uint64_t words[$WORDS];
    $invert_modulo_odd(words, a);
    $import(out, words);
}
