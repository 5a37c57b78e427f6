    /* The token goes on at yylx_p from yylx_state. An earlier match is in yy_act and yylx_mark. */
    for (;;) {
        unsigned yylx_target;
#if YY_WITH_LOOPS
        if (yylx_loop_of[yylx_state]) yylx_p = yylx_run_state(&yylx_state, yylx_p, yylx_end);
#endif
        /* While the state stays, the next step need not wait for this one. */
        for (;;) {
            unsigned yylx_class = yylx_classes[*yylx_p];
            size_t yylx_width = 1;
#if YY_WITH_UNICODE
            if (*yylx_p > 0x7F) {
                yylx_width = yylx_decode_wide((char *)yylx_p, (const char *)yylx_end, &yylx_class);
                if (!yylx_width) goto yylx_give_up;
            }
#endif
            if (YYLX_RARELY(yylx_p == yylx_end)) {
                if (YYLX_STOPS_UNSEEN(yylx_state)) goto yylx_give_up;
                goto yylx_wants_text;
            }
            yylx_target = yylx_step(yylx_state, yylx_class);
            if (yylx_target != yylx_state) {
                if (yylx_accept[yylx_state]) {
                    yy_act = (int)yylx_accept[yylx_state];
                    yylx_mark = yylx_p;
                }
                if (!yylx_target) goto yylx_stopped;
                yylx_p += yylx_width;
                break;
            }
            yylx_p += yylx_width;
#if YY_WITH_UNICODE
            if (yylx_width > 1 && yylx_class < YYLX_NOT_LISTED) {
                /* The letters of a word are mostly of one class, and need no step. */
                unsigned yylx_next_class = 0;
                while ((yylx_width = yylx_list_wide(yylx_p, &yylx_next_class)) != 0 && yylx_next_class == yylx_class) yylx_p += yylx_width;
            }
#endif
        }
        yylx_state = yylx_target;
    }
yylx_stopped:
    YYLX_CAN_GROW_IF(!YYLX_IS_FINAL(yylx_state));
    YYLX_STOP();
#if YY_WITH_MEMO
    if (YYLX_RARELY(yylx_p - yylx_mark > YYLX_LONG_BACKUP)) goto yylx_give_up;
#endif
#if YY_WITH_LOOKAHEAD
    yylx_mark = yylx_start + yylx_less_lookahead(yy_act, (char *)yylx_start, (size_t)(yylx_mark - yylx_start));
#endif
    yylx_p = yylx_mark;
#if YY_WITH_CONTEXT
    if (yylx_has_context[yy_act]) YYLX_CUT_CONTEXT(yylx_split(yy_act, (char *)yylx_start, yylx_context YYLX_LAST_ARG));
#endif
    goto yylx_take;
