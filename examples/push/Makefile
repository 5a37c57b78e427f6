# After `make install` of this project, plain `make` works; otherwise give the program:
# make LEX=lex-posix-cli

sums: main.o grammar.o scanner.o
	$(CC) $(LDFLAGS) -o $@ main.o grammar.o scanner.o

grammar.c: grammar.y
	bison --header=grammar.h -o $@ grammar.y

scanner.c: scanner.l
	$(LEX) --header-file=scanner.h -o $@ scanner.l

# The headers are made along with the sources.
main.o scanner.o: grammar.c scanner.c

clean:
	rm -f sums *.o grammar.c grammar.h scanner.c scanner.h

.PHONY: clean
