# SPDX-License-Identifier: GPL-2.0-only
# Programs that run in a guest: SUBJECT/NAME-test.c becomes $(O)/SUBJECT-NAME.
# guest.sh runs this in tests/, with O set.
SOURCE := $(shell harness/kernel.sh source)

CC := aarch64-linux-gnu-gcc
CPPFLAGS := -D_GNU_SOURCE -I../driver/include/uapi -Iharness/rig \
	    -isystem $(SOURCE)/tools/testing/selftests
CFLAGS := -O1 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -Werror -pthread
HEADERS := $(wildcard */*.h harness/rig/*.h) ../driver/include/uapi/linux/lcd44780.h
RIG := $(patsubst %.c,%.o,$(wildcard harness/rig/*.c))
OBJ := $(O)/objects

.SECONDARY:

$(OBJ)/%.o: %.c $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# $(call programs,SUBJECT,HELPERS): the rule for a subject's programs and the objects they share.
define programs
$(O)/$1-%: $(OBJ)/$1/%-test.o $(addprefix $(OBJ)/,$(RIG) $(addprefix $1/,$2))
	$$(CC) $$(CFLAGS) -static -s -o $$@ $$^
endef

include $(filter-out harness/%,$(wildcard */programs.mk))
