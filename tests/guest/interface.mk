# SPDX-License-Identifier: GPL-2.0-only
# interface/NAME-test.c becomes interface-NAME, and for 32-bit arm interface-NAME-armhf.
INTERFACE := $(patsubst interface/%-test.c,$(O)/interface-%,$(wildcard interface/*-test.c))
ARMHF_CC := arm-linux-gnueabihf-gcc -D_FILE_OFFSET_BITS=64

$(O)/interface/%.o: interface/%.c interface/user.h $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -I. $(CFLAGS) -c -o $@ $<

$(O)/armhf/%.o: %.c interface/user.h $(HEADERS)
	mkdir -p $(@D)
	$(ARMHF_CC) $(CPPFLAGS) -I. $(CFLAGS) -c -o $@ $<

$(INTERFACE): $(O)/interface-%: $(O)/interface/%-test.o $(O)/interface/user.o $(RIG)
	$(CC) $(CFLAGS) -static -s -o $@ $^

$(INTERFACE:=-armhf): $(O)/interface-%-armhf: $(O)/armhf/interface/%-test.o \
		$(O)/armhf/interface/user.o $(RIG:$(O)/%=$(O)/armhf/%)
	$(ARMHF_CC) $(CFLAGS) -static -s -o $@ $^
