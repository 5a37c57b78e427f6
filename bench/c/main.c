/* The C side of the protocol in harness/src/lib.rs. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "contender.h"
#include "sql_actions.h"

#define RACE_NANOSECONDS 40000000

struct sql_state self;
const char *input_path;

static void require(int condition, const char *what) {
    if (!condition) {
        perror(what);
        exit(1);
    }
}

static uint64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

static char *load(const char *path, size_t *size) {
    FILE *file = fopen(path, "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, path);
    *size = (size_t)ftell(file);
    rewind(file);
    char *text = calloc(*size + 2, 1);
    require(text && fread(text, 1, *size, file) == *size, path);
    fclose(file);
    return text;
}

static uint64_t race(const char *path, struct tally *tally) {
    size_t size;
    char *text = load(path, &size), *echoed = malloc(size + 1);
    require(echoed != NULL, "malloc");
    memset(echoed, 1, size + 1); /* page faults stay out of the timing */
    FILE *echo = fmemopen(echoed, size + 1, "w");
    require(echo != NULL, "fmemopen");

    uint64_t best = UINT64_MAX, end = now() + RACE_NANOSECONDS;
    do {
        self.digest = 0;
        rewind(echo);
        uint64_t start = now();
        *tally = scan_memory(text, size, echo);
        fflush(echo);
        uint64_t time = now() - start;
        if (time < best) best = time;
    } while (now() < end);
    fwrite(echoed, 1, (size_t)ftell(echo), stdout);
    return best;
}

int main(int argc, char **argv) {
    struct tally tally;
    uint64_t time;
    if (argc == 3 && strcmp(argv[1], "memory") == 0) {
        time = race(input_path = argv[2], &tally);
    } else if (argc == 2 && strcmp(argv[1], "stream") == 0) {
#ifdef UNBUFFERED
        require(setvbuf(stdin, NULL, _IONBF, 0) == 0, "setvbuf");
#endif
        uint64_t start = now();
        tally = scan_standard_input();
        time = now() - start;
    } else {
        fputs("expected `memory FILE` or `stream`\n", stderr);
        return 2;
    }
    require(fflush(stdout) == 0, "standard output");
    fprintf(stderr, "%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", time,
            tally.tokens, tally.checksum, tally.results[0], tally.results[1]);
    return 0;
}
