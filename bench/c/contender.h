/* What main.c needs from each way of calling a scanner. harness/src/lib.rs has the protocol. */
#include <stdint.h>
#include <stdio.h>

struct tally {
    uint64_t tokens, checksum;
    uint64_t results[2]; /* what the spec's actions computed */
};

static inline void count(struct tally *tally, int kind, long length) {
    tally->tokens++;
    tally->checksum = tally->checksum * 33 + (uint64_t)kind + ((uint64_t)length << 10);
}

/* The file that has the text which is in memory. */
extern const char *input_path;

/* Two NULs follow the text. */
struct tally scan_memory(char *text, size_t size, FILE *echo);
struct tally scan_standard_input(void);
