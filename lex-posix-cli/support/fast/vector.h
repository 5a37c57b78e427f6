/* Sixteen bytes at a time, where the compiler and the machine allow it. */

#if defined __GNUC__ && defined __UINT64_TYPE__
__extension__ typedef __UINT64_TYPE__ yylx_u64;
#else
typedef unsigned long long yylx_u64;
#endif
/* C89 has no constants of this size. */
#define YYLX_U64(yylx_high, yylx_low) ((yylx_u64)yylx_high##UL << 32 | yylx_low##UL)

/* Keeps the usual path in a straight line. */
#define YYLX_MOSTLY(yylx_test) (!YYLX_RARELY(!(yylx_test)))

#if !defined YY_NO_VECTORS && (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 9)) && \
    (defined __SSE2__ || (defined __aarch64__ && defined __AARCH64EL__ && defined __ARM_NEON))
#define YYLX_VECTORS 1

typedef unsigned char yylx_bytes __attribute__((__vector_size__(16)));
/* The result of a test: all ones in each lane that passes. */
typedef signed char yylx_lanes __attribute__((__vector_size__(16)));

YYLX_INLINE yylx_bytes yylx_load(const unsigned char *yylx_p) {
    yylx_bytes yylx_v;
    __builtin_memcpy(&yylx_v, yylx_p, 16);
    return yylx_v;
}

#define YYLX_IS(yylx_v, yylx_byte) ((yylx_lanes)((yylx_v) == (unsigned char)(yylx_byte)))
/* Moves the range to the top of the signed bytes, where one comparison finds it. */
#define YYLX_WITHIN(yylx_v, yylx_low, yylx_high) \
    ((yylx_lanes)((yylx_lanes)((yylx_v) + (unsigned char)((127 - (yylx_high)) & 255)) > \
                (signed char)(126 - ((yylx_high) - (yylx_low)))))
#define YYLX_FOLDED_WITHIN(yylx_v, yylx_low, yylx_high) YYLX_WITHIN((yylx_v) | 0x20, yylx_low, yylx_high)

YYLX_INLINE size_t yylx_lowest_bit(yylx_u64 yylx_mask) {
#if defined __x86_64__ && !defined __clang__
    /* gcc widens what its builtin gives, and the next token waits for that. */
    __asm__("rep; bsf %0, %0" : "+r"(yylx_mask) : : "cc");
    return (size_t)yylx_mask;
#else
    return (size_t)(unsigned)__builtin_ctzll(yylx_mask);
#endif
}

#ifdef __SSE2__
typedef char yylx_chars __attribute__((__vector_size__(16)));
#define YYLX_PASSING(yylx_tests) ((yylx_u64)(unsigned)__builtin_ia32_pmovmskb128((yylx_chars)(yylx_tests)))
#define YYLX_FAILING(yylx_tests) (YYLX_PASSING(yylx_tests) ^ 0xFFFF)
#define YYLX_FIRST_LANE(yylx_mask) yylx_lowest_bit(yylx_mask)
#else
typedef unsigned short yylx_pairs __attribute__((__vector_size__(16)));
typedef unsigned char yylx_narrowed __attribute__((__vector_size__(8)));
/* NEON has no mask of bits, but narrowing leaves four for each lane. */
#define YYLX_PASSING(yylx_tests) ((yylx_u64)__builtin_convertvector((yylx_pairs)(yylx_tests) >> 4, yylx_narrowed))
#define YYLX_FAILING(yylx_tests) (~YYLX_PASSING(yylx_tests))
#define YYLX_FIRST_LANE(yylx_mask) (yylx_lowest_bit(yylx_mask) / 4)
#endif

#else
#define YYLX_VECTORS 0
#endif

/* Passes up to eight spaces, with a branch for each. Where those are predicted, the next token need not wait
   for a vector's answer. On C this is 6% slower. Comparing eight bytes as one number gains less on JSON,
   and loses 4% on C. */
#define YYLX_PAST_SPACE(yylx_count) if (yylx_p[yylx_count] != ' ') return yylx_p + yylx_count
YYLX_INLINE unsigned char *yylx_skip_indent(unsigned char *yylx_p) {
    YYLX_PAST_SPACE(0); YYLX_PAST_SPACE(1); YYLX_PAST_SPACE(2); YYLX_PAST_SPACE(3);
    YYLX_PAST_SPACE(4); YYLX_PAST_SPACE(5); YYLX_PAST_SPACE(6); YYLX_PAST_SPACE(7);
    return yylx_p + 8;
}
