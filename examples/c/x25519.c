/* X25519 on a generated field, checked against the iterated test of RFC 7748. */

#include "fe.h"
#include <stdio.h>
#include <string.h>

static void x25519(uint8_t out[FE_BYTES], const uint8_t scalar[FE_BYTES], const uint8_t coordinate[FE_BYTES]) {
    uint8_t bytes[FE_BYTES];
    fe u;
    fe_point p, q;
    memcpy(bytes, coordinate, FE_BYTES);
    bytes[FE_BYTES - 1] &= 0x7f;
    fe_from_le_bytes_reduced(&u, bytes, FE_BYTES);
    fe_from_u64(&p.x, 1);
    fe_from_u64(&p.z, 0);
    q.x = u;
    q.z = p.x;

    int was_set = 0;
    for (int index = 254; index >= 0; index--) {
        /* The top bit counts as set, and the low three as clear. */
        const int is_set = index == 254 ? 1 : index < 3 ? 0 : scalar[index / 8] >> index % 8 & 1;
        fe_swap(&p.x, &q.x, is_set ^ was_set);
        fe_swap(&p.z, &q.z, is_set ^ was_set);
        fe_ladder_step(&p, &q, &u);
        was_set = is_set;
    }
    fe_invert(&p.z, &p.z);
    fe_mul(&p.x, &p.x, &p.z);
    fe_to_le_bytes(out, &p.x);
}

int main(void) {
    uint8_t scalar[FE_BYTES] = {9}, coordinate[FE_BYTES] = {9}, result[FE_BYTES];
    char text[2 * FE_BYTES + 1];
    for (int round = 0; round < 1000; round++) {
        x25519(result, scalar, coordinate);
        memcpy(coordinate, scalar, FE_BYTES);
        memcpy(scalar, result, FE_BYTES);
    }
    for (int i = 0; i < FE_BYTES; i++) sprintf(text + 2 * i, "%02x", scalar[i]);
    puts(text);
    return !fe_self_test() || strcmp(text, "684cf59ba83309552800ef566f2f4d3c1c3887c49360e3875f2eb94d99532c51") != 0;
}
