/* What the specs with input hooks call. It is compiled apart from them, as a program's own I/O is. */

/* Gives -1 at the end. */
int get_byte(void);
void put_byte(int byte);

static inline void put_bytes(const char *text, int length) {
    for (int at = 0; at < length; ++at) put_byte(text[at]);
}

/* Reads up to and with the first byte for which `is_last` holds. */
#define READ_UNTIL(is_last, into, result, most) do { \
        int count = 0, byte; \
        while (count < (int)(most) && (byte = get_byte()) >= 0) { \
            (into)[count++] = (char)byte; \
            if (is_last) break; \
        } \
        (result) = count; \
    } while (0)
