#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Install into a throwaway Debian system, from a clone and from the packages;
# boot it and use a display; uninstall, and look for what is left.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"

work=$BUILD/install
root=$work/root
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog")
lacking='dkms gcc device-tree-compiler libgpiod-dev libfribidi-dev pkgconf'

# Its mounts and processes end with these namespaces, and it has no network.
if [ $# = 0 ]; then
	if [ "$(uname -m)" != x86_64 ] || ! unshare --mount true 2>/dev/null; then
		echo 'ok - installing # SKIP needs x86-64, and a root who may mount'
		exit
	fi
	need git qemu-system-x86 build-essential debhelper dh-dkms lintian device-tree-compiler \
		libgpiod-dev libfribidi-dev pkgconf ccache
	system=$("$TOP/tests/install/root.sh")
	exec unshare --mount --net --pid --fork --mount-proc "$0" "$system"
fi
system=$1
# The kernel that the system seems to run, whatever this machine does.
running=6.1.0-0-amd64

# As pi, in the clone if there is one yet.
inside()
{
	env -i HOME=/home/pi PATH=/usr/local/bin:/usr/bin DEBIAN_FRONTEND=noninteractive \
		"$(command -v chroot)" --userspec=pi "$root" \
		bash -ec "cd; [ ! -d lcd44780 ] || cd lcd44780; $1"
}

# new_system OVERLAY_DIR: a fresh system, whose firmware has its overlays there.
new_system()
{
	! mountpoint -q "$root" || umount --recursive "$root" "$work/layer"
	mkdir -p "$root" "$work/layer" "$CACHE/system/ccache"
	mount -t tmpfs layer "$work/layer"
	mkdir "$work"/layer/{upper,work}
	mount -t overlay root "$root" \
		-o "lowerdir=$system,upperdir=$work/layer/upper,workdir=$work/layer/work"
	mount -t proc proc "$root/proc"
	mount --bind "$CACHE/system/ccache" "$root/var/cache/ccache"

	# shellcheck disable=SC2016 # for the script, not for this shell
	printf '#!/bin/sh\n[ "$*" = -r ] || exec /bin/uname "$@"\necho %s\n' $running |
		install /dev/stdin "$root/usr/local/bin/uname"
	ln -s /usr/bin/ccache "$root/usr/local/bin/cc"
	mkdir -p "$root$1"
	touch "$root$1/other.dtbo"
	cp -r "$work/origin" "$root/home/pi"
	inside 'sudo chown -R pi origin; git clone -q file:///home/pi/origin lcd44780'
}

# All that is in the system, but for apt's records, DKMS's own signing key and backups
# of the group files. Both places for overlays read the same.
inventory()
{
	find "$root" -xdev -regex "$root/\(home\|tmp\|run\|var/\(cache\|log\|lib/\(apt\|dpkg\)\)\)" -prune \
		-o ! -name 'mok.*' ! -name '*-' -printf '%P %y %m\n' |
		sed '/^boot.firmware d/d; s|^boot/firmware/|boot/|' | sort
	sort "$root"/etc/{group,gshadow}
	cat "$root"/lib/modules/*/modules.{dep,alias}
}

# boot NAME: the results of tests/install/boot-test.sh.
boot()
{
	timeout 300 qemu-system-x86_64 -m 512 -nodefaults -display none -serial stdio -no-reboot \
		-kernel "$root"/boot/vmlinuz-* -initrd "$root"/boot/initrd.img-* \
		-virtfs "local,path=$root,mount_tag=root,security_model=passthrough,readonly=on,multidevs=remap" \
		-append 'console=ttyS0 loglevel=1 panic=-1 mitigations=off cryptomgr.notests root=root
			 rootfstype=9p rootflags=trans=virtio,cache=loose init=/home/pi/lcd44780/tests/install/boot-test.sh' \
		2>&1 | tr -d '\r' | sed "s/^\(not \)\?ok - /&$1: /" >"$work/console" || true
	cat "$work/console"
	check "$1: the system boots and runs to the end" grep -q 'guest: finished' "$work/console"
}

# is_complete OVERLAY_DIR
is_complete()
{
	local overlay module

	for overlay in lcd44780{,-i2c}.dtbo; do
		cmp "$work/origin/build/$overlay" "$root$1/$overlay" || return
	done
	for module in lcd44780{,-gpio,-pcf8574,-sim}; do
		ls "$root"/lib/modules/*/updates/dkms/"$module.ko" || return
	done
	inside "sudo dkms status | grep 'lcd44780/$version, .*: installed'
		sudo modprobe -c -S \$(ls /lib/modules) | grep 'softdep hd44780 pre: lcd44780.gpio'
		[ \"\$(lcdctl --version)\" = 'lcdctl $version' ]
		echo '#include <linux/lcd44780.h>' | /usr/bin/gcc -fsyntax-only -xc -
		ls /usr/lib/python3/dist-packages/lcd44780/__init__.py
		# As root's first import would; removal must take it too.
		sudo install -D /dev/null /usr/lib/python3/dist-packages/lcd44780/__pycache__/x.pyc
		tput -T lcd44780 clear >/dev/null"
}

# What installing a kernel's headers does, to a kernel that lacks the modules.
upgrade_kernel()
{
	local kernel

	kernel=$(ls "$root/lib/modules")
	inside "sudo dkms uninstall lcd44780/$version -k $kernel
		[ ! -e /lib/modules/$kernel/updates/dkms/lcd44780.ko ]
		sudo run-parts --arg=$kernel /etc/kernel/header_postinst.d
		ls /lib/modules/$kernel/updates/dkms/lcd44780.ko"
}

make_in()
{
	env -u LCD44780_BUILD PATH="/usr/lib/ccache:$PATH" CCACHE_DIR="$CACHE/system/ccache" \
		make -s -j"$JOBS" -C "$work/origin" "$@"
}

staging()
{
	local stage="$work/a stage"

	mkdir -p "$stage/boot/overlays"
	make_in install DESTDIR="$stage" PREFIX=/opt/lcd || return
	ls "$stage"/{opt/lcd/{bin/lcdctl,include/linux/lcd44780.h,share/man/man1/lcdctl.1},boot/overlays/lcd44780.dtbo} \
		"$stage/usr/src/lcd44780-$version/dkms.conf" || return
	make_in uninstall DESTDIR="$stage" PREFIX=/opt/lcd || return
	! find "$stage" ! -type d | grep .
}

make_install()
{
	inside "sudo make install $*" >"$work/install.log" 2>&1 || die "$(cat "$work/install.log")"
}

rm -rf "$work"
copy_project "$work/origin"
git -C "$work/origin" init -q
git -C "$work/origin" add .
git -C "$work/origin" -c user.name=test -c user.email=test@lcd44780.invalid commit -qm test

check 'DESTDIR and PREFIX, in and out' staging
check 'make deb' make_in deb
check 'lintian has nothing to say' \
	lintian --allow-root --pedantic --display-info --fail-on error,warning,info,pedantic \
	"$work"/origin/build/deb/*.changes

new_system /boot/overlays
inside "sudo apt-get -qq install --no-install-recommends $lacking linux-headers-amd64" >"$work/apt.log" 2>&1 ||
	die "$(cat "$work/apt.log")"
inventory >"$work/before"
check 'packages: they install' inside 'sudo apt-get -qy install ../origin/build/lcd44780-*.deb'
check 'packages: every part is in place' is_complete /boot/overlays
check 'packages: a kernel without the modules gets them from DKMS' upgrade_kernel
check 'packages: make install keeps off them' fails_with 'apt purge' inside 'sudo make install'
inside 'sudo usermod -aG lcd pi'
boot packages
check 'packages: they are purged' inside "sudo apt-get -qy purge 'lcd44780-*'; sudo groupdel lcd"
check 'packages: nothing is left but the group' diff "$work/before" <(inventory)

new_system /boot/firmware/overlays
check 'clone: without sudo it says so' fails_with 'run it with sudo' inside 'make install'
mv "$root"/var/cache/apt/archives{,.away}
check 'clone: when apt fails it names the packages' \
	fails_with "then try again: $lacking\$" inside 'sudo make install'
rm -rf "$root/var/cache/apt/archives"
mv "$root"/var/cache/apt/archives{.away,}

check 'clone: sudo make install' make_install
check_equal 'clone: it ends with the lines for config.txt' '/boot/firmware/config.txt dtoverlay=lcd44780 dtoverlay=lcd44780-i2c,addr=0x27' \
	"$(tail "$work/install.log" | grep -oE '/boot/\S*config.txt|dtoverlay=.*' | xargs)"
check 'clone: every part is in place' is_complete /boot/firmware/overlays
check_equal 'clone: root leaves no file in it' '' "$(inside 'find . ! -user pi')"
boot clone

mkdir -p "$root/lib/modules/$running/kernel"
check 'clone: it installs again, though some headers cannot be had' \
	make_install VERSION=99 PREFIX=/usr
check 'clone: the new version and PREFIX replace the old' \
	inside '[ ! -e /usr/local/bin/lcdctl ]; [ -e /usr/bin/lcdctl ]
		sudo dkms status | cut -d, -f1 | diff - <(echo lcd44780/99)'
check 'clone: it warns of the kernel it had to leave out' \
	grep "NOT built for the running $running" "$work/install.log"
rm -r "$root/lib/modules/$running"
check 'clone: sudo make uninstall' inside 'sudo make uninstall'
check 'clone: nothing is left' diff "$work/before" <(inventory)
