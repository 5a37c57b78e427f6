/* The rules of scripts.l for re2c, in its fastest form: a NUL sentinel, no refill.
   re2c has no XID_Start or XID_Continue, so the driver puts their definitions before this. */
#define TOKEN(kind) do { *len = p - tok; *cursor = p; return kind; } while (0)

int next_token(const unsigned char **cursor, long *len) {
    const unsigned char *p = *cursor, *mark, *tok;
    for (;;) {
        tok = p;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = p;
        re2c:define:YYMARKER = mark;
        re2c:yyfill:enable = 0;

        [\x00] { return 0; }
        [ \t\n]+ { continue; }
        XID_Start XID_Continue* { TOKEN(1); }
        [0-9]+ ("." [0-9]+)? { TOKEN(2); }
        [([{] { TOKEN(3); }
        [)\]}] { TOKEN(4); }
        [,;:.] { TOKEN(5); }
        . { TOKEN(6); }
        * { return 0; }
        */
    }
}
