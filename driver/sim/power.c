// SPDX-License-Identifier: GPL-2.0-only
/* System sleep and shutdown. A host depends on its panel, so it has had its turn by then. */

#include <linux/jiffies.h>
#include <linux/pm.h>
#include <linux/sched.h>

#include "control.h"
#include "power.h"

static int sim_suspend(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	spin_lock_irq(&sim->lock);
	sim->suspend_levels = sim->panel.levels;
	spin_unlock_irq(&sim->lock);
	return 0;
}

static int sim_resume(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	if (!sim->loses_power)
		return 0;

	if (sim->serial)
		sim_control(sim, "expander-reset");
	return sim_control(sim, "power-dip");
}

DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

/* Programs run on meanwhile, and can look at what the host has left. */
void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);

	if (sim->shutdown_delay_ms)
		schedule_timeout_idle(msecs_to_jiffies(sim->shutdown_delay_ms));
}
