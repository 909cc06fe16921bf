# SPDX-License-Identifier: GPL-2.0-only
$(O)/repair-unseen $(O)/repair-oddities $(O)/repair-garbage $(O)/repair-outage $(O)/power-test: $(O)/scene.o
