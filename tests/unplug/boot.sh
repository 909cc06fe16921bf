# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Boots unplug-test.sh on two CPUs that really run at once, which rules out virtual time.
. "$(dirname "${BASH_SOURCE[0]}")/../harness/guest.sh"

SEED=${UNPLUG_SEED:-44780}
ROUNDS=${UNPLUG_ROUNDS:-2}

# unplug_boot SEED ROUNDS
unplug_boot()
{
	GUEST_REBOOTS=1 guest_run -dtb "$GUEST/boards.dtb" <<-EOJ
	for module in ${MODULES[*]}; do insmod /modules/\$module.ko; done
	insmod /modules/lcd44780-sim.ko panels=0
	exec sh /tests/unplug-test.sh $1 $2
	EOJ
	echo "ok - seed $1: the machine reboots while everything is unplugged"
}

# unplug_suite KERNEL [MODULE...]: those are the packaged kernel's, for what it has not built in.
unplug_suite()
{
	local name

	guest_new "unplug-$1" "$1"
	guest_add_modules
	for name in "${@:2}" ${2:+i2c-mux-pca954x}; do
		find "$KERNEL/../../../lib/modules" -name "$name.ko" -exec cp -t "$ROOT/modules" {} +
	done
	install -Dm644 -t "$ROOT/tests" "$HARNESS"/{tap,panel}.sh \
		"$TOP"/tests/{configfs/describe,unplug/unplug-test}.sh
	MODULES=("${@:2}" i2c-mux-pca954x lcd44780
		 lcd44780-{gpio,pcf8574,i2c,spi,mcp,mcp230xx,rgb,configfs,unplugger})

	GUEST_MACHINE=(-M virt -cpu cortex-a53 -m 512M -smp 2)
	GUEST_CMDLINE+=" suspend.pm_test_delay=0 sysctl.kernel.hung_task_panic=1 $GUEST_QUICK_BOOT"
	virt_tree unplug/boards.dtso "$GUEST/boards.dtb"
	unplug_boot "$SEED" "$ROUNDS"
	unplug_boot $((SEED + 1)) 0
}
