/* Turns ASCII's spellings of marks and letters into Windows-1252. */
%{
#define ECHO put_bytes(yytext, yyleng)
%}
%%
"``"	put_byte(0x93);
"''"	put_byte(0x94);
"<<"	put_byte(0xAB);
">>"	put_byte(0xBB);
"--"	put_byte(0x96);
"---"	put_byte(0x97);
"..."	put_byte(0x85);
"+-"	put_byte(0xB1);
"(c)"	put_byte(0xA9);
"(r)"	put_byte(0xAE);
"(tm)"	put_byte(0x99);
"1/2"	put_byte(0xBD);
"1/4"	put_byte(0xBC);
"3/4"	put_byte(0xBE);
"!`"	put_byte(0xA1);
"?`"	put_byte(0xBF);
"a`"	put_byte(0xE0);
"a^"	put_byte(0xE2);
"a~"	put_byte(0xE3);
"ae"	put_byte(0xE6);
"e`"	put_byte(0xE8);
"e^"	put_byte(0xEA);
"i^"	put_byte(0xEE);
"o^"	put_byte(0xF4);
"oe"	put_byte(0x9C);
"u`"	put_byte(0xF9);
"u^"	put_byte(0xFB);
"n~"	put_byte(0xF1);
"A`"	put_byte(0xC0);
"AE"	put_byte(0xC6);
"E`"	put_byte(0xC8);
"N~"	put_byte(0xD1);
"OE"	put_byte(0x8C);
"\\ss"	put_byte(0xDF);
"\\S"	put_byte(0xA7);
"\\P"	put_byte(0xB6);
