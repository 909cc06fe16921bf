// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "scene.h"

#define ORNATE_SHIFT	3

/* The tilde is not in ROM A00, so the driver loads it into the first spare slot. */
static const char text[] = "\f\033[LG20e1b111f1f1f1f00;"
			   "Pump \2 ~21 l/min\n\nValve A closed\nValve B open";
static const char glyph[] = "\x0e\x1b\x11\x1f\x1f\x1f\x1f\x00";
static const char *const cells[SCENES][4] = {
	{ "Pump \2 \00021 l/min    ", "                    ",
	  "Valve A closed      ", "Valve B open        " },
	{ "p \2 \00021 l/min    Val", "                 Val",
	  "ve A closed      Pum", "ve B open           " },
};

int scene_draw(struct rig *rig, enum scene scene)
{
	const char *modes = scene == SCENE_PLAIN ? "\033[Lc\033[L+" :
						   "\033[LL\033[LL\033[LL\033[LC\033[L-";
	const char *all = rig_format("%s%s", text, modes);
	int written = rig_write(rig, all, strlen(all));

	return written < 0 ? written : 0;
}

static const char *register_flaw(struct rig *rig, bool ornate)
{
	const struct {
		const char *name;
		int value;
	} wanted[] = {
		{ "lit", 1 }, { "lines", 2 }, { "mid_byte", 0 },
		{ "eight_bit", rig->config.width == 8 },
		{ "increment", 1 }, { "autoshift", 0 }, { "blink", 0 },
		{ "shift", ornate && !rig->config.refresh_ms ? ORNATE_SHIFT : 0 },
		{ "backlight", !ornate },
		{ "cursors", ornate },
		{ "cursor_row", ornate ? 3 : 0 },
		{ "cursor_col", ornate ? strlen("Valve B open") - ORNATE_SHIFT : 0 },
	};
	const char *state = rig_snapshot(rig, "state");

	for (size_t i = 0; i < sizeof(wanted) / sizeof(*wanted); i++) {
		const char *line = rig_format("\n%s %d\n", wanted[i].name, wanted[i].value);

		if (!strstr(state, line))
			return rig_format("%s is not %d", wanted[i].name, wanted[i].value);
	}
	return NULL;
}

/* A wave: blank rows above and below, and a dot in each column. */
static bool is_tilde(const uint8_t *rows)
{
	return !rows[0] && !rows[6] && !rows[7] &&
	       (rows[1] | rows[2] | rows[3] | rows[4] | rows[5]) == 0x1f;
}

const char *scene_flaw(struct rig *rig, enum scene scene)
{
	const char *flaw = register_flaw(rig, scene == SCENE_ORNATE), *glass;
	const uint8_t *cgram;

	if (flaw)
		return flaw;

	glass = rig_snapshot(rig, "cells");
	for (int row = 0; row < rig->config.rows; row++)
		if (memcmp(glass + row * rig->config.cols, cells[scene][row], rig->config.cols))
			return rig_format("row %d is %s", row, rig_hex(rig, row, rig->config.cols));

	cgram = rig_cgram(rig, 0);
	if (memcmp(&cgram[2 * 8], glyph, 8))
		return "the user's glyph is wrong";
	return is_tilde(cgram) ? "" : "the loaded glyph is wrong";
}

void scene_await_refresh(struct rig *rig)
{
	long long before = rig_attr_number(rig, "refreshes");

	for (int quarters = 0; quarters < 6; quarters++) {
		rig_sleep_ms(SCENE_PERIOD_MS / 4);
		if (rig_attr_number(rig, "refreshes") != before)
			return;
	}
	rig_die("no periodic pass came");
}
