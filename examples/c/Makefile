REDUCE_GEN ?= reduce-gen
BUILD ?= build
CFLAGS ?= -std=c99 -O2 -Wall -Wextra -Wconversion -pedantic -Werror

run: $(BUILD)/x25519
	$<

$(BUILD)/x25519: x25519.c $(BUILD)/fe.h
	$(CC) $(CFLAGS) -I$(BUILD) $< -o $@

# The command leaves a file alone that would not change, so `touch` tells make that it is done.
$(BUILD)/fe.h: items.rs
	$(REDUCE_GEN) code --file $< --lang c --tests --output $@ && touch $@

.PHONY: run
