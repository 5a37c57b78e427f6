/* Our code is C that also compiles as C++, and much of it serves only some scanners. The flags that
   object to that are off between these two marks, which never enclose the user's own code. */
#ifdef __clang__
#define YYLX_PRAGMA(yylx_text) _Pragma(#yylx_text)
#define YYLX_IGNORE(yylx_flag) YYLX_PRAGMA(clang diagnostic ignored yylx_flag)
#define YYLX_QUIET YYLX_PRAGMA(clang diagnostic push) YYLX_IGNORE("-Wunknown-warning-option") \
    YYLX_IGNORE("-Wunused") YYLX_IGNORE("-Wunused-macros") YYLX_IGNORE("-Wunreachable-code") YYLX_IGNORE("-Wpadded") \
    YYLX_IGNORE("-Wold-style-cast") YYLX_IGNORE("-Wzero-as-null-pointer-constant")
#define YYLX_END_QUIET YYLX_PRAGMA(clang diagnostic pop)
#else
#if defined __GNUC__ && __GNUC__ >= 5
#define YYLX_PRAGMA(yylx_text) _Pragma(#yylx_text)
#define YYLX_IGNORE(yylx_flag) YYLX_PRAGMA(GCC diagnostic ignored yylx_flag)
#define YYLX_QUIET YYLX_PRAGMA(GCC diagnostic push) YYLX_IGNORE("-Wpragmas") \
    YYLX_IGNORE("-Wunused-macros") YYLX_IGNORE("-Wpadded") YYLX_IGNORE("-Wtraditional") \
    YYLX_IGNORE("-Wtraditional-conversion") YYLX_IGNORE("-Wold-style-cast") YYLX_IGNORE("-Wuseless-cast") \
    YYLX_IGNORE("-Wzero-as-null-pointer-constant") YYLX_IGNORE("-Wredundant-tags") YYLX_IGNORE("-Wnamespaces") \
    YYLX_IGNORE("-Wtemplates") YYLX_IGNORE("-Wsuggest-attribute=pure") YYLX_IGNORE("-Wsuggest-attribute=const")
#define YYLX_END_QUIET YYLX_PRAGMA(GCC diagnostic pop)
#else
#define YYLX_QUIET
#define YYLX_END_QUIET
#endif
#endif
YYLX_QUIET
