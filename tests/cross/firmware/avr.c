// Runs a program on a simulated ATmega1284P, with its port on standard input and output.
//
// Usage: run-avr PROGRAM [ADDRESS...]. For each call of a function at one of the addresses, it prints to standard
// error the cycles taken, and a hash of the address and cycle of every instruction.

#include <sim_avr.h>
#include <sim_elf.h>
#include <sim_io.h>
#include <stdio.h>
#include <stdlib.h>

enum { PORT = 0x4a, EXIT = 0x4b, FLASH = 128 * 1024 };
static const avr_cycle_count_t CYCLE_LIMIT = 20000000000;

static uint8_t get(avr_t *avr, avr_io_addr_t address, void *unused) { return getchar(); }
static void put(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) { putchar(byte); }
static void stop(avr_t *avr, avr_io_addr_t address, uint8_t status, void *unused) { exit(status); }
static void quiet(avr_t *avr, const int level, const char *format, va_list arguments) {}
static unsigned stack(avr_t *avr) { return avr->data[R_SPL] | avr->data[R_SPH] << 8; }

int main(int count, char **arguments) {
    static elf_firmware_t program;
    static char is_measured[FLASH];
    avr_global_logger_set(quiet);
    if (count < 2 || elf_read_firmware(arguments[1], &program) != 0) return 2;
    for (int index = 2; index < count; index++) is_measured[strtoul(arguments[index], NULL, 10) % FLASH] = 1;

    avr_t *avr = avr_make_mcu_by_name("atmega1284p");
    avr_init(avr);
    avr_load_firmware(avr, &program);
    avr_register_io_read(avr, PORT, get, NULL);
    avr_register_io_write(avr, PORT, put, NULL);
    avr_register_io_write(avr, EXIT, stop, NULL);

    // While a measured call runs, `entry` is the stack pointer that it began with.
    unsigned entry = 0;
    uint64_t start = 0, hash = 0;
    while (avr->cycle < CYCLE_LIMIT) {
        if (!entry && is_measured[avr->pc % FLASH]) entry = stack(avr), start = avr->cycle, hash = 0;
        int returns = avr->flash[avr->pc] == 0x08 && avr->flash[avr->pc + 1] == 0x95;
        if (entry) hash = (hash ^ hash >> 29 ^ avr->pc ^ (avr->cycle - start) << 20) * 0x9e3779b97f4a7c15;
        if (avr_run(avr) != cpu_Running) return 4;
        if (entry && returns && stack(avr) > entry) {
            fprintf(stderr, "%lu %lu\n", avr->cycle - start, hash);
            entry = 0;
        }
    }
    return 5;
}
