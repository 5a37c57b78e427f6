%option 8bit
D	[0-9]
WORD	[^ \n]+
CLOCK	{D}{2}":"{D}{2}":"{D}{2}
DAY	[A-Z][a-z]{2}" "[ 0-9]?{D}
DATE	{D}{4}[-/]{D}{2}[-/]{D}{2}
PROGRAM	(?<program>[^ :[\n]+)("["(?<pid>{D}+)"]")?
REQUEST	\"(?<request>[^"\n]*)\"
%%
(?<day>{DAY})" "(?<time>{CLOCK})" "(?<host>{WORD})" "{PROGRAM}": "(?<message>.*)\n	{
	self.digest = add_group(add_group(add_group(self.digest, day), time), host);
	self.digest = add_group(add_group(add_group(self.digest, program), pid), message);
	return 1;
}
(?<date>{DATE})[ T](?<time>{CLOCK})(?<zone>[^ \n]*)" "(?<message>.*)\n	{
	self.digest = add_group(add_group(add_group(add_group(self.digest, date), time), zone), message);
	return 2;
}
(?<host>{WORD})" - "(?<user>{WORD})" ["(?<time>[^]\n]+)"] "{REQUEST}" "(?<status>{D}{3}).*\n	{
	self.digest = add_group(add_group(add_group(self.digest, host), user), time);
	self.digest = add_group(add_group(self.digest, request), status);
	return 3;
}
"["(?<time>[^]\n]+)"] "(?<message>.*)\n	{
	self.digest = add_group(add_group(self.digest, time), message);
	return 4;
}
.*\n|.+	return 5;
