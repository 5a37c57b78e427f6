%rust {
    /// The parts of an INI file.
    pub struct Ini;
    type Token = Part<'input>;
}
%{
/// What a line says.
pub enum Part<'a> {
    Section(&'a str),
    Setting { key: &'a str, value: &'a str },
}
%}
%option nodefault
NAME    [[:alnum:]_.-]+
BLANKS  [ \t]*
%%
"["(?<name>{NAME})"]"                               return Part::Section(name);
(?<key>{NAME}){BLANKS}={BLANKS}(?<value>[^\r\n]*)   {
                                                        // Blanks at the end of a line are no part of the value.
                                                        return Part::Setting { key, value: value.trim_end() };
                                                    }
[;#].*|[ \t\r\n]+                                   ;
