        }
        self.see(event, yytext);
        self.see(Event::Line(yylineno), yytext);
        assert_eq!(first, copy);
    }
}
<<EOF>>                 {
    self.see(Event::End, yytext);
    while let Some(Word::Queue) = self.script.pop_front() {
        yyqueue("queued at the end".into());
    }
}
%%
impl Scanner<'_> {
    const BOTH: [Condition; 2] = [Self::INITIAL, Self::OTHER];

    fn see(&mut self, event: Event, text: &str) {
        assert_eq!(text, self.yytext());
        let (span, start) = (self.span(), (self.line(), self.column()));
        assert!(span.start <= span.end);
        let place = Some(Place { span, start, end: (self.end_line(), self.end_column()) });
        let is_other = self.condition() == Self::OTHER;
        self.log.push(Seen { event, text: text.into(), is_other, place });
    }

    fn call(&mut self, call: Call) -> Event {
        match call {
            Call::Next => {
                let token = patiently(|| {
                    // Also after a read has failed or panicked, these must work.
                    let _ = (self.yytext(), self.span(), self.line());
                    self.yylex()
                });
                return Event::Gave(token.map_err(|error| (error.kind(), Some(error.span()))));
            }
            Call::Begin(is_other) => self.begin(Self::BOTH[usize::from(is_other)]),
            Call::PushCondition(is_other) => self.push_condition(Self::BOTH[usize::from(is_other)]),
            Call::PopCondition => return Event::Popped(self.pop_condition().map(|left| left == Self::OTHER)),
            Call::Push(text) => self.yypush(text),
            Call::Wrap(text) => self.yywrap(text),
            Call::Move(movement) => return self.make(movement),
        }
        Event::Done
    }
}
