# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcdctl. Commands and options come from its --help.

_lcdctl()
{
	local current=$2 previous=$3 command='' words='' word i

	# Bash splits "wrap=on" and "--align=left" at the equals sign.
	if [ "$previous" = = ]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	fi
	[ "$current" != = ] || current=

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device | =) [ "${COMP_WORDS[i + 1]}" = = ] || ((++i)) ;;
		-*) ;;
		*)
			command=${COMP_WORDS[i]}
			break
			;;
		esac
	done

	case $previous in
	-d | --device) words=$(compgen -G '/dev/lcd*') ;;
	-a | --align) words='left center right' ;;
	-S | --style) words='auto blocks braille ascii text svg' ;;
	-e | --encoding) words='UTF-8 UTF-16 ISO-8859-1 ISO-8859-15 CP1252' ;;
	-[rcwHsn] | --row | --column | --width | --height | --speed | --count) ;;
	-f | --file)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	*)
		case $command:$current in
		setup:-*) words=$("$1" setup --help | sed -n 's/^  \(--[a-z-]*\).*/\1/p') ;;
		*:-*) words=$("$1" ${command:+"$command"} --help 2>/dev/null |
			      sed -n 's/^  -., \(--[a-z]*\).*/\1/p') ;;
		:*) words=$("$1" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p') ;;
		backlight:*) words='on off' ;;
		bridge:*) words=$(compgen -d -- "$current") ;;
		cursor:*) words='off line block both' ;;
		glyph:*) words='0 1 2 3 4 5 6 7' ;;
		shift:*) words='left right reset' ;;
		watch:*) words=$(compgen -c -- "$current") ;;
		mode:*)
			if [[ ${COMP_WORDS[COMP_CWORD]} == = || $3 == = ]]; then
				words='on off'
			else
				compopt -o nospace 2>/dev/null
				for word in display cursor blink backlight leftward autoshift \
					    tall-font one-line wrap scroll wide; do
					words+=" $word="
				done
			fi
			;;
		esac
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _lcdctl lcdctl
