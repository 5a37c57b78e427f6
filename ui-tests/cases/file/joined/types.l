%%
{DIGIT}     return "one";
