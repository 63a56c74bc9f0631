/* What a test program in C begins with. It reads the index of a subject and its operands, and writes the result. */

#include <stddef.h>
#include <stdint.h>

static void serve(void);

#if defined(__AVR__)
/* Two general-purpose registers, which `avr.c` watches. */
static uint8_t get(void) { return *(volatile uint8_t *)0x4a; }
static void put(uint8_t byte) { *(volatile uint8_t *)0x4a = byte; }
int main(void) {
    serve();
    for (;;) *(volatile uint8_t *)0x4b = 0;
}
#elif __STDC_HOSTED__
#include <stdio.h>
static uint8_t get(void) { return (uint8_t)getchar(); }
static void put(uint8_t byte) { putchar(byte); }
int main(void) {
    serve();
    return 0;
}
#else
/* There is no library at all, so a program that called one would not link. qemu serves Linux's system calls. */
void system_call(size_t first, uint8_t *byte, size_t length, size_t number);
#if defined(__x86_64__)
enum { READ = 0, WRITE = 1, EXIT = 60 };
__asm__(".text\n.globl _start\n_start: call start\nsystem_call: mov %rcx, %rax\nsyscall\nret");
#elif defined(__aarch64__)
enum { READ = 63, WRITE = 64, EXIT = 93 };
__asm__(".text\n.globl _start\n_start: b start\nsystem_call: mov x8, x3\nsvc 0\nret");
#else
enum { READ = 3, WRITE = 4, EXIT = 1 };
__asm__(".text\n.globl _start\n.type _start, %function\n_start: bl start\n"
        ".type system_call, %function\nsystem_call: push {r7, lr}\nmov r7, r3\nsvc 0\npop {r7, pc}");
#endif
static uint8_t get(void) {
    uint8_t byte = 0xff;
    system_call(0, &byte, 1, READ);
    return byte;
}
static void put(uint8_t byte) { system_call(1, &byte, 1, WRITE); }
void start(void) {
    serve();
    system_call(0, NULL, 0, EXIT);
}
#endif

/* Every chip here has its low bytes first. */
static inline void read_bytes(void *value, size_t length) {
    for (size_t i = 0; i < length; i++) ((uint8_t *)value)[i] = get();
}

static inline void write_bytes(const void *value, size_t length) {
    for (size_t i = 0; i < length; i++) put(((const uint8_t *)value)[i]);
}

/* valgrind reports every branch and address that depends on a secret. A processor changes only its flags here. */
enum Secrecy { SECRET = 1, PUBLIC = 2 };
static inline void tell_valgrind(enum Secrecy secrecy, void *value, size_t length) {
#if defined(__x86_64__)
    volatile uintptr_t arguments[6];
    uintptr_t answer = 0;
    arguments[0] = 0x4d430000u + secrecy, arguments[1] = (uintptr_t)value, arguments[2] = length;
    arguments[3] = arguments[4] = arguments[5] = 0;
    __asm__ __volatile__("rolq $3, %%rdi; rolq $13, %%rdi; rolq $61, %%rdi; rolq $51, %%rdi; xchgq %%rbx, %%rbx"
                         : "+d"(answer) : "a"(arguments) : "cc", "memory");
#else
    (void)secrecy, (void)value, (void)length;
#endif
}

/* The emulators find what to measure by names: it starts in `measured`, and ends back in `drive`. */
#if defined(__clang__) || __GNUC__ < 8
#define APART __attribute__((noinline))
#else
#define APART __attribute__((noipa))
#endif

APART void drive_resumes(void) { __asm__ __volatile__(""); }
