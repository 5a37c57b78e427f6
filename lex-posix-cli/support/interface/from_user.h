#if !YY_WITH_FLEX_START
#undef yy_start
#endif
#if !YY_WITH_LOOP_VARIABLES
#undef yy_c_buf_p
#undef yy_more_flag
#undef yy_n_chars
#endif
YYLX_QUIET
