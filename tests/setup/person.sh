# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Answers the question in $1 as someone would who looks at the simulated glass. What the glass
# cannot tell is in $ANSWERS, as lines of "part of a question=answer".
# shellcheck source=../harness/panel.sh
. /tests/panel.sh >/dev/null
PANEL=${LOOK_AT:-$PANEL}

yes_if()
{
	if "$@"; then echo y; else echo n; fi
}

rows()
{
	sed -n 's/^│\(.*\)│$/\1/p' "$PANEL/glass"
}

rows_run_to_their_ends()
{
	rows | awk '$0 !~ "^" NR "-*>$" { wrong = 1 } END { exit wrong }'
}

all_dots_are_on()
{
	! rows | sed 's/₀//g' | grep -q . && [ "$(glyph_rows 0)" = '1f 1f 1f 1f 1f 1f 1f 1f' ]
}

while IFS= read -r line; do
	case $1 in
	*"${line%%=*}"*)
		[ -n "$line" ] || continue
		printf '%b\n' "${line#*=}"
		exit
		;;
	esac
done <<EOF
${ANSWERS:-}
EOF

case $1 in
*'backlight on'*) yes_if [ "$(state backlight)" = 1 ] ;;
*'backlight gone out'*) yes_if [ "$(state backlight)" = 0 ] ;;
*'begin with'*) yes_if glass_is '...4...8*' ;;
*'ends the top row'*) rows | sed -n '1s/.*\.//p' ;;
*'How many rows'*) rows | wc -l ;;
*'each row run'* | *'> in the last cell'*) yes_if rows_run_to_their_ends ;;
*'every dot'*) yes_if all_dots_are_on ;;
*'top row show'*) wanted=${1#*show }; yes_if glass_is "${wanted%%\?*}*" ;;
*'Type its first'*) rows | sed -n '1{s/▒\|₀\|₁\|₂\|₃\|₄\|₅\|₆\|₇/?/g; s/^ *$//; s/^\(.\{8\}\).*/\1/; p}' ;;
# This person's glass is faint until the contrast is 40.
*'Contrast is'*) [ "$(state contrast)" -ge 40 ] && echo || echo + ;;
*) echo ;;
esac
