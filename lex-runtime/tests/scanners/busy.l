/* Everything that a scanner of a slice can do without allocating. */
%option default
%x TEXT
%%
if              return 0;
\p{L}+-         yymore();
\p{L}+/\(       return yyleng;
\p{L}+/[0-9]+!  return yyleng;
\p{L}+          return yyleng;
[0-9]+\.[0-9]+  |
[0-9]+          return yytext.len();
\"              { yymore(); BEGIN TEXT; }
<TEXT>[^"]*\"   { BEGIN INITIAL; return yyleng; }
=-\p{L}         { yyless(1); return yytext.len(); }
\^              assert!(input().is_some());
^#.*            ECHO;
" "             self.blanks += 1;
