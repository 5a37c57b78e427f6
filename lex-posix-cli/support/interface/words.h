/* The words that actions use. */

YYLX_NORETURN YYLX_UNUSED static void yy_fatal_error(const char *yylx_message YYLX_LAST_PUBLIC_PARAM);
static void yy_init_buffer(YY_BUFFER_STATE yylx_b, YYLX_FILE *yylx_file YYLX_LAST_PARAM);
static void yy_load_buffer_state(YYLX_ONLY_PARAM);
static void yyensure_buffer_stack(YYLX_ONLY_PARAM);
static void yylx_ensure_buffer(YYLX_ONLY_PARAM);
static void yylx_give_bol(int yylx_on YYLX_LAST_PARAM);
static int yylx_less(int yylx_keep YYLX_LAST_PARAM);
static int yylx_keep_text(YYLX_ONLY_PARAM);
static int yylx_next_byte(YYLX_ONLY_PARAM);
static int yylx_put_back(int yylx_byte YYLX_LAST_PARAM);
#if !YY_WITH_CLASS
static void yylx_write(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM);
static int yy_init_globals(YYLX_ONLY_PARAM);
#endif

/* The sum makes the cast one that no compiler calls useless, or bad for a function's result. */
#ifdef __cplusplus
#define YYLX_INT(yylx_value) static_cast<int>((yylx_value) + 0L)
#define YYLX_NO_CURRENT NULL
#else
#define YYLX_INT(yylx_value) ((int)((yylx_value) + 0L))
#define YYLX_NO_CURRENT ((YY_BUFFER_STATE)NULL)
#endif

#if YY_WITH_FLEX_START
#define BEGIN YYLX_V(YYLX_START_NUMBER) = 1 + 2 *
#define YY_START ((YYLX_V(YYLX_START_NUMBER) - 1) / 2)
#else
/* flex's numbering would misread BEGIN a ? b : c, so only a spec that looks at it gets it. */
#define BEGIN YYLX_V(YYLX_START_NUMBER) =
#define YY_START (YYLX_V(YYLX_START_NUMBER) + 0)
#endif
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yylx_condition) (YY_END_OF_BUFFER + 1 + (yylx_condition))
#define YYSTATE YY_START
#define YYLX_KEPT ((size_t)YYLX_V(yy_more_len))
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#if YY_WITH_REENTRANT
#define yytext_ptr yytext_r
#else
#define yytext_ptr yytext
#endif
#define yymore() yylx_keep_text(YYLX_ONLY_GUTS)
#define yyless(yylx_keep) yylx_less(YYLX_INT(yylx_keep) YYLX_LAST_GUTS)
#if YY_WITH_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
static int yylx_put(int yylx_byte YYLX_LAST_PARAM);
#define input() yylx_next_byte(YYLX_ONLY_ARG)
#define unput(yylx_byte) yylx_put_back(yylx_byte YYLX_LAST_GUTS)
#define output(yylx_byte) yylx_put(yylx_byte YYLX_LAST_ARG)
#else
#define unput(yylx_byte) YYLX_UNPUT(yylx_byte)
#define YYLX_UNPUT(yylx_byte) yylx_put_back(YYLX_INT(yylx_byte) YYLX_LAST_GUTS)
#endif
#if YY_WITH_REJECT_BEFORE_ELSE
#define REJECT goto yylx_rejected
#elif YY_WITH_REJECT
/* As in flex it is a block, and needs no semicolon. */
#define REJECT { goto yylx_rejected; }
#endif

#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
/* The file has ended, and the scanner has not yet said so. */
#define YY_BUFFER_EOF_PENDING 2
/* It has said so. The next read tries yyin again, and what that brings starts a line. */
#define YYLX_BUFFER_ENDED 3

#define YY_CURRENT_BUFFER \
    (YYLX_V(yy_buffer_stack) ? YYLX_V(yy_buffer_stack)[YYLX_V(yy_buffer_stack_top)] : YYLX_NO_CURRENT)
#define YY_CURRENT_BUFFER_LVALUE \
    (*(YYLX_V(yy_buffer_stack) ? YYLX_V(yy_buffer_stack) + YYLX_V(yy_buffer_stack_top) : &YYLX_G(yylx_buffer)))
#if YY_WITH_CLASS
#define YY_FLUSH_BUFFER this->yy_flush_buffer(YY_CURRENT_BUFFER)
#define YY_NEW_FILE this->yyrestart(yyin)
#define yy_new_buffer YYLX_CREATE_BUFFER
#else
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YYLX_LAST_PUBLIC)
#define YY_NEW_FILE yyrestart(yyin YYLX_LAST_PUBLIC)
#define yy_new_buffer yy_create_buffer
#endif
#define YY_AT_BOL() (YYLX_G(yylx_buffer)->yy_at_bol)
#define yy_set_bol(yylx_on) { yylx_give_bol((yylx_on) YYLX_LAST_GUTS); }
#define yy_set_interactive(yylx_on) \
    { yylx_ensure_buffer(YYLX_ONLY_GUTS); YYLX_G(yylx_buffer)->yy_is_interactive = (yylx_on); }
#if YY_WITH_STDINIT
#define YY_STDINIT
#endif
#if YY_WITH_DEBUG
#define FLEX_DEBUG
#endif
#if YY_WITH_CLASS && !YY_WITH_BATCH
#define YY_INTERACTIVE
#endif

#if !YY_WITH_WRAP
#define YY_SKIP_YYWRAP
#endif
#if !YY_WITH_WRAP && !YY_WITH_CLASS
#if YY_WITH_REENTRANT
#define YYLX_WRAP_NAME(yyscanner) 1
#else
#define YYLX_WRAP_NAME() 1
#endif
#endif
