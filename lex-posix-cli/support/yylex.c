#if YY_WITH_DEBUG
static void yylx_trace(int yy_act YYLX_LAST_PARAM) {
    YYLX_GUTS
#if YY_WITH_CLASS
    if (yy_act < YY_NUM_RULES) {
        std::cerr << "--accepting rule at line " << +yylx_rule_lines[yy_act] << "(\"" << yytext << "\")\n";
    } else if (yy_act == YY_NUM_RULES) {
        std::cerr << "--accepting default rule (\"" << yytext << "\")\n";
    } else {
        std::cerr << "--EOF (start condition " << YY_START << ")\n";
    }
#else
    if (yy_act < YY_NUM_RULES) {
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yylx_rule_lines[yy_act], yytext);
    } else if (yy_act == YY_NUM_RULES) {
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    } else {
        fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
    }
#endif
}
#endif

YY_DECL {
#if YY_WITH_CLASS
    yyFlexLexer *const yylx_lexer = this;
#else
    YYLX_GUTS
#endif
    int yy_act;
#if YY_WITH_FLEX
    /* flex's other locals. Specs assign to the first only to quiet a warning, and nothing reads it. */
    yy_state_type yy_current_state YYLX_UNUSED = 0;
    char *yy_bp YYLX_UNUSED = NULL, *yy_cp YYLX_UNUSED = NULL;
#endif
#if YY_WITH_GROUPS
    struct yylx_place yylx_groups[YYLX_MOST_GROUPS];
    size_t yylx_groups_start YYLX_UNUSED = 0;
#endif
#if YY_WITH_BRIDGE && !YY_WITH_REENTRANT
    YYSTYPE *yylval YYLX_UNUSED;
#endif
#if YY_WITH_LOCATIONS && !YY_WITH_REENTRANT
    YYLTYPE *yylloc YYLX_UNUSED;
#endif
#if YY_WITH_BRIDGE
    yylval = yylval_param;
#endif
#if YY_WITH_LOCATIONS
    yylloc = yylloc_param;
#endif

    if (YYLX_RARELY(!YYLX_V(yy_init))) {
        YYLX_V(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
#if YY_WITH_FLEX_START
        if (!YYLX_V(YYLX_START_NUMBER)) BEGIN 0;
#endif
#if YY_WITH_CLASS
        if (!yyin) yyin.rdbuf(std::cin.rdbuf());
        if (!yyout) yyout.rdbuf(std::cout.rdbuf());
        YYLX_G(yylx_writes_itself) = YYLX_IS_OURS(LexerOutput);
#else
#if YY_WITH_IMITATION && !YY_WITH_FEED
        if (!yyin && !YY_CURRENT_BUFFER) yyin = stdin;
#elif !YY_WITH_FEED
        /* While a string is scanned yyin is NULL, which tells an <<EOF>> rule not to close it. */
        if (!yyin && (!YY_CURRENT_BUFFER || YY_CURRENT_BUFFER->yy_fill_buffer)) yyin = stdin;
#endif
        if (!yyout) yyout = stdout;
#endif
        yylx_ensure_buffer(YYLX_ONLY_ARG);
    }

    {
#include "interface/to_user.h"
#include "@entry"
#include "interface/from_user.h"

#if defined YY_BREAK || defined YYLX_OWN_RULE_SETUP || (defined YY_USER_ACTION && (YYLX_USER_ACTION_MAY_VARY))
#define YYLX_SHARES_HOOKS 0
#else
/* The rules that only return a constant can stand between one copy of the hooks. */
#define YYLX_SHARES_HOOKS 1
#endif
#if defined YY_USER_ACTION || defined YY_BREAK || defined YYLX_OWN_RULE_SETUP
#define YYLX_HAS_HOOKS 1
#else
#define YYLX_HAS_HOOKS 0
#endif
/* A token may be passed over, with no action run, only if no hook would have seen it. */
#if YYLX_HAS_HOOKS || defined FLEX_DEBUG || (defined YYLX_OWN_ECHO && YYLX_PASSES_ECHOES)
#define YYLX_PASSES 0
#elif YYLX_IS_CLASS && YYLX_PASSES_ECHOES
#define YYLX_PASSES YYLX_G(yylx_writes_itself)
#else
#define YYLX_PASSES 1
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

        for (;;) {
            YYLX_CHECK();
#if YY_WITH_FAST_PATH
#include "fast/fast_path.c"
#endif
            yy_act = yylx_match(YYLX_ONLY_ARG);
#if YY_WITH_FEED
            if (yy_act == YYLX_STARVED) return YY_NEED_INPUT;
#endif
#if YY_WITH_REJECT
            goto yylx_action;
        yylx_rejected: YYLX_UNUSED;
            yy_act = yylx_reject(YYLX_ONLY_ARG);
#endif
#if YY_WITH_REJECT || YY_WITH_FAST_PATH
        yylx_action:
#endif
            YYLX_CHECK();
#if YY_WITH_DEBUG
            if (yy_flex_debug) yylx_trace(yy_act YYLX_LAST_ARG);
#endif
#if YY_WITH_FLEX && YY_WITH_ARRAY
            yy_bp = YYLX_G(yylx_token);
#elif YY_WITH_FLEX
            yy_bp = YYLX_G(yylx_token) + YYLX_KEPT;
#endif
#if YY_WITH_FLEX
            yy_cp = YYLX_V(yy_c_buf_p);
#endif
            {
#include "interface/to_user.h"
#include "@actions"
#include "interface/from_user.h"
            }
        }
    }
}
