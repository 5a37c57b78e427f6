/* The class's input and output, which a subclass may replace. */

void yyFlexLexer::switch_streams(std::istream &yylx_in, std::ostream &yylx_out) {
    this->yyensure_buffer_stack();
    this->yy_delete_buffer(YY_CURRENT_BUFFER);
    this->yy_switch_to_buffer(this->yy_create_buffer(yylx_in, YY_BUF_SIZE));
    yyout.rdbuf(yylx_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yylx_in, std::ostream *yylx_out) {
    switch_streams(yylx_in ? *yylx_in : yyin, yylx_out ? *yylx_out : yyout);
}

/* As in C, the bytes before a failure are scanned first, an interrupted read is tried again, and only a
   failure changes errno. */
int yyFlexLexer::LexerInput(char *yylx_into, int yylx_most) {
    const int yylx_old_errno = errno;
    if (yyin.eof() || yyin.fail() || yylx_most < 1) return 0;
    for (;;) {
        errno = 0;
#ifdef YY_INTERACTIVE
        yyin.get(*yylx_into);
#else
        yyin.read(yylx_into, yylx_most);
#endif
        if (!yyin.fail() || !yylx_read_has_failed(yyin)) break;
        yyin.clear();
        if (yyin.gcount()) break;
        if (errno != EINTR) return -1;
    }
    errno = yylx_old_errno;
    return static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char *yylx_text, int yylx_length) {
    yylx_write(yylx_text, static_cast<size_t>(yylx_length), this);
}
