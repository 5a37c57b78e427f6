#ifndef YY_NEED_INPUT
#define YY_NEED_INPUT (-32767)
#endif
