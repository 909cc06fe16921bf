// SPDX-License-Identifier: GPL-2.0-only
/* One guess at what the display is. */

#include "glass.h"
#include "live.h"
#include "trial.h"

bool try_plan(struct plan *plan, const struct options *options, bool doubts_light)
{
	const char *complaint;

	if (plan->rows == UNSET && plan->type->size)
		plan_set(plan, "size", plan->type->size);
	complaint = plan_check(plan);
	if (complaint)
		usage_error("%s: %s", plan_title(plan).text, complaint);

	if (options->may_ask)
		return settle_on_glass(plan, doubts_light);
	assume_the_rest(plan);
	return live_start(plan);
}
