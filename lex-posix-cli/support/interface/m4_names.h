/* With --unsafe-no-m4-sect3-escape, flex lets the last section use these names from its skeleton,
   so that one text can serve a plain and a reentrant scanner. */
#define M4_YY_CALL_ONLY_ARG YYLX_ONLY_ARG
#define M4_YY_CALL_LAST_ARG YYLX_LAST_ARG
#define M4_YY_DEF_ONLY_ARG YYLX_ONLY_PARAM
#define M4_YY_DEF_LAST_ARG YYLX_LAST_PARAM
#define M4_YY_PROTO_ONLY_ARG YYLX_ONLY_PARAM
#define M4_YY_PROTO_LAST_ARG YYLX_LAST_PARAM
#define M4_YY_DECL_GUTS_VAR() YYLX_GUTS (void)0
