%rust { struct Headed { seen: u8 } type Token = u8; }
%%
.|\n  { self.seen += 1; return self.seen; }
