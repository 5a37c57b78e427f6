/* The rules of records.l for re2c, with tags, in its fastest form: a NUL sentinel, no refill. */
#define TOKEN(kind) do { *len = p - tok; *cursor = p; return kind; } while (0)

int next_token(const unsigned char **cursor, long *len) {
    const unsigned char *p = *cursor, *mark, *tok, *a, *b, *c, *d, *e, *f, *g, *h;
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
        ANY = [^\n\x00];
        WORD = [^ \n\x00]+;
        CLOCK = D{2} ":" D{2} ":" D{2};
        DAY = [A-Z] [a-z]{2} " " [ 0-9]? D;
        DATE = D{4} [/-] D{2} [/-] D{2};

        [\x00] { return 0; }
        DAY @a " " CLOCK " " @b WORD @c " " [^ :[\n\x00]+ @d ("[" @e D+ @f "]")? ": " @g ANY* "\n" {
            ADD(tok, a); ADD(a + 1, a + 9); ADD(b, c); ADD(c + 1, d); ADD(e, f); ADD(g, p - 1);
            TOKEN(1);
        }
        DATE @a [ T] CLOCK @b [^ \n\x00]* @c " " ANY* "\n" {
            ADD(tok, a); ADD(a + 1, b); ADD(b, c); ADD(c + 1, p - 1);
            TOKEN(2);
        }
        WORD @a " - " @b WORD @c " [" @d [^\]\n\x00]+ @e "] \"" @f [^"\n\x00]* @g "\" " @h D{3} ANY* "\n" {
            ADD(tok, a); ADD(b, c); ADD(d, e); ADD(f, g); ADD(h, h + 3);
            TOKEN(3);
        }
        "[" [^\]\n\x00]+ @a "] " ANY* "\n" { ADD(tok + 1, a); ADD(a + 2, p - 1); TOKEN(4); }
        ANY* "\n" | ANY+ { TOKEN(5); }
        */
    }
}
