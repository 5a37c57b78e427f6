/* Our own names start with yylx_ or YYLX_, locals and labels too. Every other name that flex does
   not use is the spec's, and may be a macro, as start conditions are. */

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#if YY_WITH_CLASS
#include <typeinfo>
#include <fstream>
#include <iostream>
#if defined __GLIBCXX__ && defined __GXX_RTTI
#include <ext/stdio_sync_filebuf.h>
#define YYLX_STDIO_STREAM __gnu_cxx::stdio_sync_filebuf<char>
#endif
#endif

#if defined __GNUC__
#define YYLX_HAS_ATTRIBUTES
#elif defined __has_attribute
#if __has_attribute(__unused__) && __has_attribute(__always_inline__)
#define YYLX_HAS_ATTRIBUTES
#endif
#endif

#if defined YYLX_HAS_ATTRIBUTES && !defined __clang__
#define YYLX_UNUSED __attribute__((__unused__))
#else
/* clang can warn of each use of what is so marked. It is told by a pragma instead. */
#define YYLX_UNUSED
#endif
#ifdef YYLX_HAS_ATTRIBUTES
#define YYLX_NORETURN __attribute__((__noreturn__))
#define YYLX_NOINLINE __attribute__((__noinline__))
#define YYLX_INLINE static __inline__ __attribute__((__always_inline__)) YYLX_UNUSED
#else
#define YYLX_NORETURN
#define YYLX_NOINLINE
#define YYLX_INLINE static
#endif
#if defined __GNUC__
#define YYLX_RARELY(yylx_test) __builtin_expect(!!(yylx_test), 0)
#else
#define YYLX_RARELY(yylx_test) (yylx_test)
#endif
#define yynoreturn YYLX_NORETURN
#define yyconst const

#if UINT_MAX >= 0xFFFFFFFF
typedef unsigned yylx_u32;
#else
typedef unsigned long yylx_u32;
#endif

/* One source serves plain scanners, reentrant ones and classes. After YYLX_GUTS, a function has
   flex's variables as YYLX_V and our own as YYLX_G. The words of actions pass the scanner as GUTS. */
#if YY_WITH_REENTRANT
#define YYLX_V(yylx_name) (yyg->yylx_name)
#define YYLX_G(yylx_name) (yyg->yylx_own.yylx_name)
#define YYLX_FIELD
#define YYLX_GUTS struct yyguts_t *yyg YYLX_UNUSED = (struct yyguts_t *)yyscanner;
/* As in flex, the words of actions use yyg: a function may have only that, or declare it for them. */
#define YYLX_ONLY_GUTS yyg
#define YYLX_LAST_GUTS , yyg
#elif YY_WITH_CLASS
#define YYLX_V(yylx_name) (yylx_name)
#define YYLX_G(yylx_name) (static_cast<yylx_fields *>(static_cast<void *>(YYLX_FIELDS_MEMBER))->yylx_name)
#define YYLX_ONLY_GUTS this
#define YYLX_LAST_GUTS , this
#else
#define YYLX_V(yylx_name) (yylx_name)
#define YYLX_G(yylx_name) (yylx_own.yylx_name)
#define YYLX_FIELD static YYLX_UNUSED
#define YYLX_GUTS
#define YYLX_ONLY_GUTS
#define YYLX_LAST_GUTS
#endif
