# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Assemble an initramfs and boot it. A suite sources this file and calls:
#
#   guest_new NAME KERNEL     start an empty root, $ROOT, for one of kernel.sh's kernels
#   guest_add_modules         our modules, and the kernel's own, as /modules/*.ko
#   guest_add_programs NAME.. programs such as panels-probe, in /usr/bin
#   guest_add_packages NAME.. Debian's arm64 packages with their dependencies
#   guest_run [QEMU ARG..]    boot and run the shell script given on standard input
#
# guest_test NAME KERNEL 'PROGRAM ARG..'... does it all, with every module loaded.
# guest_kunit SUBJECT runs that subject's KUnit tests.
set -euo pipefail
shopt -s inherit_errexit
HARNESS=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
. "$HARNESS/common.sh"

# One CPU in virtual time: runs repeat, and sleeping costs nothing.
GUEST_MACHINE=(-M virt -cpu cortex-a53 -m 1G -icount 'shift=0,sleep=off')
GUEST_CMDLINE='console=ttyAMA0 loglevel=5 kmemleak=off'
# For Debian's kernels, whose tracers and self-tests take an emulator many seconds to set up.
GUEST_QUICK_BOOT='cryptomgr.notests initcall_blacklist=ftrace_check_for_weak_functions'
GUEST_QUICK_BOOT+=,trace_eval_init,tracer_init_tracefs,init_kprobe_trace
GUEST_TIMEOUT=${GUEST_TIMEOUT:-900}

SPLAT='BUG:|WARNING:|Oops|UBSAN:|Kernel panic|Call trace:|INFO: task|rcu: INFO|unreferenced object'

# 2 ns an instruction, whatever the host does.
guest_for_benchmark()
{
	GUEST_MACHINE=(-M virt -cpu cortex-a53 -m 1G -icount 'shift=1,sleep=off')
	GUEST_CMDLINE='console=ttyAMA0 loglevel=3'
}

guest_new()
{
	need qemu-system-arm cpio
	FLAVOUR=$2
	KERNEL=$("$HARNESS/kernel.sh" "$FLAVOUR")
	GUEST=$BUILD/guests/$1
	ROOT=$GUEST/root

	rm -rf "$GUEST"
	mkdir -p "$ROOT"/{bin,modules,usr/bin}
	cp "$("$HARNESS/debian.sh" unpack bookworm arm64 busybox-static)/bin/busybox" "$ROOT/bin"
	install "$HARNESS/init" "$ROOT"
}

guest_add_modules()
{
	local modules

	modules=$("$HARNESS/modules.sh" "$FLAVOUR")
	find "$modules" "$KERNEL" -name '*.ko' -exec cp -t "$ROOT/modules" {} +
}

guest_add_packages()
{
	local packages

	packages=$("$HARNESS/debian.sh" closure bookworm arm64 "$@")
	tar -C "$packages" -c --exclude=./usr/share/{doc,man,info,locale,lintian} \
		--exclude=gconv . | tar -C "$ROOT" -x
}

# The programs describe their panels in device tree source, hence dtc.
guest_add_programs()
{
	need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	mkdir -p "$BUILD/programs"
	flock "$BUILD/programs.lock" \
		make -s -j"$JOBS" -C "$TOP/tests" -f harness/programs.mk O="$BUILD/programs" \
		"${@/#/$BUILD/programs/}" >&2
	cp "${@/#/$BUILD/programs/}" "$ROOT/usr/bin"
	guest_add_packages device-tree-compiler
}

# virt_tree OVERLAY OUTPUT: QEMU's own device tree with that source, a file below tests/, applied.
virt_tree()
{
	need cpp device-tree-compiler
	qemu-system-aarch64 "${GUEST_MACHINE[@]}" -nic none -display none -M dumpdtb="$2.base" 2>/dev/null
	cpp -nostdinc -undef -x assembler-with-cpp "$TOP/tests/$1" | dtc -q -@ -o "$2.overlay"
	fdtoverlay -i "$2.base" -o "$2" "$2.overlay"
}

guest_image()
{
	if [ -e "$KERNEL/arch/arm64/boot/Image" ]; then
		echo "$KERNEL/arch/arm64/boot/Image"
	else
		echo "$KERNEL"/../../../boot/vmlinuz-*
	fi
}

# Takes the job on standard input, and leaves the command that boots it in $QEMU.
guest_pack()
{
	cat >"$ROOT/job"
	(cd "$ROOT" && find . | cpio --quiet -o -H newc -R 0:0) >"$GUEST/initramfs"
	QEMU=(qemu-system-aarch64 "${GUEST_MACHINE[@]}" -display none -monitor none -nic none
	      -no-reboot -kernel "$(guest_image)" -initrd "$GUEST/initramfs"
	      -append "$GUEST_CMDLINE panic=-1" "$@")
}

# Prints the console. Fails if the job does, or if the kernel complains. With GUEST_REBOOTS
# set, a job may also end in a reboot.
# shellcheck disable=SC2120 # the arguments are optional
guest_run()
{
	local line pid status='' splat=''

	guest_pack "$@"
	exec {console}< <(exec timeout --foreground "$GUEST_TIMEOUT" "${QEMU[@]}" -serial stdio \
			  </dev/null 2>"$GUEST/qemu.log")
	pid=$!
	while IFS= read -r -u "$console" line; do
		line=${line%$'\r'}
		if [[ $line == *'guest: finished with status '* ]]; then
			status=${line##* }
			break
		elif [[ -n ${GUEST_REBOOTS:-} && $line == *'reboot: Restarting system'* ]]; then
			status=0
			break
		fi
		# Any overlay that changes a node of the base tree gets this, on a real Pi too.
		[[ $line != *'memory leak will occur if overlay removed'* ]] || continue
		echo "$line"
		[[ $line =~ $SPLAT ]] && splat=$line
	done
	kill -INT "$pid" 2>/dev/null || true
	cat <&"$console" >/dev/null
	exec {console}<&-

	[ -z "$splat" ] || die "the kernel complained: $splat"
	[ -n "$status" ] || die "the guest crashed or ran out of time: $(cat "$GUEST/qemu.log")"
	return "$status"
}

# For a job: the driver, and what the rig needs to make panels.
GUEST_LOAD=$(printf 'insmod /modules/%s\n' lcd44780{-testbed,,-gpio,-pcf8574}.ko gpio-pcf857x.ko \
	     lcd44780-{i2c,spi,mcp,mcp230xx,mcp23s17,74hc595,rgb}.ko \
	     'lcd44780-sim.ko panels=0')

guest_test()
{
	local commands=("${@:3}") programs

	mapfile -t programs < <(printf '%s\n' "${commands[@]%% *}" | sort -u)
	guest_new "$1" "$2"
	guest_add_modules
	guest_add_programs "${programs[@]}"
	guest_run <<-EOJ
	$GUEST_LOAD
	status=0
	$(printf '%s || status=1\n' "${commands[@]}")
	exit \$status
	EOJ
}

guest_kunit()
{
	guest_new "$1-kunit" debug
	guest_add_modules
	GUEST_CMDLINE+=" kunit.filter_glob=lcd44780-$1-*"

	# Only the cases count, not the totals of their suites or their parameters one by one.
	guest_run <<-'EOJ' | sed -E 's/^( {8})?(not )?ok /# &/; s/^ {4}((not )?ok )/\1/'
	dmesg -n 7
	for module in /modules/*-kunit.ko; do insmod "$module"; done
	EOJ
}
