# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcdctl. Commands, options and their choices come from its --help.

# _lcdctl_help SED-SCRIPT
_lcdctl_help()
{
	"$program" ${command:+"$command"} --help 2>/dev/null | sed -nE "$1"
}

# _lcdctl_choices ADDRESS: the words of each one|two|three in those lines of the help.
_lcdctl_choices()
{
	_lcdctl_help "$1p" | grep -oE '[a-z0-9.]+( ?\| ?[a-z0-9.]+)+' | tr '|' ' '
}

_lcdctl()
{
	local program=$1 current=$2 previous=$3 command='' words='' option='' i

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

	# The line of the help for the last word, if that is an option which takes a value.
	if [[ $previous =~ ^-[-a-zA-Z]+$ ]]; then
		option="/^  ($previous, --[a-z-]+|(-., |    )$previous) [^ ]/"
		[ -n "$(_lcdctl_help "${option}p")" ] || option=
	fi

	case $previous:$option:$command:$current in
	-d:* | --device:*) words=$(compgen -G '/dev/lcd*') ;;
	-e:* | --encoding:*) words='UTF-8 UTF-16 ISO-8859-1 ISO-8859-15 CP1252' ;;
	-f:* | --file:*)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	--type:*) words=$(_lcdctl_help '/^Types/,/^.man/s/^  ([a-z0-9][^ ]*) .*/\1/p') ;;
	"$previous:/"*) words=$(_lcdctl_choices "$option") ;;
	*:-*) words=$(_lcdctl_help 's/^  (-., |    )(--[a-z-]+).*/\2/p') ;;
	"$previous:::"*) words=$(_lcdctl_help 's/^  ([a-z]+) .*/\1/p') ;;
	*::bridge:*) words=$(compgen -d -- "$current") ;;
	*::glyph:*) words='0 1 2 3 4 5 6 7' ;;
	*::watch:*) words=$(compgen -c -- "$current") ;;
	*::mode:*)
		if [[ ${COMP_WORDS[COMP_CWORD]} == = || $3 == = ]]; then
			words='on off'
		else
			compopt -o nospace 2>/dev/null
			words=$(_lcdctl_help 's/^  ([a-z-]+)$/\1=/p')
		fi
		;;
	*) words=$(_lcdctl_choices 1,2) ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _lcdctl lcdctl
