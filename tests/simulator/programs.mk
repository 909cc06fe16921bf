# SPDX-License-Identifier: GPL-2.0-only
$(eval $(call programs,simulator))

# gpiod-test.c is linked with each of libgpiod's APIs. The suite says where they are.
$(OBJ)/simulator/gpiod-v%.o: simulator/gpiod-v%.c $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -isystem $(GPIOD_V$*)/usr/include $(CFLAGS) -c -o $@ $<

$(O)/simulator-gpiod-v1 $(O)/simulator-gpiod-v2: $(O)/simulator-gpiod-v%: \
		$(OBJ)/simulator/gpiod-v%.o $(addprefix $(OBJ)/,$(RIG) simulator/gpiod-test.o)
	$(CC) $(CFLAGS) -static -s -o $@ $^ $(GPIOD_V$*)/usr/lib/aarch64-linux-gnu/libgpiod.a
