// SPDX-License-Identifier: GPL-2.0-only
/* One guess at what the display is. */

#include "glass.h"
#include "live.h"
#include "trial.h"

bool try_plan(struct plan *plan, const struct options *options, bool doubts_light)
{
	plan_use_own_size(plan);
	plan_check_or_exit(plan);

	if (options->may_ask)
		return settle_on_glass(plan, doubts_light);
	assume_the_rest(plan);
	return live_start(plan);
}
