/* The words that actions use. */

YYLX_NORETURN YYLX_UNUSED static void yy_fatal_error(const char *yylx_message YYLX_LAST_PARAM);
static void yylx_ensure_buffer(YYLX_ONLY_PARAM);
static void yylx_give_bol(int yylx_on YYLX_LAST_PARAM);
static int yylx_less(int yylx_keep YYLX_LAST_PARAM);
static int yylx_keep_text(YYLX_ONLY_PARAM);
static int yylx_next_byte(YYLX_ONLY_PARAM);
static int yylx_put_back(int yylx_byte YYLX_LAST_PARAM);
static void yylx_write(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM);

#define BEGIN YYLX_G(yylx_condition) =
#define YY_START (YYLX_G(yylx_condition) + 0)
#define YYSTATE YY_START
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define yytext_ptr yytext
#define yymore() yylx_keep_text(YYLX_ONLY_GUTS)
#define yyless(yylx_keep) yylx_less((int)(yylx_keep) YYLX_LAST_GUTS)
#if YY_WITH_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
static int yylx_put(int yylx_byte YYLX_LAST_PARAM);
#define input() yylx_next_byte(YYLX_ONLY_ARG)
#define unput(yylx_byte) yylx_put_back(yylx_byte YYLX_LAST_GUTS)
#define output(yylx_byte) yylx_put(yylx_byte YYLX_LAST_ARG)
#else
#define unput(yylx_byte) yylx_put_back((int)(yylx_byte) YYLX_LAST_GUTS)
#endif
#if YY_WITH_BARE_REJECT
#define REJECT { goto yylx_rejected; }
#elif YY_WITH_REJECT
#define REJECT goto yylx_rejected
#endif

#define YY_CURRENT_BUFFER ((YY_BUFFER_STATE)YYLX_G(yylx_buffer))
#define YY_CURRENT_BUFFER_LVALUE YYLX_G(yylx_buffer)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YYLX_LAST_ARG)
#define YY_NEW_FILE yyrestart(yyin YYLX_LAST_ARG)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(yylx_on) { yylx_give_bol((yylx_on) YYLX_LAST_GUTS); }
#define yy_set_interactive(yylx_on) \
    { yylx_ensure_buffer(YYLX_ONLY_ARG); YY_CURRENT_BUFFER_LVALUE->yy_is_interactive = (yylx_on); }
#if YY_WITH_DEBUG
#define FLEX_DEBUG
#endif

#if !YY_WITH_WRAP
#define YY_SKIP_YYWRAP
#if YY_WITH_REENTRANT
#define YYLX_WRAP_NAME(yyscanner) 1
#else
#define YYLX_WRAP_NAME() 1
#endif
#endif
