/* Finds the next place where a token can start, by its first three bytes. A sieve has a table of
   256 groups for each of them, and two of 16 for each one's low and high four bits. */

#if YYLX_VECTORS && defined __x86_64__ && !defined _MSC_VER
#define YYLX_SIFT_WIDTH 32
#define YYLX_SIFT_TARGET __attribute__((__target__("avx2")))
#define YYLX_CAN_SIFT() yylx_has_avx2()

/* __builtin_cpu_supports would need the compiler's own library to link. */
YYLX_NOINLINE static int yylx_ask_for_avx2(void) {
    unsigned yylx_a, yylx_b, yylx_c, yylx_d;
#define YYLX_CPUID(yylx_leaf) \
    __asm__ __volatile__("cpuid" : "=a"(yylx_a), "=b"(yylx_b), "=c"(yylx_c), "=d"(yylx_d) : "a"(yylx_leaf), "c"(0))
    YYLX_CPUID(0);
    if (yylx_a < 7) return 0;
    /* The system must save the wide registers, and say so. */
    YYLX_CPUID(1);
    if (!(yylx_c >> 27 & 1)) return 0;
    __asm__ __volatile__("xgetbv" : "=a"(yylx_a), "=d"(yylx_d) : "c"(0));
    if ((yylx_a & 6) != 6) return 0;
    YYLX_CPUID(7);
    return (int)(yylx_b >> 5 & 1);
}

YYLX_INLINE int yylx_has_avx2(void) {
    static int yylx_answer;
    int yylx_known = __atomic_load_n(&yylx_answer, __ATOMIC_RELAXED);
    if (YYLX_RARELY(!yylx_known)) {
        yylx_known = yylx_ask_for_avx2() ? 1 : -1;
        __atomic_store_n(&yylx_answer, yylx_known, __ATOMIC_RELAXED);
    }
    return yylx_known > 0;
}
#elif YYLX_VECTORS && defined __aarch64__
#define YYLX_SIFT_WIDTH 16
#define YYLX_SIFT_TARGET
#define YYLX_CAN_SIFT() 1
#endif

#ifdef YYLX_SIFT_WIDTH
typedef unsigned char yylx_wide __attribute__((__vector_size__(YYLX_SIFT_WIDTH)));

#ifdef __x86_64__
typedef char yylx_wide_chars __attribute__((__vector_size__(32)));
#define YYLX_LOOK_UP(yylx_table, yylx_indices) \
    ((yylx_wide)__builtin_ia32_pshufb256((yylx_wide_chars)(yylx_table), (yylx_wide_chars)(yylx_indices)))
#define YYLX_NONZERO(yylx_v) (~(unsigned)__builtin_ia32_pmovmskb256((yylx_wide_chars)((yylx_v) == 0)))
#else
YYLX_INLINE yylx_wide YYLX_LOOK_UP(yylx_wide yylx_table, yylx_wide yylx_indices) {
    __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(yylx_indices) : "w"(yylx_table));
    return yylx_indices;
}
#define YYLX_NONZERO(yylx_v) YYLX_PASSING((yylx_v) != 0)
#endif

/* Each row of yylx_nibbles holds its table twice, as the halves of a wide vector need. */
YYLX_SIFT_TARGET static size_t yylx_sift(const unsigned char *yylx_nibbles, const unsigned char *yylx_p,
                                     size_t yylx_length) {
    size_t yylx_at;
    for (yylx_at = 0; yylx_length - yylx_at >= YYLX_SIFT_WIDTH + 2; yylx_at += YYLX_SIFT_WIDTH) {
        yylx_wide yylx_v, yylx_low, yylx_high, yylx_groups;
        yylx_u64 yylx_stops;
#define YYLX_ALLOWING(yylx_place) \
    (__builtin_memcpy(&yylx_v, yylx_p + yylx_at + yylx_place, YYLX_SIFT_WIDTH), \
     __builtin_memcpy(&yylx_low, yylx_nibbles + 64 * yylx_place, YYLX_SIFT_WIDTH), \
     __builtin_memcpy(&yylx_high, yylx_nibbles + 64 * yylx_place + 32, YYLX_SIFT_WIDTH), \
     YYLX_LOOK_UP(yylx_low, yylx_v & 15) & YYLX_LOOK_UP(yylx_high, yylx_v >> 4))
        yylx_groups = YYLX_ALLOWING(0);
        yylx_groups &= YYLX_ALLOWING(1);
        yylx_groups &= YYLX_ALLOWING(2);
        yylx_stops = YYLX_NONZERO(yylx_groups);
        if (yylx_stops) return yylx_at + YYLX_FIRST_LANE(yylx_stops);
    }
    return yylx_at;
}
#endif

YYLX_UNUSED static unsigned char *yylx_skip(const unsigned char *yylx_groups, const unsigned char *yylx_nibbles,
                                        unsigned char *yylx_p, const unsigned char *yylx_end) {
    (void)yylx_nibbles;
    for (; yylx_end - yylx_p >= 3; ++yylx_p) {
#ifdef YYLX_SIFT_WIDTH
        if (YYLX_CAN_SIFT()) yylx_p += yylx_sift(yylx_nibbles, yylx_p, (size_t)(yylx_end - yylx_p));
        if (yylx_end - yylx_p < 3) break;
#endif
        if (yylx_groups[yylx_p[0]] & yylx_groups[256 + yylx_p[1]] & yylx_groups[512 + yylx_p[2]]) break;
    }
    return yylx_p;
}

#if YY_WITH_FLEX_READS
/* Whether a token that starts with the byte before yylx_p could take the one there too. */
static int yylx_goes_on(const unsigned char *yylx_p YYLX_LAST_PARAM) {
    unsigned yylx_state = yylx_step(yylx_start_state(YYLX_ONLY_ARG), yylx_classes[yylx_p[-1]]);
    return yylx_step(yylx_state, yylx_classes[*yylx_p]) != 0;
}

/* A sieve knows neither how far its last token reaches, nor, at the buffer's end, where that starts.
   So it leaves such a token to the automaton. */
YYLX_UNUSED static unsigned char *yylx_settle(unsigned char *yylx_start, unsigned char *yylx_p,
                                              const unsigned char *yylx_end YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (yylx_end - yylx_p >= 3) return yylx_p - (yylx_p != yylx_start && yylx_goes_on(yylx_p YYLX_LAST_ARG));
    while (yylx_p != yylx_start && yylx_goes_on(yylx_p YYLX_LAST_ARG)) --yylx_p;
    if (yylx_end - yylx_p > 16) YYLX_G(yylx_awaits_refill) = 1;
    return yylx_p;
}
#define YYLX_SETTLE() \
    yylx_p = yylx_settle(yylx_start, yylx_p, yylx_end YYLX_LAST_ARG); \
    if (YYLX_RARELY(YYLX_G(yylx_awaits_refill))) { \
        if (yylx_p != yylx_start) { YYLX_STOP_RUN(); YYLX_PASS_OVER(1); } \
        goto yylx_give_up; \
    }
#else
#define YYLX_SETTLE()
#endif
