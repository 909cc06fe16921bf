# SPDX-License-Identifier: GPL-2.0-only
# One test, linked with each of libgpiod's APIs. The suite says where they are.
$(O)/gpiod-v%.o: gpiod-v%.c $(HEADERS)
	$(CC) $(CPPFLAGS) -isystem $(GPIOD_V$*)/usr/include $(CFLAGS) -c -o $@ $<

$(O)/gpiod-v1-test $(O)/gpiod-v2-test: $(O)/gpiod-v%-test: $(O)/gpiod-test.o $(O)/gpiod-v%.o $(RIG)
	$(CC) $(CFLAGS) -static -o $@ $^ $(GPIOD_V$*)/usr/lib/aarch64-linux-gnu/libgpiod.a
