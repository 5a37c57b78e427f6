PREFIX ?= /usr/local
CARGO ?= cargo
TARGET := $(or $(CARGO_TARGET_DIR),target)
PROGRAM := lex-posix-cli
SERVER := lex-posix-lsp
VSCODE := editors/vscode
ROOT := $(DESTDIR)$(PREFIX)

.PHONY: all program check test bench package vscode install

all: program $(TARGET)/libl/libl.a

program:
	$(CARGO) build --release --locked -p $(PROGRAM) -p $(SERVER)

$(TARGET)/libl/%.o: $(PROGRAM)/libl/%.c
	@mkdir -p $(@D)
	$(CC) -O2 -fPIC $(CFLAGS) -c $< -o $@

$(TARGET)/libl/libl.a: $(TARGET)/libl/main.o $(TARGET)/libl/yywrap.o
	$(AR) rcs $@ $^

check:
	CARGO="$(CARGO)" LEX_TEST_CC="$(CC)" scripts/quick-tests

test:
	scripts/test-tools
	CARGO="$(CARGO)" scripts/run-tests
	PATH="$(abspath $(TARGET))/debug:$(CURDIR)/target/tools/bin:$$PATH" nvim --clean --headless -l editors/neovim/test.lua

bench:
	bench/run

package:
	CARGO="$(CARGO)" scripts/package

$(VSCODE)/node_modules/.package-lock.json: $(VSCODE)/package-lock.json
	cd $(VSCODE) && npm ci --ignore-scripts --no-audit --no-fund

vscode: $(VSCODE)/node_modules/.package-lock.json
	@mkdir -p "$(TARGET)"
	cd $(VSCODE) && npm run --silent vsix -- --out "$(abspath $(TARGET))/lex-posix.vsix"

# `make install FLEX=1` adds the names flex, flex++ and libfl.a, and FlexLexer.h.
install: all
	install -d "$(ROOT)/bin" "$(ROOT)/lib" "$(ROOT)/share/man/man1"
	install -m 755 "$(TARGET)/release/$(PROGRAM)" "$(TARGET)/release/$(SERVER)" "$(ROOT)/bin/"
	install -m 644 "$(TARGET)/libl/libl.a" "$(ROOT)/lib/"
	install -m 644 $(PROGRAM)/$(PROGRAM).1 "$(ROOT)/share/man/man1/"
	for name in lex $(if $(filter 1,$(FLEX)),flex flex++); do \
	    ln -sf $(PROGRAM) "$(ROOT)/bin/$$name" && \
	    ln -sf $(PROGRAM).1 "$(ROOT)/share/man/man1/$$name.1" || exit; \
	done
ifeq ($(FLEX),1)
	ln -sf libl.a "$(ROOT)/lib/libfl.a"
	install -d "$(ROOT)/include"
	install -m 644 $(PROGRAM)/include/FlexLexer.h "$(ROOT)/include/"
endif
