/* A scanner made by lex-posix-cli. Edit its lex source, not this file. */

#include "@top"
#include "@names"
#include "interface/prologue.h"
#include "interface/interface.h"
#include "state/state.h"
#include "interface/words.h"
#include "@definitions"
#include "@conditions"
#include "interface/hooks.h"
#include "interface/accessors.h"
#if YY_WITH_REENTRANT
#include "state/guts.h"
#endif
#include "@tables"
#include "state/memory.c"
#include "io/buffers.c"
#include "io/read.c"
#include "io/write.c"
#include "io/wrap.c"
#include "matcher/automaton.c"
#include "matcher/lines.c"
#if YY_WITH_MEMO
#include "matcher/memo.c"
#endif
#include "matcher/pushback.c"
#if YY_WITH_REJECT
#include "matcher/trail.c"
#endif
#if YY_WITH_LEX_COMPAT
#include "matcher/match_classic.c"
#else
#include "matcher/match.c"
#include "matcher/less.c"
#endif
#if YY_WITH_STACK
#include "state/stack.c"
#endif
#include "interface/accessors.c"
#include "state/lifecycle.c"
#if YY_WITH_DIRECT
#include "fast/vector.h"
#if YY_WITH_LINES
#include "fast/vector_lines.c"
#endif
#if YY_WITH_KEYWORDS
#include "fast/keywords.c"
#endif
#if YY_WITH_SIEVE
#include "fast/sieve.c"
#endif
#include "@helpers"
#endif
#include "yylex.c"
#if YY_WITH_M4_NAMES
#include "interface/m4_names.h"
#endif
#include "@subroutines"
