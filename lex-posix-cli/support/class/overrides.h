/* Whether a subclass has replaced a virtual member. If none has, nobody sees how it is called, and
   the scanner can do its work in larger pieces. YYLX_VERSION_OF gives the same as in our constructor
   only then. */

#if defined __GXX_ABI_VERSION
/* In this ABI a pointer to a virtual member starts with its offset in the object's table, perhaps plus 1. */
template <class yylx_member> static const void *yylx_entry_of(const yyFlexLexer *yylx_lexer, yylx_member yylx_pointer) {
    size_t yylx_offset;
    const char *yylx_table;
    const void *yylx_entry;
    memcpy(&yylx_offset, &yylx_pointer, sizeof yylx_offset);
    memcpy(&yylx_table, static_cast<const void *>(yylx_lexer), sizeof yylx_table);
    memcpy(&yylx_entry, yylx_table + (yylx_offset - yylx_offset % 2), sizeof yylx_entry);
    return yylx_entry;
}
#define YYLX_VERSION_OF(yylx_lexer, yylx_name) yylx_entry_of(yylx_lexer, &yylx_access::yylx_name)
#elif defined _CPPRTTI
#define YYLX_VERSION_OF(yylx_lexer, yylx_name) static_cast<const void *>(&typeid(*(yylx_lexer)))
#else
#define YYLX_VERSION_OF(yylx_lexer, yylx_name) static_cast<const void *>(NULL)
#endif

#define YYLX_IS_OURS(yylx_name) \
    (YYLX_G(yylx_our_##yylx_name) && YYLX_G(yylx_our_##yylx_name) == YYLX_VERSION_OF(yylx_lexer, yylx_name))
