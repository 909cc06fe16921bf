/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SVG_H
#define LCDCTL_SVG_H

#include <stdio.h>

#include "lcdctl.h"

void draw_svg(FILE *out, const struct lcd44780_info *info, const struct lcd44780_view *view);

#endif
