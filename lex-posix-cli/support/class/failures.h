/* Telling a stream's failure from its end. This stands before the spec's definitions, whose macros may
   have any of these names. */

#if defined __GXX_RTTI || defined _CPPRTTI
#define YYLX_AS_FILE(yylx_stream) dynamic_cast<std::filebuf *>(yylx_stream)
#else
#define YYLX_AS_FILE(yylx_stream) static_cast<std::filebuf *>(NULL)
#endif

/* Whether the read that has just left yyin not good has failed. errno was 0 before it. A stream that
   reads through stdio takes a failure for the end. */
static bool yylx_read_has_failed(std::istream &yyin) {
    FILE *yylx_file = yyin.rdbuf() == std::cin.rdbuf() ? stdin : NULL;
#ifdef YYLX_STDIO_STREAM
    YYLX_STDIO_STREAM *yylx_stdio = dynamic_cast<YYLX_STDIO_STREAM *>(yyin.rdbuf());
    yylx_file = yylx_stdio ? yylx_stdio->file() : NULL;
#endif
    if (yyin.bad()) return true;
    if (!errno) return false;
    if (!yylx_file) return YYLX_AS_FILE(yyin.rdbuf()) != NULL;
    if (!ferror(yylx_file)) return false;
    clearerr(yylx_file);
    return true;
}

/* Clears a failure, so that the next write is tried, and says whether it lost anything. A stream with
   no buffer, or with a file that was never opened, is a way to ask for no output. */
static bool yylx_write_has_failed(std::ostream &yyout) {
    std::filebuf *yylx_file = YYLX_AS_FILE(yyout.rdbuf());
    if (!yyout.bad() || !yyout.rdbuf() || (yylx_file && !yylx_file->is_open())) return false;
    yyout.clear();
    return true;
}

YYLX_INLINE void yylx_flush_if_standard(std::ostream &yyout) {
    if (yyout.rdbuf() == std::cout.rdbuf()) yyout.flush();
}
