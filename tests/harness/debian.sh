#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Unpack Debian packages of any suite and architecture into the cache, without
# touching this machine's dpkg, and print the directory that holds them.
#
#   debian.sh unpack  SUITE ARCH PACKAGE...   just these packages
#   debian.sh closure SUITE ARCH PACKAGE...   with all they depend on
#   debian.sh apt     SUITE ARCH TOOL ARG...  apt-get or apt-cache on that suite
set -euo pipefail
shopt -s inherit_errexit
. "$(dirname "$0")/common.sh"

action=$1 suite=$2 arch=$3
shift 3
state=$CACHE/apt/$suite-$arch

# mirror LABEL: where this machine's own sources find that archive.
mirror()
{
	# shellcheck disable=SC2016 # apt expands $(REPO_URI), not the shell
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

private_apt()
{
	"$1" -o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::status="$state/status" \
		-o Dir::State::extended_states="$state/extended_states" \
		-o Dir::Cache="$state/cache" -o Dir::Etc::SourceList="$state/sources.list" \
		-o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Etc::SourceParts=/dev/null -o Dir::Etc::PreferencesParts=/dev/null \
		-o Acquire::Languages=none -o Acquire::Retries=3 \
		-o APT::Sandbox::User="$(id -un)" -o Debug::NoLocking=1 "${@:2}"
}

fetch_index()
{
	local main security key=/usr/share/keyrings/debian-archive-keyring.gpg

	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	[ -n "$main" ] || die "apt knows no Debian mirror: run 'apt-get update' first"

	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	: >"$state/status"
	{
		echo "deb [signed-by=$key] $main $suite main"
		if [ -n "$security" ] && [[ $suite != *-backports ]]; then
			echo "deb [signed-by=$key] $security $suite-security main"
		fi
	} >"$state/sources.list"
	private_apt apt-get -qq --error-on=any update
}

# Mirrors drop superseded packages, so an old index names files that are gone.
refresh_index()
{
	find "$state/.complete" -mtime +0 -delete 2>/dev/null || true
	cached "$state" fetch_index
}

unpack()
{
	local deb packages=("$@")

	refresh_index
	if [ "$action" = closure ]; then
		mapfile -t packages < <(private_apt apt-get -s install --no-install-recommends "$@" |
					awk '$1 == "Inst" { print $2 }')
	fi
	say "fetching $* ($suite, $arch)"
	cd "$dir"
	private_apt apt-get -qq download "${packages[@]}"
	for deb in *.deb; do
		dpkg-deb -x "$deb" .
		rm "$deb"
	done
}

case $action in
apt)
	refresh_index
	private_apt "$@"
	;;
unpack | closure)
	dir=$CACHE/packages/$1-$(echo "$action $suite $arch $*" | digest)
	cached "$dir" unpack "$@"
	echo "$dir"
	;;
*)
	die "unknown action '$action'"
	;;
esac
