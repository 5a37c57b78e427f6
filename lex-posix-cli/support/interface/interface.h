#include <stdio.h>
#if YY_WITH_CLASS
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif
#if YY_WITH_FLEX
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#include <inttypes.h>
#endif
#endif

/* The version of flex whose interface this is. */
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

#if YY_WITH_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* A spec may fill in the fields that have flex's names, and leave the others as garbage. */
struct yy_buffer_state {
    YYLX_FILE *yy_input_file;
    char *yy_ch_buf;       /* yy_buf_size bytes, and room for two NULs */
    char *yy_buf_pos;      /* the cursor, while another buffer is current */
    int yy_buf_size;
    int yy_n_chars;        /* the length of the text */
    int yy_is_our_buffer;  /* yy_ch_buf is ours to move and to free */
    int yy_is_interactive; /* read a line at a time */
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer;    /* there is a file behind it */
    int yy_buffer_status;
    size_t yylx_size;      /* yy_buf_size and yy_n_chars, where those are INT_MAX */
    size_t yylx_length;
};
#endif

#if YY_WITH_CLASS
#if YY_WITH_PREFIX
#undef yyFlexLexer
#define yyFlexLexer YYLX_CLASS
#else
#ifndef yyFlexLexer
#define yyFlexLexer yyFlexLexer
#endif
#endif
#include <FlexLexer.h>
#endif

#if !YY_WITH_REENTRANT && !YY_WITH_CLASS
#if YY_WITH_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng;
extern FILE *yyin, *yyout;
extern int yylineno;
#endif

void yyrestart(YYLX_FILE *yylx_file YYLX_LAST_PARAM);
YY_BUFFER_STATE yy_create_buffer(YYLX_FILE *yylx_file, int yylx_size YYLX_LAST_PARAM);
void yy_delete_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM);
void yy_flush_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM);
void yy_switch_to_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM);
void yypush_buffer_state(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM);
void yypop_buffer_state(YYLX_ONLY_PARAM);
#if YY_WITH_yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char *yylx_text, yy_size_t yylx_size YYLX_LAST_PARAM);
#endif
#if YY_WITH_yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yylx_text, int yylx_length YYLX_LAST_PARAM);
#endif
#if YY_WITH_yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yylx_text YYLX_LAST_PARAM);
#endif
#if YY_WITH_FEED
void yyfeed(const void *yylx_bytes, yy_size_t yylx_length YYLX_LAST_PARAM);
void yyfinish(YYLX_ONLY_PARAM);
#endif
void *yyalloc(yy_size_t yylx_size YYLX_LAST_PUBLIC_PARAM);
void *yyrealloc(void *yylx_memory, yy_size_t yylx_size YYLX_LAST_PUBLIC_PARAM);
void yyfree(void *yylx_memory YYLX_LAST_PUBLIC_PARAM);
