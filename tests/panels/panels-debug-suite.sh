#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Under KASAN and lockdep, where a bind is ten times slower: the part of panels-suite.sh
# that frees memory, fails half way, sleeps, or reaches the ends of arrays.
. "$(dirname "$0")/../harness/guest.sh"

guest_test panels-debug debug \
	'panels-probe -t one_display_is_unbound_and_the_others_go_on' \
	'panels-probe -t an_open_node_outlives_its_overlay_or_its_bus' \
	'panels-probe -v sleeping -v expander -r start.four_bit.at_any_speed' \
	'panels-refusals -t phandles_that_lead_nowhere -t backpack_pins' \
	'panels-backpack -t nothing_answers_at_the_address -v with_smbus_blocks' \
	'panels-serial -t an_open_node_outlives_its_bus' \
	'panels-boards -t keys_cost_nothing_until_opened_and_outlive_the_driver' \
	'panels-boards -t the_plate_keeps_its_color_through_the_switch_and_a_reset' \
	'panels-family -r panel.two_chips_40x4.on_gpio_lines -r panel.split_16x1.behind_a_backpack' \
	'panels-family -r panel.st7036_163.behind_a_backpack -r panel.ks0073.behind_a_backpack'
