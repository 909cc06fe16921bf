# SPDX-License-Identifier: GPL-2.0-only
# The pure model, which the KUnit tests compile as well.
lcd44780-sim-model := $(addprefix model/,chip.o expander.o faults.o glass.o light.o mcp.o panel.o \
			target.o us2066.o variants.o)
