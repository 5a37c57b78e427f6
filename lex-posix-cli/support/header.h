/* The interface of a scanner made by lex-posix-cli. */

#ifndef YYLX_HEADER_GUARD
#define YYLX_HEADER_GUARD 1

#ifndef YYLX_IN_SCANNER
#define YYLX_IN_HEADER 1
#include "@top"
#include "interface/interface.h"
#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "@conditions"
#endif
#if YY_WITH_FEED
#ifndef YY_NEED_INPUT
#include "@need_input"
#endif
#include "interface/need_input.h"
#endif
#undef YYLX_IN_HEADER
#endif

#include "interface/accessors.h"
#if !YY_WITH_CLASS
#ifndef YY_DECL
extern int yylex(YYLX_LEX_PARAMS);
#endif
#endif

#endif
