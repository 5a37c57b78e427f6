/* The members of the class, each of which calls the C scanner's function of its name. */

yyFlexLexer::yyFlexLexer(std::istream &yylx_in, std::ostream &yylx_out)
    : yyin(yylx_in.rdbuf()), yyout(yylx_out.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yylx_in, std::ostream *yylx_out)
    : yyin(yylx_in ? yylx_in->rdbuf() : std::cin.rdbuf()),
      yyout(yylx_out ? yylx_out->rdbuf() : std::cout.rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    YYLX_FIELDS_MEMBER = static_cast<yy_state_type *>(static_cast<void *>(new yylx_fields));
    yylx_clear_state(this);
    YYLX_G(yylx_our_LexerInput) = YYLX_VERSION_OF(this, LexerInput);
    YYLX_G(yylx_our_LexerOutput) = YYLX_VERSION_OF(this, LexerOutput);
    yytext = NULL;
    yyleng = yy_flex_debug = yy_init = 0;
    yylineno = 1;
}

yyFlexLexer::~yyFlexLexer() {
    yylx_free_state(this);
    delete static_cast<yylx_fields *>(static_cast<void *>(YYLX_FIELDS_MEMBER));
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yylx_in, int yylx_size) {
    return ::yy_create_buffer(yylx_in.rdbuf(), yylx_size, this);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yylx_in, int yylx_size) {
    return this->yy_create_buffer(yylx_in ? *yylx_in : yyin, yylx_size);
}

void yyFlexLexer::yy_init_buffer(YY_BUFFER_STATE yylx_b, std::istream &yylx_in) {
    ::yy_init_buffer(yylx_b, yylx_in.rdbuf(), this);
}

void yyFlexLexer::yyrestart(std::istream &yylx_in) { ::yyrestart(yylx_in.rdbuf(), this); }
void yyFlexLexer::yyrestart(std::istream *yylx_in) { this->yyrestart(yylx_in ? *yylx_in : yyin); }
void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yylx_b) { ::yy_switch_to_buffer(yylx_b, this); }
void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yylx_b) { ::yy_delete_buffer(yylx_b, this); }
void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yylx_b) { ::yy_flush_buffer(yylx_b, this); }
void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yylx_b) { ::yypush_buffer_state(yylx_b, this); }
void yyFlexLexer::yypop_buffer_state() { ::yypop_buffer_state(this); }
void yyFlexLexer::yy_load_buffer_state() { ::yy_load_buffer_state(this); }
void yyFlexLexer::yyensure_buffer_stack() { ::yyensure_buffer_stack(this); }
void yyFlexLexer::yyunput(int yylx_byte, char *) { yylx_put_back(yylx_byte, this); }
int yyFlexLexer::yyinput() { return yylx_next_byte(this); }

#if YY_WITH_yy_push_state
void yyFlexLexer::yy_push_state(int yylx_new) { ::yy_push_state(yylx_new, this); }
#endif
#if YY_WITH_yy_pop_state
void yyFlexLexer::yy_pop_state() { ::yy_pop_state(this); }
#endif
#if YY_WITH_yy_top_state
int yyFlexLexer::yy_top_state() { return ::yy_top_state(this); }
#endif
