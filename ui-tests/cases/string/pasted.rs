lex_runtime::lex! { r#"
%%
if return 1;
.|\n ;
"# }

fn main() {}
