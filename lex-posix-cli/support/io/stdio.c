/* Reading a FILE. It goes through stdio, so that nothing which the program has buffered is lost. */

/* How many bytes stdio holds for a stream, where the C library shows it. musl has no macro of its
   own to be known by. */
#if defined __GLIBC__ && !defined __UCLIBC__
#define YYLX_BUFFERED(yylx_file) ((size_t)((yylx_file)->_IO_read_end - (yylx_file)->_IO_read_ptr))
#elif defined __linux__ && defined __DEFINED_FILE
#include <stdio_ext.h>
#define YYLX_BUFFERED(yylx_file) __freadahead(yylx_file)
#elif defined __APPLE__ || defined __FreeBSD__ || defined __NetBSD__
#define YYLX_BUFFERED(yylx_file) ((size_t)((yylx_file)->_r > 0 ? (yylx_file)->_r : 0))
#endif

#if defined YYLX_BUFFERED && defined __linux__ && defined __GNUC__ && \
    (defined __x86_64__ || defined __i386__ || defined __aarch64__ || defined __arm__ || defined __riscv)
/* Their headers would take dozens of names from the spec. */
extern int yylx_ioctl(int, unsigned long, ...) __asm__("ioctl");
extern int yylx_fileno(FILE *) __asm__("fileno");
#define YYLX_FIONREAD 0x541B
#endif

/* How many bytes are known to be there for the taking. */
static size_t yylx_arrived(FILE *yylx_file) {
    int yylx_queued = 0;
#ifdef YYLX_FIONREAD
    if (yylx_ioctl(yylx_fileno(yylx_file), YYLX_FIONREAD, &yylx_queued) != 0 || yylx_queued < 0) yylx_queued = 0;
#endif
#ifdef YYLX_BUFFERED
    return YYLX_BUFFERED(yylx_file) + (size_t)yylx_queued;
#else
    (void)yylx_file;
    return (size_t)yylx_queued;
#endif
}

/* Reads a file that can seek. Whole blocks mostly pass stdio's buffer by. *yylx_surplus is what is left in it. */
YYLX_UNUSED static size_t yylx_read_blocks(FILE *yylx_file, char *yylx_into, size_t yylx_most, size_t *yylx_surplus) {
    size_t yylx_blocks = yylx_most - yylx_most % 4096;
    size_t yylx_count = fread(yylx_into, 1, yylx_blocks ? yylx_blocks : yylx_most, yylx_file);
#ifdef YYLX_BUFFERED
    if (yylx_blocks) *yylx_surplus = YYLX_BUFFERED(yylx_file);
#endif
    (void)yylx_surplus;
    return yylx_count;
}

/* Takes what has arrived, and never waits for more than a line. */
YYLX_UNUSED static size_t yylx_read_arrived(FILE *yylx_file, char *yylx_into, size_t yylx_most, int yylx_by_line,
                                            size_t *yylx_surplus) {
    size_t yylx_count = 0;
    int yylx_byte = 0;
    (void)yylx_surplus;
#ifdef __linux__
    /* What can seek here never waits. */
    if (!yylx_by_line && ftell(yylx_file) >= 0) return yylx_read_blocks(yylx_file, yylx_into, yylx_most, yylx_surplus);
#endif
#if YY_WITH_IMITATION && YY_WITH_TERMINAL_TEST
    /* flex's large reads pass stdio's memory of the end by, so a FIFO's next writer is heard. */
    if (!yylx_by_line && feof(yylx_file)) clearerr(yylx_file);
#endif
#if YY_WITH_NEVER_INTERACTIVE
    if (!yylx_by_line) return fread(yylx_into, 1, yylx_most, yylx_file);
#endif
    while (yylx_count < yylx_most && yylx_byte != '\n' && (yylx_byte = getc(yylx_file)) != EOF) {
        size_t yylx_rest = yylx_by_line ? 0 : yylx_arrived(yylx_file);
        yylx_into[yylx_count++] = (char)yylx_byte;
        if (yylx_rest > yylx_most - yylx_count) yylx_rest = yylx_most - yylx_count;
        if (yylx_rest) return yylx_count + fread(yylx_into + yylx_count, 1, yylx_rest, yylx_file);
#ifdef YYLX_BUFFERED
        if (!yylx_by_line) break;
#endif
    }
    return yylx_count;
}

/* Gives the number of bytes read, or -1 for a failure. Only then does errno change. */
YYLX_UNUSED static int yylx_read_file(FILE *yylx_file, char *yylx_into, size_t yylx_most, int yylx_by_line,
                                      size_t *yylx_surplus) {
    int yylx_old_errno = errno, yylx_count;
    do {
        errno = 0;
#if YY_WITH_READ
        (void)yylx_by_line, (void)yylx_surplus;
        yylx_count = (int)read(fileno(yylx_file), yylx_into, (unsigned)yylx_most);
#else
        if (ferror(yylx_file)) clearerr(yylx_file);
        yylx_count = (int)yylx_read_arrived(yylx_file, yylx_into, yylx_most, yylx_by_line, yylx_surplus);
        if (ferror(yylx_file)) {
            /* The bytes before a failure are scanned first, and the read is then tried again. */
            if (yylx_count == 0) yylx_count = -1;
            else clearerr(yylx_file);
        }
#endif
    } while (yylx_count < 0 && errno == EINTR);
    if (yylx_count >= 0) errno = yylx_old_errno;
    return yylx_count;
}
