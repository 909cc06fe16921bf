#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Install into a throwaway Debian system, from a clone, from the packages and over older ones;
# boot it and use a display; uninstall, and look for what is left.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"

work=$BUILD/install
root=$work/root
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog")
lacking='dkms gcc device-tree-compiler libgpiod-dev libfribidi-dev libi2c-dev pkgconf'
declare -A releases=([1.0.0]=9ea7c97 [1.1.0]=b2e2d3e)

# Its mounts and processes end with these namespaces, and it has no network.
if [ $# = 0 ]; then
	if [ "$(uname -m)" != x86_64 ] || ! unshare --mount true 2>/dev/null; then
		echo 'ok - installing # SKIP needs x86-64, and a root who may mount'
		end_of_checks
		exit
	fi
	need git qemu-system-x86 build-essential debhelper dh-dkms lintian device-tree-compiler \
		libgpiod-dev libfribidi-dev libi2c-dev pkgconf ccache
	system=$("$TOP/tests/install/root.sh")
	newer_dkms=$("$TOP/tests/harness/debian.sh" unpack trixie amd64 dkms)/usr/sbin/dkms
	end_of_checks
	exec unshare --mount --net --pid --fork --mount-proc "$0" "$system" "$newer_dkms"
fi
system=$1 newer_dkms=$2
# The kernel that the system seems to run, whatever this machine does.
running=6.1.0-0-amd64
kernel=$(ls "$system/lib/modules")
booted=$work/booted
apt_install='sudo apt-get -qy install --no-install-recommends'
unneeded=(getty.target systemd-{logind,journal-flush,journal-catalog-update}.service ldconfig.service)

# As pi, in the clone if there is one yet.
inside()
{
	env -i HOME=/home/pi PATH=/usr/local/bin:/usr/bin DEBIAN_FRONTEND=noninteractive \
		"$(command -v chroot)" --userspec=pi "$root" \
		bash -ec "cd; [ ! -d lcd44780 ] || cd lcd44780; $1"
}

# pretend PROGRAM ARGUMENT ANSWER
pretend()
{
	local program=$root/usr/local/bin/$1

	[ -e "$program" ] || printf '#!/bin/sh\nexec /usr/bin/%s "$@"\n' "$1" | install /dev/stdin "$program"
	sed -i "1a [ \"\$*\" != $2 ] || exec echo $3" "$program"
}

# A fresh system, with a boot partition like a Raspberry Pi's.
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

	pretend uname -r $running
	ln -s /usr/bin/ccache "$root/usr/local/bin/cc"
	mkdir -p "$root/boot/firmware/overlays"
	touch "$root"/boot/firmware/{config.txt,overlays/other.dtbo}
	cp -r "$work/origin" "$root/home/pi"
	inside 'sudo chown -R pi origin; git clone -q file:///home/pi/origin lcd44780'
}

# All that is in the system, but for apt's records, DKMS's own signing key and backups
# of the group files.
inventory()
{
	find "$root" -xdev -regex "$root/\(home\|tmp\|run\|var/\(cache\|log\|lib/\(apt\|dpkg\)\)\)" -prune \
		-o ! -name 'mok.*' ! -name '*-' -printf '%P %y %m\n' | sort
	sort "$root"/etc/{group,gshadow}
	cat "$root"/lib/modules/*/modules.{dep,alias}
}

# boot NAME: the results of boot-test.sh under systemd. The guest changes only a copy, in $booted.
boot()
{
	mkdir -p "$booted" "$work"/layer/boot/{upper,work}
	mount -t overlay booted "$booted" -o "lowerdir=$work/layer/upper:$system" \
		-o "upperdir=$work/layer/boot/upper,workdir=$work/layer/boot/work"
	cp "$TOP/tests/install/boot-test.service" "$booted/etc/systemd/system"

	timeout 900 qemu-system-x86_64 -m 512 -nodefaults -display none -serial stdio -no-reboot \
		-kernel "$root"/boot/vmlinuz-* -initrd "$root"/boot/initrd.img-* \
		-virtfs "local,path=$booted,mount_tag=root,security_model=passthrough,multidevs=remap" \
		-append "console=ttyS0 quiet loglevel=1 panic=-1 mitigations=off cryptomgr.notests
			 root=root rw rootfstype=9p rootflags=trans=virtio,cache=loose
			 init=/lib/systemd/systemd systemd.unit=multi-user.target
			 systemd.wants=boot-test.service ${unneeded[*]/#/systemd.mask=}
			 modules_load=lcd44780-sim lcd44780-sim.panels=0 lcd44780-sim.backpack=1" \
		2>&1 | tr -d '\r' | sed "s/^\(not \)\?ok - /&$1: /" >"$work/console" || true
	cat "$work/console"
	check "$1: the system boots and runs to the end" grep -q 'guest: finished' "$work/console"
	check "$1: shutting down puts back an overlay that an update took" \
		test -e "$booted/boot/firmware/overlays/lcd44780.dtbo"
	[ ! -d "$booted/etc/lcd44780" ] || cp -rT "$booted/etc/lcd44780" "$work/saved"
	umount "$booted"
	rm -r "$work/layer/boot"
}

# add_kernel NAME: another kernel, with the real one's headers.
add_kernel()
{
	mkdir -p "$root/lib/modules/$1/kernel"
	ln -s "../$kernel/build" "$root/lib/modules/$1/build"
	touch "$root/lib/modules/$1"/modules.{order,builtin,builtin.modinfo}
}

# has_modules KERNEL: every one that the source has.
has_modules()
{
	diff <(sed -n 's/^obj-.* \(lcd44780.*\)\.o$/\1.ko/p' "$TOP"/driver/{,sim/}Kbuild | sort) \
		<(find "$root/lib/modules/$1/updates/dkms" -type f -printf '%f\n' | sort)
}

is_complete()
{
	local overlay

	for overlay in "$TOP"/dts/*-overlay.dts; do
		overlay=$(basename "$overlay" -overlay.dts).dtbo
		cmp "$work/origin/build/$overlay" "$root/boot/firmware/overlays/$overlay" || return
	done
	has_modules "$kernel" || return
	inside "sudo dkms status | grep 'lcd44780/$version, .*: installed'
		sudo modprobe -c -S $kernel | grep 'softdep hd44780 pre: lcd44780.gpio'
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

# refuses PATTERN COMMAND: it fails, and the system is as it was.
refuses()
{
	inventory >"$work/earlier"
	fails_with "$1" inside "$2" && diff "$work/earlier" <(inventory)
}

# As 32-bit Raspberry Pi OS boots a Pi 4.
refuses_32_bits()
(
	trap 'rm -r "$root"/{usr/local/bin/{getconf,uname},lib/modules/$running}; pretend uname -r $running' EXIT
	pretend getconf LONG_BIT 32
	pretend uname -m aarch64
	mkdir "$root/lib/modules/$running"
	refuses '64-bit image' "$1"
)

# The package of a version 99, whose modules do not build.
make_broken_package()
{
	dpkg-deb -R "$work"/origin/build/lcd44780-dkms_*.deb "$work/broken"
	mv "$work/broken/usr/src/lcd44780-"{"$version",99}
	sed -i "s/$version/99/" "$work"/broken/{DEBIAN/control,usr/src/lcd44780-99/dkms.conf}
	echo broken >"$work/broken/usr/src/lcd44780-99/Kbuild"
	dpkg-deb -Znone -b "$work/broken" "$root/home/pi/broken.deb" >/dev/null
}

make_install()
{
	inside "sudo make install $*" >"$work/install.log" 2>&1 || die "$(cat "$work/install.log")"
}

# build_release COMMIT DIR
build_release()
{
	git -C "$TOP" archive "$1" | tar -C "$2" -x
	make_in -C "$2" deb >"$2/log" 2>&1 || die "$(cat "$2/log")"
}

# bring_release VERSION: its packages, and its lcdctl unpacked, in pi's home.
bring_release()
{
	local dir=$CACHE/system/release-${releases[$1]} home=$root/home/pi/$1

	cached "$dir" build_release "${releases[$1]}" "$dir"
	dpkg-deb -x "$dir"/build/lcd44780-tools_*.deb "$home"
	cp "$dir"/build/*.deb "$home"
}

overlay_parameters()
{
	local overlay

	for overlay in "$root"/boot/firmware/overlays/lcd44780*.dtbo; do
		fdtget -p "$overlay" /__overrides__ | sed "s/^/${overlay##*/} /"
	done | sort
}

# What a user of the old packages has made, with owners and modes.
belongings()
{
	grep ^lcd: "$root/etc/group"
	find "$root"/{boot/firmware/config.txt,etc/lcd44780} -type f \
		-printf '%p %U %m\n' -exec cat {} \;
}

# upgrade_from VERSION
upgrade_from()
{
	check "$1: its packages install" \
		inside "$apt_install ../$1/*.deb; sudo dkms status | grep '/$1, .*: installed'"
	inside 'sudo usermod -aG lcd pi'
	overlay_parameters >"$work/parameters"
	belongings >"$work/belongings"

	check "$1: they are upgraded" inside "$apt_install ../origin/build/lcd44780-*.deb"
	check "$1: every part is in place" is_complete
	check_equal "$1: DKMS has only the new version" "lcd44780/$version" \
		"$(inside 'sudo dkms status' | cut -d, -f1)"
	check "$1: config.txt, the saved displays and the group are intact" \
		diff "$work/belongings" <(belongings)
	check_equal "$1: the overlays have lost no parameter" '' \
		"$(comm -23 "$work/parameters" <(overlay_parameters))"
}

# purge_upgraded VERSION
purge_upgraded()
{
	inside "sudo apt-get -qy purge 'lcd44780-*'; sudo groupdel lcd" >"$work/apt.log" 2>&1 ||
		die "$(cat "$work/apt.log")"
	rm -r "$root/etc/lcd44780"
	check "$1: purging leaves nothing of either version" diff "$work/before" <(inventory)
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

new_system
inside "$apt_install $lacking linux-headers-amd64" >"$work/apt.log" 2>&1 ||
	die "$(cat "$work/apt.log")"
inventory >"$work/before"
check 'packages: a 32-bit system on a 64-bit kernel is refused' \
	refuses_32_bits "$apt_install ../origin/build/lcd44780-dkms*.deb"
add_kernel 6.1.0-1-2712
check 'packages: they install' inside "$apt_install ../origin/build/lcd44780-*.deb"
check 'packages: every part is in place' is_complete
check 'packages: a kernel that is neither running nor the newest has them too' has_modules 6.1.0-1-2712
check 'packages: a kernel without the modules gets them from DKMS' upgrade_kernel
check 'packages: make install keeps off them' fails_with 'apt purge' inside 'sudo make install'
make_broken_package
check 'packages: an upgrade that does not build fails' \
	fails_with 'do not build' inside 'sudo dpkg -i ../broken.deb'
check 'packages: the old modules stay' has_modules "$kernel"
check 'packages: they are purged' inside "sudo apt-get -qy purge 'lcd44780-*'; sudo groupdel lcd"
check 'packages: from that other kernel too' test ! -e "$root/lib/modules/6.1.0-1-2712/updates/dkms/lcd44780.ko"
rm -r "$root/lib/modules/6.1.0-1-2712"
check 'packages: nothing is left but the group' diff "$work/before" <(inventory)

new_system
check 'clone: without sudo it says so' fails_with 'run it with sudo' inside 'make install'
check 'clone: a 32-bit system on a 64-bit kernel is refused' refuses_32_bits 'sudo make install'
mkdir -p "$root/lib/modules/7.9.0-own/kernel"
pretend uname -r 7.9.0-own
check 'clone: so is a kernel whose headers cannot be had' refuses 'its headers' 'sudo make install'
rm -r "$root/lib/modules/7.9.0-own"
pretend uname -r $running
mv "$root"/var/cache/apt/archives{,.away}
check 'clone: when apt fails it names the packages' \
	fails_with "then try again: $lacking\$" inside 'sudo make install'
rm -rf "$root/var/cache/apt/archives"
mv "$root"/var/cache/apt/archives{.away,}

check 'clone: sudo make install' make_install
check 'clone: it ends by offering lcdctl setup' grep 'sudo lcdctl setup' <(tail -n 1 "$work/install.log")
check 'clone: every part is in place' is_complete
check_equal 'clone: root leaves no file in it' '' "$(inside 'find . ! -user pi')"
has_history=true
git -C "$TOP" cat-file -e "${releases[1.1.0]}" 2>/dev/null || has_history=false
! $has_history || bring_release 1.1.0
boot clone

# From here on with trixie's DKMS, which is stricter about its tree.
cp "$newer_dkms" "$root/usr/local/sbin"
echo broken >>"$root/home/pi/lcd44780/driver/Kbuild"
check 'clone: an upgrade that does not build changes nothing' \
	refuses 'do not build' 'sudo make install VERSION=99'
inside 'git checkout -q .'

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
rm "$root/usr/local/sbin/dkms"
check 'clone: nothing is left' diff "$work/before" <(inventory)

if $has_history; then
	bring_release 1.0.0
	mkdir "$root/etc/lcd44780"
	echo 'dtoverlay=lcd44780-i2c,addr=0x3f' >"$root/boot/firmware/config.txt"
	upgrade_from 1.0.0
	purge_upgraded 1.0.0
fi

# The last boot saved these displays, with the lcdctl of 1.1.0 if it was there.
cp -r "$work/saved" "$root/etc/lcd44780"
if $has_history; then
	printf '%s\n' '# lcdctl setup: start of display3 (format 1)' '[all]' \
		dtoverlay=lcd44780-i2c,aip31068,sn3193 dtoverlay= \
		'# lcdctl setup: end of display3 (format 1)' >>"$root/boot/firmware/config.txt"
	upgrade_from 1.1.0
	rm -r "$root/home/pi/1.1.0"
	# The guest is a PC.
	: >"$root/boot/firmware/config.txt"
else
	echo 'ok - upgrading # SKIP the old packages are built from the history in git'
	check 'packages: they install again' \
		inside "$apt_install ../origin/build/lcd44780-*.deb; sudo usermod -aG lcd pi"
fi
boot packages
! $has_history || purge_upgraded 1.1.0
end_of_checks
