/* The class's input, output and errors, which a subclass may replace. */

void yyFlexLexer::switch_streams(std::istream &yylx_in, std::ostream &yylx_out) {
    yyensure_buffer_stack();
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yylx_in, YY_BUF_SIZE));
    yyout.rdbuf(yylx_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yylx_in, std::ostream *yylx_out) {
    switch_streams(yylx_in ? *yylx_in : yyin, yylx_out ? *yylx_out : yyout);
}

int yyFlexLexer::LexerInput(char *yylx_into, int yylx_most) {
    if (yyin.eof() || yyin.fail() || yylx_most < 1) return 0;
#if YY_WITH_BATCH
    yyin.read(yylx_into, yylx_most);
#else
    yyin.get(*yylx_into);
#endif
    return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char *yylx_text, int yylx_length) {
    yyout.write(yylx_text, yylx_length);
}

void yyFlexLexer::LexerError(const char *yylx_message) {
    std::cerr << yylx_message << std::endl;
    exit(YY_EXIT_FAILURE);
}
