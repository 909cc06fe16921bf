# SPDX-License-Identifier: GPL-2.0-only
# lcdctl, the terminfo entry and the examples. The top Makefile includes this.
CFLAGS ?= -O2 -g
ifeq ($(origin CC),default)
CC = $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
PKG_CONFIG ?= $(or $(shell command -v $(CROSS_COMPILE)pkg-config),pkg-config)
TIC ?= tic

# ncurses looks in /usr/share/terminfo and /etc/terminfo, but under no other prefix.
TERMINFO_DIR ?= $(if $(filter /usr /usr/,$(PREFIX)),/usr/share/terminfo,/etc/terminfo)
EXAMPLES_DIR ?= $(PREFIX)/share/doc/lcd44780/examples

USER_BUILD := $(BUILD)/userspace
USER_FLAGS := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-missing-field-initializers \
	      -Idriver/include/uapi
USER_EXAMPLES := $(wildcard userspace/examples/*)

GPIOD_VERSION = $(or $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null), \
		     $(error lcdctl needs libgpiod: apt install libgpiod-dev pkg-config))
FRIBIDI_FLAGS = $(or $(shell $(PKG_CONFIG) --cflags fribidi 2>/dev/null), \
		     $(error lcdctl needs GNU FriBidi: apt install libfribidi-dev pkg-config))

# lcdctl composes accents and draws them with the driver's own tables, and checks a size by its rules.
LCDCTL_SOURCES := $(wildcard userspace/lcdctl/*.c userspace/lcdctl/*/*.c driver/text/unicode*.c \
			     driver/text/pattern*.c driver/text/rom*.c driver/panel/layout.c)
LCDCTL_OBJECTS := $(LCDCTL_SOURCES:%.c=$(USER_BUILD)/objects/%.o)
LCDCTL_FLAGS = -Iuserspace/shim -Iuserspace/lcdctl -Idriver -Idriver/text -Idriver/include \
	       $(shell $(PKG_CONFIG) --cflags libgpiod) $(FRIBIDI_FLAGS) \
	       -DGPIOD_MAJOR=$(firstword $(subst ., ,$(GPIOD_VERSION))) -DVERSION='"$(VERSION)"'
LCDCTL_LIBS = $(shell $(PKG_CONFIG) --libs libgpiod fribidi) -li2c

# The kernel's L"" strings are 16 bits wide. No wchar_t leaves those files, so
# the linker for 32-bit arm need not warn of the mix.
$(USER_BUILD)/objects/driver/%.o: LCDCTL_FLAGS += -fshort-wchar
LCDCTL_LIBS += $(if $(filter arm%,$(shell $(CC) -dumpmachine)),-Xlinker --no-wchar-size-warning)

$(USER_BUILD)/objects/userspace/lcdctl/lib/args.o \
$(USER_BUILD)/objects/userspace/lcdctl/selftest/report.o: debian/changelog

.PHONY: userspace install-userspace uninstall-userspace

userspace: $(USER_BUILD)/lcdctl $(USER_BUILD)/lcd-status $(USER_BUILD)/terminfo/l/lcd44780

$(USER_BUILD)/objects/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(USER_FLAGS) $(LCDCTL_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(USER_BUILD)/lcdctl: $(LCDCTL_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LCDCTL_LIBS)

$(USER_BUILD)/lcd-status: userspace/examples/lcd-status.c driver/include/uapi/linux/lcd44780.h
	@mkdir -p $(@D)
	$(CC) $(USER_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $<

$(USER_BUILD)/terminfo/l/lcd44780: userspace/lcd44780.terminfo
	@mkdir -p $(@D)
	$(TIC) -o $(USER_BUILD)/terminfo $<

-include $(LCDCTL_OBJECTS:.o=.d)
include userspace/bridge/bridge.mk

install-userspace: userspace
	install -D $(USER_BUILD)/lcdctl "$(DESTDIR)$(PREFIX)/bin/lcdctl"
	install -Dm644 userspace/lcdctl/lcdctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1"
	install -Dm644 -t "$(DESTDIR)$(PREFIX)/share/man/man8" userspace/lcdctl/setup/lcdctl-setup.8
	install -Dm644 userspace/lcdctl/completion.bash \
		"$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl"
	install -Dm644 $(USER_BUILD)/terminfo/l/lcd44780 "$(DESTDIR)$(TERMINFO_DIR)/l/lcd44780"
	install -Dm644 -t "$(DESTDIR)$(EXAMPLES_DIR)" $(USER_EXAMPLES)
	cd "$(DESTDIR)$(EXAMPLES_DIR)" && chmod 755 *.sh *.py

uninstall-userspace:
	rm -f "$(DESTDIR)$(PREFIX)/bin/lcdctl" "$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1" \
		"$(DESTDIR)$(PREFIX)/share/man/man8/lcdctl-setup.8" \
		"$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl" \
		"$(DESTDIR)$(TERMINFO_DIR)/l/lcd44780" \
		$(USER_EXAMPLES:userspace/examples/%="$(DESTDIR)$(EXAMPLES_DIR)/%")
	for dir in "$(EXAMPLES_DIR)" "$(dir $(EXAMPLES_DIR))" "$(TERMINFO_DIR)/l"; do \
		[ ! -d "$(DESTDIR)$$dir" ] || rmdir --ignore-fail-on-non-empty "$(DESTDIR)$$dir"; \
	done
