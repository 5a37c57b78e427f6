/* The interface of a scanner made by lex-posix-cli. */

#ifndef YYLX_HEADER_GUARD
#define YYLX_HEADER_GUARD 1

#ifndef YYLX_IN_SCANNER
#include "@top"
#include "interface/interface.h"
#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "@conditions"
#endif
#endif

#include "interface/accessors.h"
#ifndef YY_DECL
extern int yylex(YYLX_LEX_PARAMS);
#endif

#endif
