Each helper begins at `//#`, and each of its forms at `//:`. `{w}` is the width of its words, and `{inline}` says how
its form is inlined.

//# barrier
/* `x`, such that the compiler knows nothing of it, unless time may vary. */
static $INLINE uint{w}_t $barrier{w}(uint{w}_t x) {
//: plain
    return x;
//: hidden
#if $GNU
    __asm__("" : "+r"(x));
    return x;
#else
    volatile uint{w}_t copy = x;
    return copy;
#endif
//: end
}
//# guard
/* `x`, behind a barrier on the chips that compare by branching. */
static $INLINE uint{w}_t $guard{w}(uint{w}_t x) {
//: plain
    return x;
//: hidden
    return $barrier{w}(x);
//: end
}
//# apart
/* `x`, behind a barrier where shifts could be joined into a product that the chip lacks. */
static $INLINE uint{w}_t $apart{w}(uint{w}_t x) {
//: plain
    return x;
//: hidden
    return $barrier{w}(x);
//: end
}
//# early
/* `x`, computed here. gcc would put that off into the middle of a carry chain, and have to save the flag. */
static $INLINE uint{w}_t $early{w}(uint{w}_t x) {
//: plain
    return x;
//: spelt
#if @_HELPERS == @_HELPERS_GCC && defined(__x86_64__)
    __asm__("" : "+r"(x));
#endif
    return x;
//: end
}
//# shift_right
/* `x >> count`. On a chip with 8-bit registers, a compiler would shift bit by bit, and skip on the top one. */
static $INLINE uint{w}_t $shift_right{w}(uint{w}_t x, unsigned count) {
//: plain
    return x >> count;
//: halves
    const unsigned low = (uint16_t)x, high = $barrier16((uint16_t)(x >> 16));
    if (count >= 16) return high >> (count - 16);
    return (uint32_t)(high >> count) << 16 | (uint16_t)(low >> count | high << (16 - count));
//: end
}
//# mask
/* All ones if `bit` is 1, and zero if it is 0. */
static $INLINE uint{w}_t $mask{w}(uint{w}_t bit) {
    return $barrier{w}((uint{w}_t)(0u - bit));
}
//# add_carry
/* `a + b + carry`, with the carry out of it in `out`. */
static $INLINE uint{w}_t $add_carry{w}(uint{w}_t *out, uint{w}_t a, uint{w}_t b, uint{w}_t carry) {
//: plain
    const uint{double}_t total = (uint{double}_t)((uint{double}_t)a + b + carry);
    *out = (uint{w}_t)(total >> {w});
    return (uint{w}_t)total;
//: hidden
    const uint{double}_t total = $barrier{double}((uint{double}_t)((uint{double}_t)a + b + carry));
    *out = (uint{w}_t)(total >> {w});
    return (uint{w}_t)total;
//: bits
    const uint64_t sum = a + b + carry;
    *out = $guard64((a & b) | ((a | b) & ~sum)) >> 63;
    return sum;
//: spelt
#if $GNU && defined(__x86_64__)
    unsigned long long sum;
    *out = __builtin_ia32_addcarryx_u64((unsigned char)carry, a, b, &sum);
#elif $GNU && defined(__SIZEOF_INT128__)
    const __uint128_t total = (__uint128_t)a + b + carry;
    const uint64_t sum = (uint64_t)total;
    *out = (uint64_t)(total >> 64);
#elif @_HELPERS == @_HELPERS_MSVC && defined(_M_X64)
    unsigned long long sum;
    *out = _addcarry_u64((unsigned char)carry, a, b, &sum);
#else
    const uint64_t sum = a + b + carry;
    *out = ((a & b) | ((a | b) & ~sum)) >> 63;
#endif
    return sum;
//: end
}
//# sub_borrow
/* `a - b - borrow`, with the borrow out of it in `out`. */
static $INLINE uint{w}_t $sub_borrow{w}(uint{w}_t *out, uint{w}_t a, uint{w}_t b, uint{w}_t borrow) {
//: plain
    const uint{double}_t total = (uint{double}_t)((uint{double}_t)a - b - borrow);
    *out = (uint{w}_t)(total >> {w} >> {top});
    return (uint{w}_t)total;
//: hidden
    const uint{double}_t total = $barrier{double}((uint{double}_t)((uint{double}_t)a - b - borrow));
    *out = (uint{w}_t)(total >> {w} & 1u);
    return (uint{w}_t)total;
//: bits
    const uint64_t difference = a - b - borrow;
    *out = $guard64((~a & b) | ((~a | b) & difference)) >> 63;
    return difference;
//: spelt
#if @_HELPERS == @_HELPERS_GCC && defined(__x86_64__) && !defined(__clang__)
    unsigned long long difference;
    *out = __builtin_ia32_sbb_u64((unsigned char)borrow, a, b, &difference);
#elif $GNU && defined(__x86_64__) && defined(__clang__)
    unsigned long long difference;
    *out = __builtin_ia32_subborrow_u64((unsigned char)borrow, a, b, &difference);
#elif $GNU && defined(__SIZEOF_INT128__)
    const __uint128_t total = (__uint128_t)a - b - borrow;
    const uint64_t difference = (uint64_t)total;
    *out = (uint64_t)(total >> 127);
#elif @_HELPERS == @_HELPERS_MSVC && defined(_M_X64)
    unsigned long long difference;
    *out = _subborrow_u64((unsigned char)borrow, a, b, &difference);
#else
    const uint64_t difference = a - b - borrow;
    *out = ((~a & b) | ((~a | b) & difference)) >> 63;
#endif
    return difference;
//: end
}
//# mul_add
/* The low word of `a*b + c + d`, with the high one in `high`. */
static {inline} uint{w}_t $mul_add{w}(uint{w}_t *high, uint{w}_t a, uint{w}_t b, uint{w}_t c, uint{w}_t d) {
//: plain
    const uint{double}_t total = (uint{double}_t)((uint{double}_t)a * b + c + d);
    *high = (uint{w}_t)(total >> {w});
    return (uint{w}_t)total;
//: halves
    const uint{half}_t a0 = (uint{half}_t)a, a1 = (uint{half}_t)(a >> {half}), b0 = (uint{half}_t)b, b1 = (uint{half}_t)(b >> {half});
    uint{half}_t r0, r1, r2, r3, carry, upper;
    r0 = $mul_add{half}(&carry, a0, b0, (uint{half}_t)c, (uint{half}_t)d);
    r1 = $mul_add{half}(&upper, a1, b0, carry, (uint{half}_t)(c >> {half}));
    r1 = $mul_add{half}(&carry, a0, b1, r1, (uint{half}_t)(d >> {half}));
    r2 = $mul_add{half}(&r3, a1, b1, upper, carry);
    *high = (uint{w}_t)((uint{w}_t)r3 << {half} | r2);
    return (uint{w}_t)((uint{w}_t)r1 << {half} | r0);
//: shifts
    uint{double}_t total = 0;
    for (unsigned step = 0; step < {w}; step++) {
        total = (uint{double}_t)(total + total + (uint{w}_t)(a & $mask{w}((uint{w}_t)(b >> {top}))));
        b = (uint{w}_t)(b + b);
    }
    total = (uint{double}_t)(total + c + d);
    *high = (uint{w}_t)(total >> {w});
    return (uint{w}_t)total;
//: spelt
#if @_HELPERS == @_HELPERS_GCC && defined(__x86_64__)
    /* From a sum of 128 bits, gcc makes half as many instructions again. */
    uint64_t top;
#define $ADD(word) __asm__("{addq %2, %0; adcq $$0, %1|add %0, %2; adc %1, 0}" : "+r"(a), "+r"(top) : "rme"(word) : "cc")
    __asm__("mul{q} %2" : "+a"(a), "=d"(top) : "rm"(b) : "cc");
    if (!__builtin_constant_p(c) || c != 0) $ADD(c);
    if (!__builtin_constant_p(d) || d != 0) $ADD(d);
    *high = top;
    return a;
#elif $GNU && defined(__SIZEOF_INT128__)
    const __uint128_t total = (__uint128_t)a * b + c + d;
    *high = (uint64_t)(total >> 64);
    return (uint64_t)total;
#elif @_HELPERS == @_HELPERS_MSVC && (defined(_M_X64) || defined(_M_ARM64))
    uint64_t first, second;
    const uint64_t low = $add_carry64(&second, $add_carry64(&first, a * b, c, 0), d, 0);
    *high = __umulh(a, b) + first + second;
    return low;
#else
    const uint64_t half = 0xffffffffu, low = (a & half) * (b & half) + (c & half) + (d & half);
    const uint64_t first = (a >> 32) * (b & half) + (low >> 32) + (c >> 32);
    const uint64_t second = (a & half) * (b >> 32) + (first & half) + (d >> 32);
    *high = (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
    return second << 32 | (low & half);
#endif
//: end
}
//# mul_halves
/* `a*b`, where each fits half a word. */
static $INLINE uint{w}_t $mul_halves{w}(uint{w}_t a, uint{w}_t b) {
//: plain
    return (uint{w}_t)(1u * a * b);
//: halves
    uint{half}_t high;
    const uint{half}_t low = $mul_add{half}(&high, (uint{half}_t)a, (uint{half}_t)b, 0, 0);
    return (uint{w}_t)high << {half} | low;
//: bytes
#if $GNU && defined(__AVR_HAVE_MUL__) && !defined(__clang__)
    /* From C, avr-gcc takes three times as long, or calls its library. */
    uint32_t product;
    __asm__(
        "mul %A1, %A2\n movw %A0, r0\n mul %B1, %B2\n movw %C0, r0\n"
        "mul %A1, %B2\n add %B0, r0\n adc %C0, r1\n clr r1\n adc %D0, r1\n"
        "mul %B1, %A2\n add %B0, r0\n adc %C0, r1\n clr r1\n adc %D0, r1"
        : "=&r"(product) : "r"((uint16_t)a), "r"((uint16_t)b));
    return product;
#else
    uint16_t high;
    const uint16_t low = $mul_add16(&high, (uint16_t)a, (uint16_t)b, 0, 0);
    return (uint32_t)high << 16 | low;
#endif
//: shifts
    uint{w}_t high;
    return $mul_add{w}(&high, a, b, 0, 0);
//: end
}
//# mul_low
/* The low word of `a*b`. */
static $INLINE uint{w}_t $mul_low{w}(uint{w}_t a, uint{w}_t b) {
//: plain
    return (uint{w}_t)(1u * a * b);
//: halves
    const uint{half}_t first = $mul_low{half}((uint{half}_t)(a >> {half}), (uint{half}_t)b);
    const uint{half}_t second = $mul_low{half}((uint{half}_t)a, (uint{half}_t)(b >> {half}));
    return $mul_halves{w}((uint{half}_t)a, (uint{half}_t)b) + ((uint{w}_t)(uint{half}_t)(first + second) << {half});
//: shifts
    uint{w}_t high;
    return $mul_add{w}(&high, a, b, 0, 0);
//: end
}
//# double
//: spelt
#define $HAS_DOUBLE_PRODUCT 1
//: plain
#define $HAS_DOUBLE_PRODUCT 0
//: end
/* A number of two words, and arithmetic on it, which may wrap around. */
#if $GNU && defined(__SIZEOF_INT128__) && $HAS_DOUBLE_PRODUCT
typedef __uint128_t $double64;
static $INLINE $double64 $join(uint64_t low, uint64_t high) { return ($double64)high << 64 | low; }
static $INLINE uint64_t $low($double64 x) { return (uint64_t)x; }
static $INLINE uint64_t $high($double64 x) { return (uint64_t)(x >> 64); }
static $INLINE $double64 $times(uint64_t a, uint64_t b) { return ($double64)a * b; }
static $INLINE $double64 $plus($double64 x, $double64 y) { return x + y; }
static $INLINE $double64 $minus($double64 x, $double64 y) { return x - y; }
#else
typedef struct { uint64_t low, high; } $double64;
static $INLINE $double64 $join(uint64_t low, uint64_t high) { $double64 x; x.low = low; x.high = high; return x; }
static $INLINE uint64_t $low($double64 x) { return x.low; }
static $INLINE uint64_t $high($double64 x) { return x.high; }
static $INLINE $double64 $times(uint64_t a, uint64_t b) {
    uint64_t high;
    const uint64_t low = $mul_add64(&high, a, b, 0, 0);
    return $join(low, high);
}
static $INLINE $double64 $plus($double64 x, $double64 y) {
    uint64_t carry;
    const uint64_t low = $add_carry64(&carry, x.low, y.low, 0);
    return $join(low, $add_carry64(&carry, x.high, y.high, carry));
}
static $INLINE $double64 $minus($double64 x, $double64 y) {
    uint64_t borrow;
    const uint64_t low = $sub_borrow64(&borrow, x.low, y.low, 0);
    return $join(low, $sub_borrow64(&borrow, x.high, y.high, borrow));
}
#endif
//# add_masked
/* Adds `limbs & mask` to `sum`. What does not fit is dropped. */
static inline void $add_masked{w}(uint{w}_t *sum, size_t length, const uint{w}_t *limbs, size_t count, uint{w}_t mask) {
    uint{w}_t carry = 0;
    for (size_t i = 0; i < length; i++) {
        sum[i] = $add_carry{w}(&carry, sum[i], (uint{w}_t)(i < count ? limbs[i] & mask : 0), carry);
    }
}
//# add_product
/* Adds the product of `a` and `b`, of `m` and `n` limbs, to `sum`. What does not fit is never computed. */
static inline void $add_product{w}(uint{w}_t *sum, size_t length, const uint{w}_t *a, size_t m, const uint{w}_t *b, size_t n) {
    uint{w}_t overflow = 0;
    for (size_t i = 0; i < m && i < length; i++) {
        const uint{w}_t factor = $guard{w}(a[i]);
        uint{w}_t carry = 0;
        size_t j = 0;
        for (; j < n && i + j < length; j++) sum[i + j] = $mul_add{w}(&carry, b[j], factor, sum[i + j], carry);
        if (i + j < length) sum[i + j] = $add_carry{w}(&overflow, sum[i + j], carry, overflow);
    }
    for (size_t i = m + n; i < length; i++) sum[i] = $add_carry{w}(&overflow, sum[i], 0, overflow);
}
//# negate
/* Negates `sum` in two's complement. */
static inline void $negate{w}(uint{w}_t *sum, size_t length) {
    uint{w}_t borrow = 0;
    for (size_t i = 0; i < length; i++) sum[i] = $sub_borrow{w}(&borrow, 0, sum[i], borrow);
}
//# extract
/* Fills `out` with `bits` bits of `source`, which has `count` limbs, from bit `start`. */
static inline void $extract{w}(uint{w}_t *out, size_t length, const uint{w}_t *source, size_t count, uint32_t start, uint32_t bits) {
    const size_t first = (size_t)(start / {w}), whole = (size_t)(bits / {w});
    const unsigned shift = (unsigned)(start % {w}), partial = (unsigned)(bits % {w});
    for (size_t i = 0; i < length; i++) {
        const uint{w}_t low = (uint{w}_t)(first + i < count ? source[first + i] : 0);
        const uint{w}_t high = (uint{w}_t)(first + i + 1 < count ? source[first + i + 1] : 0);
        const uint{w}_t word = (uint{w}_t)((1u * low) >> shift | (1u * high) << 1 << ({top} - shift));
        out[i] = (uint{w}_t)(i < whole ? word : i == whole ? word & ((1u * (uint{w}_t)1 << partial) - 1u) : 0u);
    }
}
