%%
{DIGITS}    return 1;
