/* An event loop that feeds the scanner from a pipe that never blocks, and the parser from the scanner.
   A server would have a scanner and a parser for each connection. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "scanner.h"

/* Gives the parser every token that is complete. Returns YYPUSH_MORE until the parse is over. */
static int parse_tokens(yyscan_t scanner, yypstate *parser)
{
    int status = YYPUSH_MORE, token;
    YYSTYPE value = 0;
    while (status == YYPUSH_MORE && (token = sums_lex(&value, scanner)) != YY_NEED_INPUT) {
        int line = sums_get_lineno(scanner);
        status = yypush_parse(parser, token, &value, &line);
    }
    return status;
}

static int run(yyscan_t scanner, yypstate *parser)
{
    struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        char bytes[4096];
        ssize_t length = poll(&input, 1, -1) < 0 ? -1 : read(input.fd, bytes, sizeof bytes);
        if (length > 0) {
            sums_feed(bytes, (size_t)length, scanner);
        } else if (length == 0) {
            sums_finish(scanner);
        } else if (errno != EAGAIN && errno != EINTR) {
            perror("standard input");
            return 1;
        }
        status = parse_tokens(scanner, parser);
    }
    return status;
}

int main(void)
{
    int flags = fcntl(STDIN_FILENO, F_GETFL), status;
    yypstate *parser = yypstate_new();
    yyscan_t scanner;
    if (flags < 0 || !parser || sums_lex_init(&scanner) != 0) {
        perror("sums");
        return 1;
    }
    fcntl(STDIN_FILENO, F_SETFL, flags | O_NONBLOCK);
    status = run(scanner, parser);
    /* A terminal shares these flags with the shell. */
    fcntl(STDIN_FILENO, F_SETFL, flags);
    yypstate_delete(parser);
    sums_lex_destroy(scanner);
    return status;
}
