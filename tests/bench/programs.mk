# SPDX-License-Identifier: GPL-2.0-only
$(O)/bench: $(addprefix $(OBJ)/,$(RIG) $(patsubst %.c,%.o,$(wildcard bench/*.c)))
	$(CC) $(CFLAGS) -static -s -o $@ $^
