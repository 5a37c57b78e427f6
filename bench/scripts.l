%option unicode
%%
[ \t\n]+	;
\p{XID_Start}\p{XID_Continue}*	return 1;
[0-9]+("."[0-9]+)?	return 2;
[(\[{]	return 3;
[)\]}]	return 4;
[,;:.]	return 5;
.	return 6;
