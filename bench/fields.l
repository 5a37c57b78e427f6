%option 8bit
D	[0-9]
NAME	[A-Za-z_][A-Za-z0-9_.-]*
%%
(?<key>{NAME})"="(?<value>[^ \t\r\n]*)	{ self.digest = add_group(add_group(self.digest, key), value); return 1; }
(?<program>{NAME})"["(?<pid>{D}+)"]"	{ self.digest = add_group(add_group(self.digest, program), pid); return 2; }
(?<user>{NAME})"@"(?<domain>{NAME})	{ self.digest = add_group(add_group(self.digest, user), domain); return 3; }
(?<host>{D}{1,3}("."{D}{1,3}){3})(":"(?<port>{D}+))?	{ self.digest = add_group(add_group(self.digest, host), port); return 4; }
(?<hour>{D}{2})":"(?<minute>{D}{2})":"(?<second>{D}{2}([.,]{D}+)?)	{
	self.digest = add_group(add_group(add_group(self.digest, hour), minute), second);
	return 5;
}
{NAME}|{D}+	return 6;
[^A-Za-z0-9_]+	;
