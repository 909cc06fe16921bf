#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# light-test.c. What needs triggers or suspend, or frees memory, runs under KASAN and lockdep.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/harness/kernel-modules.sh"

checked=(a_stuck_bus_holds_up_no_led_worker the_light_is_out_while_the_system_sleeps
	 the_adapter_may_go_at_any_moment their_driver_may_go_and_come_back)

guest_new light bench
guest_add_modules
guest_add_kernel_modules drivers/leds/{leds-is31fl319x,rgb/leds-ktd202x}.c
guest_add_programs panels-light
guest_run <<EOJ
$GUEST_LOAD
panels-light ${checked[*]/#/-T }
EOJ

guest_test light debug "panels-light ${checked[*]/#/-t }"
