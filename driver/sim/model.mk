# SPDX-License-Identifier: GPL-2.0-only
# The pure model, which the KUnit modules compile as well.
lcd44780-sim-model := chip.o variants.o panel.o glass.o faults.o expander.o
