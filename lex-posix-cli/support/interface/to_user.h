/* The scanner follows a write to flex's variables only if the spec's own text names one of them.
   Otherwise code from a header must not compile with them. */
#if !YY_WITH_FLEX_START
#define yy_start yylx_name_yy_start_in_the_spec_to_use_it
#endif
#if !YY_WITH_LOOP_VARIABLES
#define yy_c_buf_p yylx_name_yy_c_buf_p_in_the_spec_to_use_it
#if !YY_WITH_FAST_MORE
#define yy_more_flag yylx_name_yy_more_flag_in_the_spec_to_use_it
#endif
#if YY_WITH_CLASS
#define yy_n_chars yylx_name_yy_n_chars_in_the_spec_to_use_it
#endif
#endif
YYLX_END_QUIET
