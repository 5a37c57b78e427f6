/* The bytes that a stream has buffered, and taking some without a call into the stream. It stands
   before the spec's definitions, whose macros may have any of these names. */

namespace {

/* Never made: it only lets us point at protected members. */
struct yylx_stream_access : std::streambuf {
    using std::streambuf::gptr; using std::streambuf::egptr; using std::streambuf::gbump;
};

typedef std::ios yylx_stream_base;

struct yylx_window { const char *yylx_next; size_t yylx_length; };

}

#define YYLX_STREAM(yylx_name) (yylx_stream->*&yylx_stream_access::yylx_name)

/* While it keeps in step with stdio, libstdc++'s cin has no buffer but its FILE's. */
#ifdef YYLX_STDIO_STREAM
#if defined __GLIBC__ && !defined __UCLIBC__
static yylx_window yylx_window_of_file(FILE *yylx_file) {
    yylx_window yylx_found = { yylx_file->_IO_read_ptr, static_cast<size_t>(yylx_file->_IO_read_end - yylx_file->_IO_read_ptr) };
    return yylx_found;
}
#define YYLX_SKIP_IN_FILE(yylx_file, yylx_count) ((yylx_file)->_IO_read_ptr += (yylx_count))
#elif defined __linux__ && defined __DEFINED_FILE
#include <stdio_ext.h>
static yylx_window yylx_window_of_file(FILE *yylx_file) {
    yylx_window yylx_found = { NULL, 0 };
    yylx_found.yylx_next = __freadptr(yylx_file, &yylx_found.yylx_length);
    return yylx_found;
}
#define YYLX_SKIP_IN_FILE(yylx_file, yylx_count) __freadptrinc(yylx_file, yylx_count)
#endif
#endif

YYLX_INLINE yylx_window yylx_window_of_buffer(std::streambuf *yylx_stream) {
    yylx_window yylx_found = { YYLX_STREAM(gptr)(), static_cast<size_t>(YYLX_STREAM(egptr)() - YYLX_STREAM(gptr)()) };
    return yylx_found;
}

YYLX_INLINE yylx_window yylx_window_of_stream(std::istream &yyin) {
    yylx_window yylx_none = { NULL, 0 };
    return yyin.good() ? yylx_window_of_buffer(yyin.rdbuf()) : yylx_none;
}

YYLX_INLINE void yylx_skip_in_buffer(std::streambuf *yylx_stream, size_t yylx_count) {
    YYLX_STREAM(gbump)(static_cast<int>(yylx_count));
}

#ifdef YYLX_SKIP_IN_FILE
/* The FILE behind a stream that is known to be of that kind, or NULL after a failure. */
YYLX_INLINE FILE *yylx_file_of(std::istream &yyin) {
    return yyin.good() ? static_cast<YYLX_STDIO_STREAM *>(yyin.rdbuf())->file() : NULL;
}

/* The stream takes the last byte itself, to be able to unget it. */
YYLX_INLINE void yylx_skip_in_stdio(std::istream &yyin, FILE *yylx_file, size_t yylx_count) {
    YYLX_SKIP_IN_FILE(yylx_file, yylx_count - 1);
    yyin.rdbuf()->sbumpc();
}
#endif
