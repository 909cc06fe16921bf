#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# "make demo": its picture against the simulator and the README, and its shell in tmux.
set -euo pipefail
. "$(dirname "$0")/../harness/common.sh"
. "$TOP/tests/harness/tap.sh"
export LC_ALL=C.UTF-8

# The picture in a text, frame and all.
picture()
{
	sed -n '/^┌─ lcd0/,/^└/p'
}

# The lit dots of a braille picture, as "ROW COLUMN Y X" lines.
picture_dots()
{
	local x_of=(0 0 0 1 1 1 0 1) y_of=(0 1 2 0 1 2 3 3) line n=0 i bit code

	while IFS= read -r line; do
		line=${line:2:-2}
		for ((i = 0; i < ${#line}; i++)); do
			printf -v code %d "'${line:i:1}"
			for bit in {0..7}; do
				(((code - 0x2800) >> bit & 1)) || continue
				echo $((n / 3)) $((i / 3)) $((n % 3 * 4 + y_of[bit])) $((i % 3 * 2 + x_of[bit]))
			done
		done
		n=$((n + 1))
	done < <(grep '^│')
}

# The eight rows that the font draws for a code of ROM A00, in # and dots.
rom_rows()
{
	local char strip

	case $1 in
	df) char=° ;;
	ff) char=█ ;;
	*) printf -v char %b "\\x$1" ;;
	esac
	while IFS= read -r strip; do
		strip=${strip#*L\"}
		strip=${strip%\", \{}
		strip=${strip//\\/}
		[[ $strip == *"$char"* ]] || continue
		strip=${strip%%"$char"*}
		head -n 8 | tr -d '\t"' | cut -c $((${#strip} * 6 + 1))-$((${#strip} * 6 + 5))
		return
	done < <(grep -A 8 '{ L"' "$TOP/userspace/lcdctl/picture/font.c")
	# The driver's patterns supply the rest.
	grep -hF "/* $char */" "$TOP"/driver/text/pattern-*.c | grep -oE '[_X]{5}' | tr _X '.#'
}

# The dots that the simulator's cells and CGRAM call for, in the same form.
glass_dots()
{
	local cells cgram rows i x y

	read -ra cells < <(sed -n 's/^cells: //p' "$1")
	read -ra cgram < <(sed -n 's/^cgram: //p' "$1")
	for i in "${!cells[@]}"; do
		if ((0x${cells[i]} < 8)); then
			rows=("${cgram[@]:0x${cells[i]} * 8:8}")
			rows=("${rows[@]/#/0x}")
		else
			mapfile -t rows < <(rom_rows "${cells[i]}" | tr '.#' 01 | sed 's/^/2#/')
		fi
		for y in {0..7}; do
			for x in {0..4}; do
				((!(rows[y] >> (4 - x) & 1))) || echo $((i / 16)) $((i % 16)) "$y" "$x"
			done
		done
	done
}

# The same for an SVG, where a dot is a square in a path.
svg_dots()
{
	xmllint --xpath '//*[local-name() = "g"]/*/@d' "$1" | grep -o 'M[0-9]* [0-9]*' |
		awk '{ x = (substr($1, 2) - 24) / 6; y = ($2 - 24) / 6
		       print int(y / 9), int(x / 6), y % 9, x % 6 }'
}

need libxml2-utils tmux
output=$("$TOP/tests/demo/run" </dev/null)
log=$BUILD/guests/demo/console.log
check 'the script reaches the glass' grep '^cells: 68 65 6c 6c 6f 2c 20 32 31 df 43 .* 00 ff' "$log"
check_equal 'the picture is the glass, dot for dot' "$(glass_dots "$log" | sort)" \
	"$(picture <<<"$output" | picture_dots | sort)"
check_equal 'and so is the SVG' "$(glass_dots "$log" | sort)" "$(svg_dots "$BUILD/demo.svg" | sort)"
check "the README's picture is the demo's" cmp "$BUILD/demo.svg" "$TOP/Documentation/demo.svg"
check_equal 'and so are its commands' "$(sed -n '/show/d; s/^\$ //p' <<<"$output")" \
	"$(sed -n 's/^\$ //p' "$TOP/README.md")"

tmux=(tmux -u -f /dev/null -S "$BUILD/guests/demo.tmux")
trap '"${tmux[@]}" kill-server 2>/dev/null || true' EXIT

screen()
{
	"${tmux[@]}" capture-pane -p
}

# appears PATTERN [LINE]
appears()
{
	local deadline=$((SECONDS + 180))

	until screen | sed -n "${2:-}p" | grep -q -e "$1"; do
		((SECONDS < deadline)) || { screen; return 1; }
		sleep 0.2
	done
}

"${tmux[@]}" new-session -d -x 80 -y 24 "before=\$(stty -g); '$TOP/tests/demo/run'
	[ \$? = 0 ] && [ \$(stty -g) = \$before ] && seq 100 && echo restored; sleep 600"
check 'on a terminal it gives a shell' appears '^demo#'

# The top of "hello", as the picture above has it.
hello=$(picture <<<"$output" | sed -n 2p)
"${tmux[@]}" send-keys 'echo hello > /dev/lcd0; clear; seq 50; echo finished' Enter
check 'its output scrolls' appears '^finished'
check 'below the panel, which shows what was echoed' appears "^${hello:0:17}" 2

"${tmux[@]}" send-keys 'lcdctl print; echo ended' Enter
check 'lcdctl says when it reads the keyboard' appears 'Ctrl-D ends it'
"${tmux[@]}" send-keys C-d
check 'and one Ctrl-D ends that' appears '^ended'

"${tmux[@]}" send-keys exit Enter
check 'leaving the shell ends QEMU and restores the terminal' appears '^restored'
check_equal 'and the whole screen scrolls again' 79 "$(screen | head -n 1)"
end_of_checks
