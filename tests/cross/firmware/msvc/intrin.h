/* Stands in for MSVC's header, so that other compilers can run the helpers that are spelt for it. */
#pragma once
#define __forceinline inline
#define __declspec(attribute)
#define _M_X64 100

static inline unsigned long long __umulh(unsigned long long a, unsigned long long b) {
    return (unsigned long long)((__uint128_t)a * b >> 64);
}

static inline unsigned char _addcarry_u64(unsigned char carry, unsigned long long a, unsigned long long b, unsigned long long *sum) {
    *sum = a + b + (carry != 0);
    return (unsigned char)(((__uint128_t)a + b + (carry != 0)) >> 64);
}

static inline unsigned char _subborrow_u64(unsigned char borrow, unsigned long long a, unsigned long long b, unsigned long long *difference) {
    *difference = a - b - (borrow != 0);
    return (unsigned char)(((__uint128_t)a - b - (borrow != 0)) >> 127);
}
