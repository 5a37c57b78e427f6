%option caseless
OCTET       25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9]
LABEL       [a-z0-9-]+
KEY         [a-z_]*(password|secret|token)=|"Bearer "
SECRET      \"[^"\n]*\"|[^ \t\r\n&]+
%%
[a-z0-9._+-]+@{LABEL}(\.{LABEL})+   write!(io::stdout(), "<mail {}>", self.numbers.of(yytext))?;
{OCTET}(\.{OCTET}){3}               write!(io::stdout(), "<host {}>", self.numbers.of(yytext))?;
(?<key>{KEY}){SECRET}               io::stdout().write_all(&[key, b"***"].concat())?;

    // Whole words, so that the end of v1.2.3.4 or 1.2.3.456 is not taken for an address.
[a-z0-9]+(\.[0-9]+)*                ECHO;
