/* The loops that are timed, for any `Element` with `MUL(out, a, b)` and `SQUARE(out, a)`. */

const size_t element_size = sizeof(Element);

void mul_chain(Element *state, const Element *operands, size_t count) {
    Element x = *state;
    for (size_t i = 0; i < count; i++) MUL(&x, &x, operands + i);
    *state = x;
}

void mul_array(Element *states, const Element *operands, size_t count) {
    for (size_t i = 0; i < count; i++) MUL(states + i, states + i, operands + i);
}

void square_chain(Element *state, const Element *operands, size_t count) {
    Element x = *state;
    for (size_t i = 0; i < count; i++) SQUARE(&x, &x);
    *state = x;
}

void square_array(Element *states, const Element *operands, size_t count) {
    for (size_t i = 0; i < count; i++) SQUARE(states + i, states + i);
}
