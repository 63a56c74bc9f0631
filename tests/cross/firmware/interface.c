/* Calls what `interface.rs` gives. It is both C and C++. */

#include "interface.h"
#include "interface.h"
#include <assert.h>

static a of(uint64_t value) {
    a element;
    a_from_u64(&element, value);
    return element;
}

static int is(a element, uint64_t value) {
    const a right = of(value);
    return a_equal(&element, &right);
}

int main(void) {
    a first[2] = {of(2), of(3)}, second[2] = {of(5), of(7)}, rows[2][2] = {{of(1), of(2)}, {of(3), of(4)}}, sum;
    a_State state = {{of(1), {of(2), of(3)}}, {of(4), 9}, 12};
    int flags[2] = {0, -1};

    a_cube(&sum, first + 1);
    assert(is(sum, 27));
    a_Pair_add(&state.pair, &state.pair, &state.pair);
    a_Pair_add_2(&state.pair, &state.pair, &sum);
    a_State_step(&state, &sum, flags);
    assert(is(state.pair.part0, 29) && is(state.pair.part1[0], 4) && is(state.pair.part1[1], 29));
    assert(is(state.both.part0, 64) && state.both.part1 == 0 && state.rounds == 12);

    a_exchange(first, first, first + 1);
    a_exchange_slices(first, second, 2);
    assert(is(first[0], 5) && is(first[1], 7) && is(second[0], 3) && is(second[1], 2));
    a_butterfly_slices(first, second, &sum, 2);
    assert(is(first[0], 86) && is(second[0], 25) && is(first[1], 61) && is(second[1], 54));
    a_toggle_slices(flags, first, 2);
    assert(is(first[0], 0) && is(first[1], 61) && flags[0] == 1 && flags[1] == 0);
    a_trace(&sum, flags + 1, rows);
    assert(is(sum, 5) && flags[1] == 1);
    a_nothing();
    a_seven(&sum);
    assert(is(sum, 7));

    int32_t quotient;
    int8_t residue;
    int16_t each[3] = {INT16_MIN, -4, 4};
    x(&quotient, &residue, -27);
    length(each, 3);
    assert(quotient == -3 && residue == 3 && each[0] == -1 && each[1] == 3 && each[2] == -3 && passes(NULL, 0) == 0);
    assert(a_self_test() & x_self_test() & passes_self_test() & out_self_test() & length_self_test());
    assert(bytes_self_test() & i_self_test());
    return 0;
}
