/* A read that fails can end a token early, or leave an action half done. What the file holds after
   that may be the rest of a comment, so none of it is scanned. The input ends there, and later calls
   report the failure again, until the scanner is given new input. */
enum {
    YYLX_NOT_CUT_OFF,
    /* An action is reading. If the matcher finds this, a hook has jumped out of that action. */
    YYLX_ACTION_READS,
    YYLX_CUT_OFF,
    /* The scanner has also said that the input is over. */
    YYLX_CUT_OFF_AND_OVER
};

/* Keeps the next token from reading. */
YYLX_NOINLINE static void yylx_stay_cut_off(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yylx_buffer)->yy_input_file != YYLX_IN) {
        YYLX_G(yylx_cut_off) = YYLX_NOT_CUT_OFF;
        return;
    }
    if (YYLX_G(yylx_cut_off) == YYLX_CUT_OFF_AND_OVER) {
        YYLX_G(yylx_cut_off) = YYLX_CUT_OFF;
        YYLX_REPORT(YYLX_READ_FAILED);
    }
    YYLX_G(yylx_cut_off) = YYLX_CUT_OFF;
    YYLX_G(yylx_buffer)->yy_buffer_status = YY_BUFFER_EOF_PENDING;
}
#define YYLX_STAY_CUT_OFF() (YYLX_RARELY(YYLX_G(yylx_cut_off)) ? yylx_stay_cut_off(YYLX_ONLY_ARG) : (void)0)
