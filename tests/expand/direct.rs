// Direct code: a run of digits, a skip rule, and constant tokens.
use lex_tests::snapshot_runtime as lex_runtime;

lex_runtime::__private::lex! {
    lex_runtime
    type Text = [u8];
    <
    %option nodefault
    %%
    [0-9]+      return 1;
    "<="        return 2;
    " "         ;
    .|"\n"      return 3;
    >
}
