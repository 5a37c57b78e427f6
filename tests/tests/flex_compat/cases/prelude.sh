# Shell functions for the cases.

# Runs a command without root's rights over files.
plain() {
    if [ "$(id -u)" = 0 ]; then setpriv --bounding-set=-dac_override "$@"; else "$@"; fi
}

# kinds INPUT [FLAG...]: scans INPUT with s.l, plain and reentrant, on each of $ENGINES, and prints the
# tokens and the output if all agree. In s.l, V(name) is flex's variable, and ONLY and LAST pass the scanner.
kinds() {
    printf "$1" > input
    shift
    for engine in $ENGINES; do for kind in -8 -R; do
        {
            echo '%top{'
            if [ $kind = -R ]; then
                printf '#define %s\n' 'V(name) yyg->name' 'ONLY yyscanner' 'LAST , yyscanner' \
                    'START yyscan_t yyscanner; yylex_init(&yyscanner);'
            else
                printf '#define %s\n' 'V(name) name' ONLY LAST START
            fi
            printf '}\n%%option noyywrap\n'
            cat s.l
            echo '%%'
            echo 'int main(void) { int token; START while ((token = yylex(ONLY))) printf("%d", token); return 0; }'
        } > whole.l
        flex $engine $kind "$@" whole.l && tcc -run lex.yy.c < input > this || echo "failed: $engine $kind"
        [ -e first ] || { cp this first; cat first; }
        cmp -s first this || echo "$engine $kind differs: $(cat this)"
    done; done
    rm first
}
