#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What needs no display: installing, the command line, the man page and completion.
set -euo pipefail
. "$(dirname "$0")/../devicetree/overlays.sh"

need make gcc libc6-dev pkg-config libfribidi-dev libgpiod-dev libi2c-dev ncurses-bin groff-base \
	systemd
stage=$BUILD/lcdctl-host/stage
lcdctl=$stage/usr/local/bin/lcdctl
page=$stage/usr/local/share/man/man1/lcdctl.1

make_staged()
{
	make -s -j"$JOBS" -C "$TOP" LCD44780_BUILD="${stage%/*}" DESTDIR="$stage" \
		CFLAGS='-O2 -Werror -D_FORTIFY_SOURCE=2' "$@"
}

# misuse TEXT ARG...
misuse()
{
	local output status=0

	output=$("$lcdctl" "${@:2}" 2>&1 >/dev/null) || status=$?
	check_equal "lcdctl ${*:2} is explained" "2 $1" "$status $(grep -oF -e "$1" <<<"$output")"
}

# The commands and options that --help has and the man page or the list of commands lacks.
undocumented()
{
	local text command word

	text=$(groff -man -Tascii -P-cbou -rLL=500n "$page")
	for command in $("$lcdctl" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p'); do
		grep -q "^       $command\>" <<<"$text" || echo "$command"
		grep -q "^|.* \`$command\`" "$TOP/Documentation/clients.md" || echo "$command"
		[ "$command" != setup ] || continue
		for word in $("$lcdctl" "$command" --help | grep -oP '^  (-., |    )--[a-z]*' |
			      tr -d ' '); do
			grep -qF -e "${word/,/, }" <<<"$text" || echo "$word"
		done
	done
}

# Each parameter of the overlays, with the bytes of its rules.
overrides()
{
	local overlay name

	for overlay in "$DTS"/lcd44780*.dtbo; do
		for name in $(fdtget -p "$overlay" /__overrides__); do
			echo "$name $(printf %b "$(fdtget -tbx "$overlay" /__overrides__ "$name" |
					       sed -E 's/([0-9a-f]+) ?/\\x\1/g')" | tr -c ' -~' ' ')"
		done
	done
}

# Those of the overlays that setup lacks, and those of setup that no overlay has so.
unlike_the_overlays()
{
	local all name property

	all=$(overrides)
	cut -d' ' -f1 <<<"$all" | sort -u | while read -r name; do
		[[ $("$lcdctl" setup --dry-run --set "$name" --add --undo 2>&1) != *'must name'* ]] ||
			echo "$name"
	done
	while read -r name property; do
		grep -q "^$name .* $property\([:? ]\)" <<<"$all" || echo "$name:$property"
	done < <(sed -nE 's/^\t\{ "([a-z0-9_]+)", "([^"]+)".*/\1 \2/p' \
		 "$TOP/userspace/lcdctl/hardware/parameters.c")
	for name in $("$lcdctl" setup --help | sed -nE 's/^Backlight chips: none//p'); do
		grep -q "^$name .*backlight-chip=$name " <<<"$all" || echo "$name"
	done
}

# completes WORDS EXPECTED: the last word is the one being typed, "." if it is empty.
completes()
{
	local COMP_WORDS COMP_CWORD COMPREPLY=()

	read -ra COMP_WORDS <<<"lcdctl $1"
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	COMP_WORDS[-1]=${COMP_WORDS[-1]%.}
	(
		set +e
		_lcdctl "$lcdctl" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
		check_equal "completion of '$1'" "$2" "${COMPREPLY[*]}"
	)
}

rm -rf "$stage"
make_staged install-userspace

check_equal --version "lcdctl $(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog")" \
	"$("$lcdctl" --version)"
misuse 'give a command'
misuse "no command 'prnit'" prnit
misuse "unrecognized option '--colour'" print --colour
misuse "unrecognized option '--align'" bar --align left
misuse "left, center or right, not 'top'" print --align=top
misuse "whole number from 0 up, not '1x'" print -r 1x
misuse "--width must be a whole number from 1 up" --row 1 -w0 print
misuse 'leave out --device' -d 1 doctor
misuse "'now' is one argument too many" clear now
check_equal 'a full disk is an error' 1 "$("$lcdctl" --help 2>&- >/dev/full || echo $?)"

check_equal 'the man page is well formed' '' "$(groff -man -ww -z "$page" 2>&1)"
check_equal 'the manual has every command and option' '' "$(undocumented)"

overlays_new lcdctl-host
check_equal "setup knows the overlays' parameters, but for a bus that it cannot find again" \
	spi-path "$(unlike_the_overlays)"

# shellcheck source=../../userspace/lcdctl/completion.bash
. "$stage/usr/local/share/bash-completion/completions/lcdctl"
completes b 'bar big backlight bridge'
completes '-d 1 sh' 'shift show'
completes '--device = 1 shift .' 'left right reset'
completes 'print --w' '--width --wrap'
completes 'print --align = c' center
completes 'show -S b' 'blocks braille'
completes 'print --row .' ''
completes 'cursor 0 0 b' 'block both'
completes 'backlight .' 'on off'
completes 'backlight --i' --idle
completes 'backlight --for .' ''
completes 'marquee --s' '--speed --still'
completes 'setup --type hc' hc595
completes 'mode w' 'wrap= wide='
completes 'mode wrap = o' 'on off'

# The unit names the daemon's place, so it is checked as if that were here.
sed "s|/usr/local/bin|${stage%/*}/userspace|" "$stage"/usr/local/share/doc/*/examples/*.service \
	>"${stage%/*}/lcd-status.service"
check_equal 'systemd accepts the unit' '' \
	"$(systemd-analyze verify "${stage%/*}/lcd-status.service" 2>&1 | grep lcd-status)"

for prefix in /usr/local /usr; do
	make_staged PREFIX=$prefix install-userspace
	entry=$(cd "$stage" && find . -path '*/terminfo/l/lcd44780')
	entry=${entry#.}
	check "ncurses looks where PREFIX=$prefix puts the entry" \
		grep -qxF "${entry%/l/*}" <(env -u TERMINFO -u TERMINFO_DIRS infocmp -D)
	make_staged PREFIX=$prefix uninstall-userspace
	check_equal "uninstall leaves nothing of PREFIX=$prefix" '' \
		"$(find "$stage" ! -type d -o -name '*lcd*' -path "$stage/*")"
done
end_of_checks
