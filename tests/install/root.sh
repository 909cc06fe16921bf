#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Make a small Debian system to install into, and print its path. It has a stock
# kernel that boots from a 9p share, systemd, and a user "pi" who may use sudo.
set -euo pipefail
shopt -s inherit_errexit
. "$(dirname "$0")/../harness/common.sh"

suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
# Downloaded but not installed: the tests see them being installed, with no network.
lacking=(dkms gcc linux-headers-amd64 device-tree-compiler libgpiod-dev libfribidi-dev
	 libi2c-dev pkgconf)

# Before any package: keep only the modules that the tests use. With thousands,
# each depmod of DKMS takes seconds, and an initramfs a minute.
trim()
{
	mkdir -p "$1"/etc/{dpkg/dpkg.cfg.d,initramfs-tools/conf.d}
	{
		echo 'path-exclude=/lib/modules/*.ko'
		printf 'path-include=/lib/modules/*/%s*.ko\n' 9p netfs fscache virtio \
			configfs i2c-dev led-class-multicolor
	} >"$1/etc/dpkg/dpkg.cfg.d/trim"
	printf '%s\n' MODULES=list COMPRESS=gzip >"$1/etc/initramfs-tools/conf.d/small"
	mkdir -p "$1/usr/share/initramfs-tools/modules.d"
	printf '%s\n' virtio_pci 9pnet_virtio 9p >"$1/usr/share/initramfs-tools/modules.d/9p"
}

# Runs inside the new system.
furnish()
{
	local compiler

	useradd --create-home pi
	useradd guest
	echo 'pi ALL=NOPASSWD: ALL' >/etc/sudoers.d/pi
	echo 'Defaults !fqdn' >/etc/sudoers.d/offline
	echo 'Acquire::Retries "0";' >/etc/apt/apt.conf.d/offline
	dpkg --purge dkms linux-headers-amd64

	# The same sources are compiled once for each way to install them.
	for compiler in /usr/lib/ccache/*gcc*; do
		ln -s /usr/bin/ccache "/usr/local/bin/${compiler##*/}"
	done
	mkdir /var/cache/ccache
	printf '%s\n' cache_dir=/var/cache/ccache max_size=200M >/etc/ccache.conf
	echo 'DPkg::Path "/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";' >/etc/apt/apt.conf.d/ccache
}

bootstrap()
{
	need mmdebstrap
	say "making a Debian system to install into"
	"$TOP/tests/harness/debian.sh" apt "$suite" amd64 apt-cache stats >/dev/null
	# shellcheck disable=SC2016 # mmdebstrap sets these for its hooks
	TRIM="$(declare -f trim)" FURNISH="$(declare -f furnish); furnish" \
		unshare --mount --pid --fork --mount-proc \
		mmdebstrap --quiet --variant=apt --skip=cleanup/apt \
		--include=acl,make,git,sudo,udev,systemd,ccache,libc6-dev,python3-minimal \
		--include=linux-image-amd64,linux-headers-amd64,dkms \
		--setup-hook='bash -ec "$TRIM; trim \"$1\""' \
		--customize-hook='chroot "$1" bash -ec "$FURNISH"' \
		--customize-hook='rm -f "$1"/var/cache/apt/archives/*.deb' \
		--customize-hook="APT_CONFIG=\$MMDEBSTRAP_APT_CONFIG apt-get -qq install -d ${lacking[*]}" \
		"$suite" "$dir/root" "$CACHE/apt/$suite-amd64/sources.list"
}

dir=$CACHE/system/$suite-$(digest <"$0")
cached "$dir" bootstrap
echo "$dir/root"
