# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: what lcdctl makes of text that does not go one character to a cell.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh

# Hebrew is in bytes here, since an editor would reverse the lines.
SHIN=$(printf '\327\251') LAMED=$(printf '\327\234') VAV=$(printf '\327\225')
MEM=$(printf '\327\235')
SHALOM=$SHIN$LAMED$VAV$MEM
JOINER=$(printf '\342\200\215')

# The glass, with S, L, V or M for each glyph that has the dots of one of those letters.
hebrew()
{
	local text slot=0 mark letter

	text=$(glass)
	for mark in ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇; do
		case $(glyph_rows $slot) in
		'00 15 15 15 19 11 1e 00') letter=S ;;
		'10 1f 01 01 02 04 04 00') letter=L ;;
		'00 0c 04 04 04 04 04 00') letter=V ;;
		'00 1f 11 11 11 11 1f 00') letter=M ;;
		*) letter=$mark ;;
		esac
		text=$(echo "$text" | sed "s/$mark/$letter/g")
		slot=$((slot + 1))
	done
	echo "$text"
}

hebrew_is()
{
	[ "$(hebrew)" = "$1" ]
}

# prints NAME GLASS ARG...
prints()
{
	local name="$1" expected="$2"

	shift 2
	lcdctl clear
	lcdctl print "$@"
	check_equal "$name" "$expected" "$(hebrew)"
}

kana()
{
	lcdctl print ラズベリー
	check_equal 'voiced kana take two cells' 'd7 bd de cd de d8 b0' "$(bytes cells 0 7)"
	lcdctl print "$(printf 'ぱは\343\202\231ヴ')"
	check_equal 'hiragana too, however composed' 'ca df ca de b3 de' "$(bytes cells 0 6)"
	lcdctl print -a right ズ
	check_equal 'alignment counts both' '20 bd de' "$(bytes cells 13 3)"
}

spelling()
{
	prints 'ligatures and units are spelt out' 'fin 5km VIII lj|' 'ﬁn 5㎞ Ⅷ ǉ'
	prints 'a fraction keeps apart from its whole number' '1 5/8in 5/8|' '1⅝in ⅝'
	prints 'what has one cell keeps it' '"a-b" ▒▒ ?|' '«a—b» ß√ 中'
	prints '--ascii transliterates' 'Privet Kalimera|' --ascii 'Привет Καλημέρα'
	prints 'and leaves no sign to a slot' 'Lodz ss EUR > ?|' --ascii 'Łódź ß € ▶ 中'
	lcdctl marquee --ascii --count 1 --speed 100 мир
	shows 'in a marquee too' 'mir|'
}

# Its first window has few enough letters for the slots, and a later one has not.
steady_marquee()
{
	local pid

	lcdctl clear
	lcdctl marquee --speed 1 'кот, кот, кот, кот и щенок ждут, пьют чай' &
	pid=$!
	comes_to_show 'a marquee that will need capitals begins in them' 'KOT, KOT, KOT, K|'
	kill $pid
	wait
}

emoji()
{
	prints 'an emoji sequence takes one cell' 'a?b??c1d|' \
		"a👩🏽$JOINER🚀b🇩🇪🇫🇷c$(printf '1\357\270\217\342\203\243')d"
	prints 'a joiner between letters swallows none' 'ab?c|' "a${JOINER}b🐧${JOINER}c"
}

direction()
{
	local pid

	prints 'the first Hebrew letter is the rightmost' '            MVLS|' "$SHALOM"
	prints 'unless it is told otherwise' 'MVLS|' -a left "$SHALOM"
	prints 'each line has its own edge' '            MVLS|ab' "$SHALOM
ab"
	prints 'numbers and brackets read rightly' '       (12) MVLS|' "$SHALOM (12)"
	prints 'a Hebrew word in a Latin line' 'a MVLS b|' "a $SHALOM b"
	prints 'a cut row keeps the beginning' 'LS|' -w 2 "$SHALOM"
	prints 'a wrapped line starts on the top row' ' MVLS|ab LS' -w 5 --wrap \
		"$SHALOM $SHIN$LAMED ab"

	lcdctl clear
	lcdctl marquee --count 1 --speed 100 -w 6 "$SHALOM"
	check_equal 'a Hebrew marquee starts at the right edge' '  MVLS|' "$(hebrew)"
	lcdctl marquee --still -w 7 "$SHALOM"
	check_equal 'and stands there' '   MVLS|' "$(hebrew)"
	lcdctl clear
	lcdctl marquee --speed 1 -w 6 "$SHALOM" &
	pid=$!
	check 'and moves to the right' eventually hebrew_is '   MVL|'
	kill $pid
	wait $pid 2>/dev/null
}

charts()
{
	local chart

	chart=$(lcdctl rom)
	check_equal "no two of the chip's ROMs look alike" 4 \
		"$(echo "$chart" | head -n 12 | grep E0 | sort -u | wc -l)"
	check 'the European ROM is among them' says 0 'E0 βγδεζηθι' lcdctl rom
	check_equal "the other chips' follow" 9 "$(echo "$chart" | grep -c 'is really')"

	echo russian >/sys/class/lcd44780/lcd0/rom
	check_equal "a name that two chips share is taken as this chip's" \
		'russian (as configured)' "$(lcdctl rom | sed -n 10p)"
	lcdctl print ズ
	check_equal 'without kana in the ROM, no sound mark is added' '3f 20' "$(bytes cells 0 2)"
}

use_panel rows=2 columns=16
kana
spelling
steady_marquee
emoji
direction
charts
end_of_checks
