#include <stdio.h>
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
struct yy_buffer_state {
    FILE *yy_input_file;
    char *yy_ch_buf;       /* yy_buf_size bytes, and room for two NULs */
    size_t yy_buf_size;
    char *yy_buf_pos;      /* the cursor and the end of the text, while another buffer is current */
    char *yylx_buf_end;
    int yy_is_our_buffer;  /* yy_ch_buf is ours to move and to free */
    int yy_is_interactive; /* read a line at a time */
    int yy_fill_buffer;    /* there is a file behind it */
    int yylx_at_end;         /* the file has ended, and the scanner has not yet said so */
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
};
#endif

#if !YY_WITH_REENTRANT
#if YY_WITH_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng;
extern FILE *yyin, *yyout;
extern int yylineno;
#endif

void yyrestart(FILE *yylx_file YYLX_LAST_PARAM);
YY_BUFFER_STATE yy_create_buffer(FILE *yylx_file, int yylx_size YYLX_LAST_PARAM);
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
void *yyalloc(yy_size_t yylx_size YYLX_LAST_PARAM);
void *yyrealloc(void *yylx_memory, yy_size_t yylx_size YYLX_LAST_PARAM);
void yyfree(void *yylx_memory YYLX_LAST_PARAM);
