%%
[ \t]+$	;
\t|[ \t][ \t]+	output(' ');
