/* A scanner made by lex-posix-cli. Edit its lex source, not this file. */

#include "@top"
#include "interface/quiet.h"
#include "@names"
#include "@numbers"
#include "interface/prologue.h"
#include "interface/interface.h"
#include "state/state.h"
#include "interface/words.h"
#if YY_WITH_FLEX
#include "interface/flex_names.h"
#endif
#include "interface/to_user.h"
#include "@definitions"
#include "interface/from_user.h"
#include "@conditions"
#include "interface/hooks.h"
#include "interface/accessors.h"
#if YY_WITH_REENTRANT
#include "state/reentrant.h"
#endif
#include "@tables"
#include "state/failures.h"
#include "state/memory.c"
#include "fast/gate.h"
#include "io/current.c"
#include "io/cut_off.c"
#include "io/room.c"
#include "state/invariants.c"
#if YY_WITH_FEED
#include "io/feed.c"
#endif
#include "io/buffers.c"
#if !YY_WITH_CLASS
#include "io/strings.c"
#include "io/stdio.c"
#include "io/write.c"
#else
#include "class/write.cc"
#endif
#if YY_WITH_PEEKING
#include "class/peek.cc"
#endif
#include "io/read.c"
#include "io/wrap.c"
#if YY_WITH_DIRECT || YY_WITH_GROUPS || YY_WITH_LOOPS || YY_WITH_PEEKING
#include "fast/vector.h"
#endif
#if YY_WITH_LOOPS
#include "fast/loops.c"
#endif
#include "matcher/automaton.c"
#include "matcher/lines.c"
#if YY_WITH_LOOKAHEAD
#include "matcher/lookahead.c"
#endif
#if YY_WITH_MEMO
#include "matcher/memo.c"
#endif
#include "matcher/undo.c"
#include "matcher/pushback.c"
#if YY_WITH_REJECT
#include "matcher/trail.c"
#endif
#if YY_WITH_LEX_COMPAT
#include "matcher/match_classic.c"
#else
#include "matcher/longest.c"
#include "matcher/match.c"
#include "matcher/less.c"
#endif
#if YY_WITH_STACK
#include "state/stack.c"
#endif
#if !YY_WITH_CLASS
#include "interface/accessors.c"
#endif
#include "state/lifecycle.c"
#if YY_WITH_CLASS
#include "class/members.cc"
#include "class/streams.cc"
#endif
#if YY_WITH_GROUPS
#include "matcher/groups.c"
#endif
#if YY_WITH_DIRECT
#if YY_WITH_KEYWORDS
#include "fast/keywords.c"
#endif
#if YY_WITH_SIEVE
#include "fast/sieve.c"
#endif
#include "@helpers"
#endif
#if YY_WITH_FAST_PATH
#include "duties/choices.h"
#include "duties/echo.h"
#include "duties/lines.h"
#include "duties/reach.h"
#include "duties/text.h"
#endif
#if YY_WITH_SHORT_READS
#ifdef YYLX_OWN_INPUT
#include "fast/short_reads.c"
#endif
#endif
#include "yylex.c"
#include "interface/callbacks.c"
#include "interface/allocators.c"
#include "state/failures.c"
#include "main.c"
#if YY_WITH_M4_NAMES
#include "interface/m4_names.h"
#endif
#if YY_WITH_IMITATION
#include "interface/less_hook.h"
#define YYTABLES_NAME "yytables"
#endif
#include "interface/to_user.h"
#include "@subroutines"
