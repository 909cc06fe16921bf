# SPDX-License-Identifier: GPL-2.0-only
$(eval $(call programs,interface,user.o))

# The same for 32-bit arm, as interface-NAME-armhf.
ARMHF_CC := arm-linux-gnueabihf-gcc -D_FILE_OFFSET_BITS=64

$(O)/armhf/%.o: %.c $(HEADERS)
	mkdir -p $(@D)
	$(ARMHF_CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/interface-%-armhf: $(O)/armhf/interface/%-test.o $(addprefix $(O)/armhf/,$(RIG) interface/user.o)
	$(ARMHF_CC) $(CFLAGS) -static -s -o $@ $^
