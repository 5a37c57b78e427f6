/* What the actions of records.l and fields.l call. harness/src/group_actions.rs is this file's twin. */
#include "sql_actions.h"

static inline uint64_t add_text(uint64_t digest, const char *text, size_t size) {
    return digest * 33 + (text ? 1 + size + (size ? (unsigned char)text[0] : 0) : 0);
}

#define add_group(digest, name) add_text(digest, yygroup(name), (size_t)yygroupleng(name))

/* The same for re2c: the text between two tags. */
#define ADD(from, to) (self.digest = add_text(self.digest, (const char *)(from), (size_t)((to) - (from))))
