/* Each action follows the script. model.rs has the same patterns. The action goes on in
   input.l or no_input.l, and then in rest.l. */
%option default
%s OTHER
%%
^b+                     |
a(?<inner>[^b]*)b       |
é+/[é日]*\n             |
<OTHER>[ab]{2}          |
.|\n                    {
    let (first, copy) = (yytext, yytext.to_owned());
    self.see(Event::Match(inner.map(String::from)), yytext);
    loop {
        let word = self.script.pop_front().unwrap_or(Word::Return);
        let mut event = Event::Done;
        match word {
            Word::Return => return yytext.into(),
            Word::Leave => break,
            Word::Reject => REJECT,
            Word::More => yymore(),
            Word::Less(quarters) => yyless(share(yytext, quarters)),
            Word::Unput(character) => unput(character),
            Word::UnputLast => yytext.chars().next_back().into_iter().for_each(|last| unput(last)),
            Word::Queue => yyqueue(format!("queued {yytext}")),
            Word::PushState => yy_push_state(OTHER),
            Word::PopState => yy_pop_state(),
            Word::Call(call) => event = self.call(call),
