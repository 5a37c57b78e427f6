/* Which buffer is current, and how far its text reaches. flex's variables say so, and a spec may
   assign to them. */

/* flex's sizes are ints. Where one is full, a wider field beside it has the value. */
#define YYLX_NARROW(yylx_size) ((yylx_size) < (size_t)INT_MAX ? (int)(yylx_size) : INT_MAX)
#define YYLX_WIDE(yylx_narrow, yylx_wide) ((yylx_narrow) < INT_MAX ? (size_t)(yylx_narrow) : (yylx_wide))

#if YY_WITH_CLASS
#define YYLX_IN yyin.rdbuf()
#define YYLX_SET_IN(yylx_file) yyin.rdbuf(yylx_file)
#else
#define YYLX_IN yyin
#define YYLX_SET_IN(yylx_file) (yyin = (yylx_file))
#endif

/* A class may have peeked at the end of its text. It claims each byte before it acts on it. */
#if YY_WITH_PEEKING
static void yylx_drop_peeked(YYLX_ONLY_PARAM);
#define YYLX_DROP_PEEKED() yylx_drop_peeked(YYLX_ONLY_ARG)
#define YYLX_CLAIM(yylx_reach) yylx_claim(yylx_reach YYLX_LAST_ARG)
#else
#define YYLX_DROP_PEEKED() ((void)0)
#define YYLX_CLAIM(yylx_reach) 1
#endif

/* Drops what the scanner knows about the text that it was in. */
static void yylx_forget_text(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YYLX_CLOSE_GATE();
    YYLX_G(yylx_bol_given) = 0;
    YYLX_V(yy_more_flag) = YYLX_V(yy_more_len) = 0;
    YYLX_G(yylx_token) = YYLX_V(yy_c_buf_p);
    YYLX_G(yylx_text_end) = NULL;
#if YY_WITH_MEMO
    YYLX_G(yylx_doomed_count) = 0;
#endif
#if YY_WITH_REJECT
    YYLX_G(yylx_choice_length) = 0;
#endif
#if YY_WITH_FLEX_READS
    YYLX_G(yylx_awaits_refill) = 0;
#endif
#if YY_WITH_FEED
    YYLX_G(yylx_search_origin) = 0;
#endif
#if YY_WITH_PEEKING
    YYLX_G(yylx_peeked) = YYLX_G(yylx_last_peek) = 0;
#endif
}

static void yylx_set_limit(char *yylx_end YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    YYLX_G(yylx_limit) = yylx_end;
    yylx_b->yylx_length = (size_t)(yylx_end - yylx_b->yy_ch_buf);
    YYLX_V(YYLX_TEXT_LENGTH) = yylx_b->yy_n_chars = YYLX_NARROW(yylx_b->yylx_length);
}

/* Makes room for the current buffer, and for one more above it. */
static void yyensure_buffer_stack(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    size_t yylx_had = YYLX_V(yy_buffer_stack) ? YYLX_V(yy_buffer_stack_max) : 0, yylx_room = yylx_had;
    if (!yylx_had) YYLX_V(yy_buffer_stack_top) = 0;
    YYLX_V(yy_buffer_stack) = (YY_BUFFER_STATE *)yylx_reserve(
        YYLX_V(yy_buffer_stack), &yylx_room, YYLX_V(yy_buffer_stack_top) + 1, sizeof(YY_BUFFER_STATE),
        YYLX_NO_BUFFER_STACK YYLX_LAST_ARG);
    YYLX_V(yy_buffer_stack_max) = yylx_room;
    while (yylx_had < yylx_room) YYLX_V(yy_buffer_stack)[yylx_had++] = NULL;
}

YYLX_NOINLINE static void yy_load_buffer_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer) = YY_CURRENT_BUFFER;
    YYLX_G(yylx_cut_off) = 0;
    if (yylx_b) {
        YYLX_V(yy_c_buf_p) = yylx_b->yy_buf_pos;
        YYLX_V(yy_hold_char) = *yylx_b->yy_buf_pos;
        yylx_set_limit(yylx_b->yy_ch_buf + YYLX_WIDE(yylx_b->yy_n_chars, yylx_b->yylx_length) YYLX_LAST_ARG);
        YYLX_V(yy_did_buffer_switch_on_eof) = 1;
        YYLX_G(yylx_began_line) = yylx_b->yy_at_bol;
        YYLX_SET_IN(yylx_b->yy_input_file);
#if !YY_WITH_ARRAY
        yytext = yylx_b->yy_buf_pos;
#endif
    }
    yylx_forget_text(YYLX_ONLY_ARG);
}

/* Makes the first buffer, or takes over what the spec has assigned to flex's variables. */
YYLX_NOINLINE static void yylx_catch_up(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YY_CURRENT_BUFFER;
    char *yylx_at = YYLX_V(yy_c_buf_p), *yylx_end;
    if (!yylx_b) {
        yyensure_buffer_stack(YYLX_ONLY_ARG);
        YY_CURRENT_BUFFER_LVALUE = yy_create_buffer(YYLX_IN, YY_BUF_SIZE YYLX_LAST_ARG);
        yy_load_buffer_state(YYLX_ONLY_ARG);
        return;
    }
    yylx_end = yylx_b->yy_ch_buf + YYLX_WIDE(YYLX_V(YYLX_TEXT_LENGTH), yylx_b->yylx_length);
    if (yylx_at < yylx_b->yy_ch_buf || yylx_at > yylx_end) {
        if (yylx_b != YYLX_G(yylx_buffer) || yylx_at < yylx_b->yy_ch_buf) {
            yy_load_buffer_state(YYLX_ONLY_ARG);
            return;
        }
        YYLX_V(yy_c_buf_p) = yylx_end;
        YYLX_V(yy_hold_char) = 0;
    }
    YYLX_G(yylx_buffer) = yylx_b;
    yylx_set_limit(yylx_end YYLX_LAST_ARG);
    if (YYLX_G(yylx_token) < yylx_b->yy_ch_buf || YYLX_G(yylx_token) > yylx_end) yylx_forget_text(YYLX_ONLY_ARG);
    YYLX_CLOSE_GATE();
#if YY_WITH_MEMO
    YYLX_G(yylx_doomed_count) = 0;
#endif
}

/* yylx_buffer and yylx_limit agree with flex's variables. */
#define YYLX_IN_STEP() \
    (YYLX_G(yylx_buffer) && YYLX_G(yylx_buffer) == YY_CURRENT_BUFFER && \
     YYLX_G(yylx_limit) == YYLX_G(yylx_buffer)->yy_ch_buf + \
                               YYLX_WIDE(YYLX_V(YYLX_TEXT_LENGTH), YYLX_G(yylx_buffer)->yylx_length))

static void yylx_ensure_buffer(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_RARELY(!YYLX_IN_STEP())) yylx_catch_up(YYLX_ONLY_ARG);
}

/* Leaves the current buffer so that it can be taken up again. */
static void yylx_save_buffer(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (!YY_CURRENT_BUFFER) return;
    yylx_ensure_buffer(YYLX_ONLY_ARG);
    YYLX_DROP_PEEKED();
    *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
    YYLX_G(yylx_buffer)->yy_buf_pos = YYLX_V(yy_c_buf_p);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    yyensure_buffer_stack(YYLX_ONLY_ARG);
    if (YY_CURRENT_BUFFER == yylx_b) return;
    yylx_save_buffer(YYLX_ONLY_ARG);
    YY_CURRENT_BUFFER_LVALUE = yylx_b;
    yy_load_buffer_state(YYLX_ONLY_ARG);
}

void yypush_buffer_state(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_old = YY_CURRENT_BUFFER;
    if (!yylx_b) return;
    yyensure_buffer_stack(YYLX_ONLY_ARG);
    if (yylx_old) YYLX_V(yy_buffer_stack)[++YYLX_V(yy_buffer_stack_top)] = yylx_old;
    yy_switch_to_buffer(yylx_b YYLX_LAST_ARG);
}

static void yylx_pop_buffer(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    yy_delete_buffer(YY_CURRENT_BUFFER YYLX_LAST_ARG);
    if (YYLX_V(yy_buffer_stack_top) == 0) return;
    --YYLX_V(yy_buffer_stack_top);
    yy_load_buffer_state(YYLX_ONLY_ARG);
}

void yypop_buffer_state(YYLX_ONLY_PARAM) {
#if YY_WITH_IMITATION
    YYLX_GUTS
    if (!YY_CURRENT_BUFFER) return;
#endif
    yylx_pop_buffer(YYLX_ONLY_ARG);
}
