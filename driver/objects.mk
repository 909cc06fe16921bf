# SPDX-License-Identifier: GPL-2.0-only
# The layers that the KUnit tests compile as well.
lcd44780-text := $(addprefix text/,charlcd.o decoder.o ecma48.o layout.o parser.o pattern.o \
		   render.o rom.o rom-clones.o rom-hd44780.o screen.o unicode.o)
lcd44780-panel := $(addprefix panel/,chips.o controller.o panel.o startup.o sync.o)
