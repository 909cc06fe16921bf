# SPDX-License-Identifier: GPL-2.0-only
# Programs that run in the guest. tests/vm/guest.sh calls this with O set.
SOURCE := $(shell ../vm/kernel.sh source)

CC := aarch64-linux-gnu-gcc
CPPFLAGS := -D_GNU_SOURCE -I../../driver/include/uapi \
	    -isystem $(SOURCE)/tools/testing/selftests
CFLAGS := -O1 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -Werror -pthread
HEADERS := $(wildcard *.h) ../../driver/include/uapi/linux/lcd44780.h
RIG := $(patsubst %.c,$(O)/%.o,$(wildcard rig*.c))

.SECONDARY:

$(O)/%.o: %.c $(HEADERS)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/%: $(O)/%.o $(RIG)
	$(CC) $(CFLAGS) -static -o $@ $^

# Programs that need more than the rules above.
include $(wildcard *.mk)
