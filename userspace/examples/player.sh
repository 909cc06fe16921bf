#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Three loops share a 20x4: titles from standard input, a clock, and a bar for how full a disk is.
#
#   while mpc current --wait; do :; done | player.sh [DIRECTORY [IDLE-SECONDS]]
#
# Each keeps to its own rows, so none has to know of the others.

titles()
{
	while IFS= read -r title; do
		printf '♪ %s\n' "$title"
	done
}

clock()
{
	while lcdctl big --row 1 --align center "$(date +%H:%M)"; do
		sleep 1
	done
}

fullness()
{
	while share=$(df -P "$1" | awk 'NR == 2 { print $5 }') && echo "$share"; do
		sleep 1
	done
}

lcdctl clear || exit

# Only a change wakes the light: a new title, or the next minute. Drawing the same again does not.
# To light it for titles alone, put "lcdctl backlight --for 20" in their loop instead.
lcdctl backlight --idle "${2:-20}"

clock &
helpers=$!
fullness "${1:-/}" | lcdctl bar --row 3 &
helpers="$helpers $!"
trap 'kill $helpers; lcdctl backlight --idle 0' EXIT
trap exit HUP INT TERM

# A long title comes to rest after two rounds, so that the light can go out.
titles | lcdctl marquee --row 0 --follow --count 2
