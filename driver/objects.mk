# SPDX-License-Identifier: GPL-2.0-only
# The parts of lcd44780.ko that the KUnit tests compile as well.
lcd44780-text := $(addprefix text/,capitals.o charlcd.o decoder.o ecma48.o needs.o parser.o \
		   pattern.o pattern-latin.o pattern-scripts.o pattern-signs.o place.o render.o \
		   rom.o rom-clones.o rom-hd44780.o rom-us2066.o screen.o slots.o unicode.o \
		   unicode-stand-ins.o)
lcd44780-panel := $(addprefix panel/,chips.o home.o image.o layout.o link.o panel.o readback.o \
		    refresh.o setup.o shadow.o sitronix.o us2066.o)
lcd44780-buses := $(addprefix bus/,pace.o pins.o port.o)
