/* Lesser names of flex's, which specs use as early as their definitions. */

#ifndef FLEXINT_H
#define FLEXINT_H
typedef signed char flex_int8_t;
typedef unsigned char flex_uint8_t;
typedef short flex_int16_t;
typedef unsigned short flex_uint16_t;
#if UINT_MAX >= 0xFFFFFFFF
typedef int flex_int32_t;
#else
typedef long flex_int32_t;
#endif
typedef yylx_u32 flex_uint32_t;
#endif
typedef unsigned char YY_CHAR;
#if !YY_WITH_CLASS
typedef int yy_state_type;
#endif

#define YY_INT_ALIGNED short int
#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof(yy_state_type))
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2
#if YY_WITH_LINES
#define YY_LINENO_REWIND_TO(yylx_place) \
    do { \
        const char *yylx_at = (yylx_place); \
        while (yylx_at < yy_cp) yylineno -= *yylx_at++ == '\n'; \
    } while (0)
#else
#define YY_LINENO_REWIND_TO(yylx_place)
#endif
#if YY_WITH_IMITATION && YY_WITH_LESS_HOOK
#include "interface/less_lineno.h"
#endif

#define YY_SC_TO_UI(yylx_byte) ((YY_CHAR)(yylx_byte))
#if YY_WITH_ARRAY
#define YY_MORE_ADJ 0
#else
#define YY_MORE_ADJ YYLX_V(yy_more_len)
#define YY_RESTORE_YY_MORE_OFFSET
/* Makes yytext of what lies between yy_bp and yy_cp, for specs that move those themselves. */
#define YY_DO_BEFORE_ACTION \
    YYLX_G(yylx_token) = yytext = yy_bp - YY_MORE_ADJ; \
    yyleng = (int)(yy_cp - yytext); \
    YYLX_V(yy_hold_char) = *(YYLX_V(yy_c_buf_p) = yy_cp); \
    *yy_cp = 0;
#endif
