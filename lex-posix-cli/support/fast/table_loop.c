    {
        unsigned yylx_state = yylx_start_state(YYLX_ONLY_ARG);
        for (;;) {
            unsigned yylx_class = yylx_classes[yylx_c], yylx_target;
            size_t yylx_width = 1;
#if YY_WITH_UNICODE
            if (yylx_c > 0x7F) {
                unsigned yylx_wide_class;
                yylx_width = yylx_decode_wide((char *)yylx_p, (const char *)yylx_end, &yylx_wide_class);
                if (!yylx_width) goto yylx_give_up;
                yylx_class = yylx_wide_class;
            }
#endif
            if (YYLX_RARELY(yylx_p == yylx_end)) goto yylx_give_up;
            yylx_target = yylx_step(yylx_state, yylx_class);
            /* While the state stays, the next step need not wait for this one. */
            if (yylx_target != yylx_state) {
                if (yylx_accept[yylx_state]) {
                    yy_act = (int)yylx_accept[yylx_state];
                    yylx_mark = yylx_p;
                }
                if (!yylx_target) break;
                yylx_state = yylx_target;
            }
            yylx_c = *(yylx_p += yylx_width);
        }
        YYLX_CAN_GROW_IF(!YYLX_IS_FINAL(yylx_state));
        YYLX_STOP();
#if YY_WITH_MEMO
        if (YYLX_RARELY(yylx_p - yylx_mark > YYLX_LONG_BACKUP)) goto yylx_give_up;
#endif
#if YY_WITH_LOOKAHEAD
        yylx_mark = yylx_start + yylx_less_lookahead(yy_act, (char *)yylx_start, (size_t)(yylx_mark - yylx_start));
#endif
        yylx_p = yylx_mark;
        YYLX_CUT_CONTEXT();
        goto yylx_take;
    }
