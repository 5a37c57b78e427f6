%%
{NUMBER}("+"{NUMBER})*  return yytext.split('+').map(|term| term.parse::<i32>().unwrap()).sum();
" "                     ;
