/* The rules of fields.l for re2c, with tags, in its fastest form: a NUL sentinel, no refill. */
#define TOKEN(kind) do { *len = p - tok; *cursor = p; return kind; } while (0)

int next_token(const unsigned char **cursor, long *len) {
    const unsigned char *p = *cursor, *mark, *tok, *a, *b, *c;
    /*!stags:re2c format = "const unsigned char *@@ = NULL;"; */
    for (;;) {
        tok = p;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = p;
        re2c:define:YYMARKER = mark;
        re2c:yyfill:enable = 0;
        re2c:tags = 1;

        D = [0-9];
        NAME = [A-Za-z_][A-Za-z0-9_.-]*;

        [\x00] { return 0; }
        NAME @a "=" [^ \t\r\n\x00]* { ADD(tok, a); ADD(a + 1, p); TOKEN(1); }
        NAME @a "[" D+ "]" { ADD(tok, a); ADD(a + 1, p - 1); TOKEN(2); }
        NAME @a "@" NAME { ADD(tok, a); ADD(a + 1, p); TOKEN(3); }
        D{1,3} ("." D{1,3}){3} @a (":" @b D+ @c)? { ADD(tok, a); ADD(b, c); TOKEN(4); }
        D{2} ":" D{2} ":" D{2} ([.,] D+)? { ADD(tok, tok + 2); ADD(tok + 3, tok + 5); ADD(tok + 6, p); TOKEN(5); }
        NAME | D+ { TOKEN(6); }
        [^A-Za-z0-9_\x00]+ { continue; }
        */
    }
}
