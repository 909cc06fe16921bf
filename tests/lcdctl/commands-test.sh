# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: lcdctl's commands, judged by the simulated panel.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh

HEART='00 0a 1f 1f 0e 04 00 00'

reset()
{
	printf '\033c' >/dev/lcd0
	lcdctl glyph --release all
}

# refuses NAME STATUS TEXT ARG...: lcdctl explains, and the panel stays as it is.
refuses()
{
	local name="$1" status="$2" text="$3" before

	shift 3
	before=$(state glass_changes)
	check "$name" refused "$before" "$status" "$text" "$@"
}

refused()
{
	local before="$1" status="$2" text="$3"

	shift 3
	says "$status" "$text" lcdctl "$@" && [ "$(state glass_changes)" = "$before" ]
}

fields()
{
	lcdctl print hello world
	shows 'print joins its arguments' 'hello world|'
	lcdctl print --row 1 --align right 42
	shows 'print aligns right, and leaves the other row' 'hello world|              42'
	lcdctl print -a center mid
	shows 'print centres, and pads the row' '      mid|              42'
	lcdctl print -c 2 -w 5 abcdefgh
	shows 'print keeps within its field' '  abcdeid|              42'
	printf 'a \t\n' | lcdctl print -a right -c 8 -w 4
	lcdctl print -a right -c 12 'b '
	shows "a file's trailing blanks go, an argument's stay" '  abcdei   a  b|              42'
	lcdctl print -5
	shows 'a negative number is text' '-5|              42'
	lcdctl print -H 2 -- --help
	shows '--height blanks the rows left over' '--help|'
	lcdctl print --wrap 'the quick brown fox jumps'
	shows '--wrap breaks between words' 'the quick brown|fox jumps'
	lcdctl print --wrap 0123456789abcdefXYZ
	shows '--wrap breaks a word longer than the row' '0123456789abcdef|XYZ'
	yes | lcdctl print
	shows 'an endless pipe is read until the field is full' 'y|y'
	lcdctl print </dev/null
	shows 'empty input blanks one row' '|y'

	mkfifo /tmp/lines
	lcdctl print --height 2 </tmp/lines &
	exec 3>/tmp/lines
	printf 'first\nsec' >&3
	comes_to_show 'a line shows while the next is still to come' 'first|y'
	echo ond >&3
	wait $!
	shows 'and the next goes below it' 'first|second'
	exec 3>&-

	lcdctl print --follow </tmp/lines &
	exec 3>/tmp/lines
	echo 1 >&3
	comes_to_show '--follow shows a line while the pipe is open' '1|'
	printf 'two\nthree\n' >&3
	exec 3>&-
	wait $!
	shows '--follow scrolls' 'two|three'

	printf '%05000d' 0 >/tmp/long
	check 'a line that is too long is not cut in silence' \
		says 0 'line 1: only its first 4096' lcdctl print -r 0 -H 1 --wrap -f /tmp/long

	lcdctl clear --row 0
	shows 'clear --row' '|three'
	lcdctl clear --column 1 --width 3
	shows 'clear a field' '|t   e'
	refuses 'a row off the display' 2 'the most is 1' print --row 2 x
	refuses 'a width off the display' 2 'the most is 6' print -c 10 -w 7 x
	refuses 'a missing file' 1 'cannot open /none: No such file' print --file /none
	refuses 'a file and arguments' 2 'not both' print --file /job x
	lcdctl clear
	shows clear '|'
}

# reads NAME BYTES [OPTION...]: BYTES, a printf format, must come out as "21°ä" over "b c".
reads()
{
	local name="$1" format="$2"

	shift 2
	printf '\f' >/dev/lcd0
	# shellcheck disable=SC2059 # the bytes are escapes
	printf "$format" | lcdctl print "$@"
	check_equal "$name" '32 31 df e1 20, 21▒▒|b c' "$(bytes cells 0 5), $(glass)"
}

encodings()
{
	reads UTF-8 '21°ä\nb c\n'
	reads 'a BOM and CRLF' '\357\273\27721°ä\r\nb c\r\n'
	reads 'CR alone, and no last newline' '21°ä\rb c'
	reads 'a decomposed accent' '21°a\314\210\nb c'
	reads 'a tab, controls and zero-width characters' '2\a1\342\200\213°\177ä\0\nb\t\302\233c'
	reads UTF-16LE '\377\3762\0001\0\260\0\344\0\r\0\n\0b\0 \0c\0'
	reads UTF-16BE '\376\377\0002\0001\0\260\0\344\0\n\0b\0 \0c'
	reads 'UTF-16 without a BOM' '2\0001\0\260\0\344\0\n\0b\0 \0c\0'
	reads --encoding '21\260\344\nb c' --encoding CP1252
	LANG=C reads 'UTF-8 in the C locale' '21°ä\nb c'
	LANG=latin1 LOCPATH=/locales reads 'a Latin-1 locale' '21\260\344\nb c'

	printf 'ok\ncaf\351!\n' >/tmp/latin1
	check 'an invalid byte is reported' \
		says 1 '/tmp/latin1, line 2: byte 0xe9 is not UTF-8' lcdctl print -f /tmp/latin1
	shows 'and takes one cell' 'ok|caf?!'
	refuses 'an unknown encoding' 2 "'iconv -l'" print -e klingon x

	lcdctl print "$(printf 'a\033[2J\033[L-\f\bz')"
	check_equal 'escapes are neither shown nor carried out' 'az|caf?! 1' \
		"$(glass) $(state backlight)"
	lcdctl print "$(printf '\033[32mready\033[0m')"
	shows 'colours are dropped' 'ready|caf?!'
	printf '\033]0;tïtle\007a\033(B\033[m\017b\033]Rc\033]P0112233d\033[Lx1y1;e\033]8;;u\033\\f\033[3\nm' |
		lcdctl print
	shows 'and so is every other kind, up to the end of its line' 'abcdef|m'
}

settings()
{
	lcdctl print 'abcdef'
	lcdctl cursor 1 7 line
	check_equal 'cursor moves and shows' '1 1 7 1 0' \
		"$(state cursors cursor_row cursor_col cursor blink)"
	lcdctl cursor block
	lcdctl print --row 1 x
	check_equal 'print leaves the cursor alone' '1 7 0 1, 1 7 block' \
		"$(state cursor_row cursor_col cursor blink), $(lcdctl cursor)"
	refuses 'a cursor off the display' 2 'from 0 to 15' cursor 0 16 off

	lcdctl shift left 2
	check_equal 'shift left' 'cdef|, 2' "$(glass), $(lcdctl shift)"
	lcdctl shift right 3
	shows 'shift right' ' abcdef| x'
	lcdctl shift reset
	shows 'shift reset' 'abcdef|x'
	lcdctl shift left
	lcdctl home
	check_equal home 'abcdef|x 0 0' "$(glass) $(state cursor_row cursor_col)"
	lcdctl cursor off

	lcdctl backlight off
	check_equal 'backlight off' '0 off' "$(state backlight) $(lcdctl backlight)"
	lcdctl backlight on
	check_equal 'backlight on' '1 on' "$(state backlight) $(lcdctl backlight)"
	lcdctl backlight 0
	check_equal 'backlight 0 is off' 0 "$(state backlight)"
	lcdctl backlight 1
	check_equal 'backlight 1 is on' 1 "$(state backlight)"
	refuses 'a level for a switched backlight' 1 'does not dim' backlight 50%
	refuses 'contrast on an HD44780' 1 trimmer contrast 10

	lcdctl mode wrap=on display=off
	check_equal 'mode sets several' '0 wrap=on' "$(state display) $(lcdctl mode | grep wrap)"
	refuses 'one bad mode spoils all' 2 "or wide, not 'warp'" mode display=on warp=on
	lcdctl mode display=on wide=on
	lcdctl print --column 20 far
	lcdctl shift left 20
	shows 'print reaches the wide canvas' 'far|'

	reset
	lcdctl print mended
	echo 'instruction 0x01' >"$PANEL/control"
	lcdctl repair
	shows repair 'mended|'
}

# draws NAME ARG...: these arguments must load the heart into slot 2.
draws()
{
	local name="$1"

	shift
	lcdctl glyph 2 0000000000000000
	lcdctl glyph 2 "$@"
	check_equal "a glyph from $name" "$HEART" "$(glyph_rows 2)"
}

glyphs()
{
	printf '%s\n' ..... .#.#. '#####' '#####' .###. ..#.. ..... ..... >/tmp/heart
	draws 'ASCII art' --file /tmp/heart
	check_equal 'a glyph prints as it was drawn' "$(cat /tmp/heart)" "$(lcdctl glyph 2)"
	printf '\357\273\277_____\r\n_█_█_\r\nXXXXX\r\n*****\r\n-ooo-\r\n00100\r\n.....\r\n\r\n' >/tmp/art
	draws 'seven rows in other marks, with CRLF' --file /tmp/art
	draws hex 000a1f1f0e040000
	draws 'a C array' '{0x0, 0xA, 0x1F, 0b11111, B01110, 0x04, 0x0, 0x0}'
	printf '%s\n' 'byte heart[8] = {  // 5x8' B00000, B01010, B11111, B11111, B01110, B00100, \
		B00000, B00000 '};' >/tmp/sketch
	draws "a glyph editor's declaration" --file /tmp/sketch
	draws decimal 0 10 31 31 14 4 0 0
	lcdctl glyph 0 0 10 10 0 17 17 14 0
	check_equal 'decimal that could be hex' '00 0a 0a 00 11 11 0e 00' "$(glyph_rows 0)"
	draws 'a list in decimal' '[0, 10, 31, 31, 14, 4, 0, 0]'
	draws 'hex of one digit' 0 a 1f 1f e 4 0 0
	draws 'a call in Python' 'lcd.create_char(2, bytearray([0, 0b1010, 0x1f, 31, 14, 0b100, 0, 0]))'
	draws "Python's bytes" 'heart = b"\x00\x0a\x1f\x1f\x0e\x04\x00\x00"'
	cat >/tmp/script <<-'END'
	#!/usr/bin/python3
	lcd = CharLCD('PCF8574', 0x27)  # was (1, 2, 3, 4, 5, 6, 7)
	heart = (
	    0b00000, 0b01010,  # .#.#.
	    0b11111, 0b11111, 0b01110, 0b00100, 0b00000, 0b00000,  #the tip
	)
	END
	draws 'a Python script' --file /tmp/script
	cat >/tmp/sketch <<-'END'
	#include <LiquidCrystal.h>
	LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
	const uint8_t heart[] PROGMEM = { 0x0, 0xa, /* the lobes,
		then 2 rows */ 0x1f, 0x1f, 0xe, 0x4, 0x0 };
	void setup() { lcd.begin(16, 2); lcd.createChar(0, heart); }
	END
	draws 'an Arduino sketch' --file /tmp/sketch
	cat /tmp/script /tmp/sketch >/tmp/both
	refuses 'two glyphs in one file' 1 'several glyphs' glyph 2 --file /tmp/both
	sed 's/0xe/0xg/' /tmp/sketch >/tmp/slip
	refuses 'a slip in a sketch' 1 "line 4: '0xg' is no row" glyph 2 --file /tmp/slip
	check 'two digits throughout are hex, and it says so' \
		says 0 'taken as hex' lcdctl glyph 3 10 10 11 11 14 14 17 17
	lcdctl glyph 4 '[10, 10, 11, 11, 14, 14, 17, 17]'
	check_equal 'but decimal in a program' '10 10 11 11 14 14 17 17, 0a 0a 0b 0b 0e 0e 11 11' \
		"$(glyph_rows 3), $(glyph_rows 4)"
	lcdctl glyph 2 --row 1 --column 3
	shows 'a glyph goes in a cell' '|   ₂'
	lcdctl print "$(printf 'I \357\200\202 it')"
	shows 'and in text' 'I ₂ it|   ₂'

	refuses 'a row too wide' 1 "'31' is wider than five dots" glyph 2 00 10 31 31 14 04 00 00
	refuses 'a row of four marks' 1 "'.##.' is no row" glyph 2 "$HEART" .##.
	refuses 'too few rows' 1 '7 or 8 rows, not the 2' glyph 2 1f 1f
	refuses 'too many rows' 1 'not the 16' glyph 2 "$HEART $HEART"
	refuses 'slot 8' 2 'from 0 to 7' glyph 8 "$HEART"
	lcdctl glyph --release 2
	refuses 'a released slot is free' 1 'slot 2 is free' glyph 2
}

# The lit columns of dots in the first four cells of a row.
bar_dots()
{
	local code dots=0 row

	for code in $(bytes cells $(($1 * 16)) 4); do
		case $code in
		ff) row=0x1f ;;
		0?) row=0x$(bytes cgram $((0x$code * 8 + 3)) 1) ;;
		*) row=0 ;;
		esac
		while [ $((row & 0x10)) != 0 ]; do
			dots=$((dots + 1)) row=$((row << 1))
		done
	done
	echo $dots
}

bars()
{
	local amount seen='' slot

	lcdctl glyph 7 "$HEART"
	for amount in 0 5 10% 15 4/20 25 32.5 100 250 -3; do
		lcdctl bar --width 4 $amount
		seen="$seen $(bar_dots 0)"
	done
	check_equal 'a bar grows dot by dot' ' 0 1 2 3 4 5 7 20 20 0' "$seen"
	lcdctl bar -w 4 35
	printf '10\r\n\n65\n' | lcdctl bar -r 1 -w 4
	check_equal 'two bars, one from a pipe' '7 13' "$(bar_dots 0) $(bar_dots 1)"
	check_equal "bars spare the user's glyph" "$HEART" "$(glyph_rows 7)"
	printf '10\nN/A %0999d\nN/A\n90\n' 0 | lcdctl bar -w 4 2>/tmp/warnings
	check_equal 'a bar goes on past bad lines, with one short warning' '1 18 1' \
		"$? $(bar_dots 0) $(grep -cx '.*line 2.*\.\.\..\{1,50\}' /tmp/warnings)"
	check_equal '... and no other' 1 "$(wc -l </tmp/warnings)"
	refuses 'an amount that is none' 2 "'4,5' is no amount" bar 4,5
	refuses 'a division by zero' 2 'no amount' bar 1/0

	for slot in 0 1 2 3 4 5 6; do
		lcdctl glyph $slot "$HEART"
	done
	refuses 'a bar with no slot left' 1 --release bar 1
}

# The glass, with ^, _ or = for a glyph that has two rows of dots at its top, its bottom or both.
strokes()
{
	local text slot=0 mark

	text=$(glass)
	for mark in ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇; do
		case $(glyph_rows $slot) in
		'1f 1f 00 00 00 00 00 00') text=$(echo "$text" | sed "s/$mark/^/g") ;;
		'00 00 00 00 00 00 1f 1f') text=$(echo "$text" | sed "s/$mark/_/g") ;;
		'1f 1f 00 00 00 00 1f 1f') text=$(echo "$text" | sed "s/$mark/=/g") ;;
		esac
		slot=$((slot + 1))
	done
	echo "$text"
}

big_digits()
{
	printf '\n12:30\n' | lcdctl big
	check_equal 'big digits' '^▒  ==▒▒^=▒ ▒^▒|_▒_ ▒__▒__▒ ▒_▒' "$(strokes)"
	check_equal 'show has dots for all of them' '' "$(lcdctl show --style ascii | tr -d '\n -~')"
	lcdctl big -a right -7.4°C
	check_equal 'a big temperature' '    __ ^^▒ ▒_▒▒|         ▒.  ▒ C' "$(strokes)"
	refuses 'big text that does not fit' 1 'needs 19 columns' big 12345
	refuses 'big text on the last row' 2 'two rows' big --row 1 1

	seq 20 25 | lcdctl bar
	lcdctl big 12
	lcdctl clear
	lcdctl print Łóźąęćśń
	check_equal 'bars and digits keep no slot once they are gone' 8 \
		"$(bytes cells 0 8 | xargs -n 1 | sort -u | grep -c '^0[0-7]')"
	lcdctl bar --row 1 --width 4 35
	lcdctl print Łóźąęćśńż
	check_equal 'and a bar is exact, however much the text needs' 7 "$(bar_dots 1)"
}

marquee()
{
	lcdctl print --row 1 steady
	lcdctl marquee 'a text that is longer than the row' &
	comes_to_show 'a marquee moves its row and no other' 'is longer than t|steady'
	kill $!

	lcdctl marquee --still -a right 'sixteen letters.'
	shows '--still ends at once with a text that fits' 'sixteen letters.|steady'
	lcdctl marquee --still 'seventeen letters' &
	comes_to_show 'and moves one that does not' 'letters   sevent|steady'
	kill $!

	lcdctl marquee --follow -s 5 </tmp/lines &
	exec 3>/tmp/lines
	echo short >&3
	sleep 2
	shows '--follow keeps a short line still' 'short|steady'
	printf 'a text that is longer than the row\r\nnext' >&3
	comes_to_show 'scrolls a long one, with half of the next read' 'is longer than t|steady'
	echo ' one' >&3
	comes_to_show 'and replaces it' 'next one|steady'
	check 'a line that is repeated does not start again' eventually repeats_until 'is longer*'
	echo >&3
	comes_to_show 'an empty line blanks the row' '|steady'
	echo 'the last line, a long one' >&3
	exec 3>&-
	wait $!
	check_equal 'it ends a round after its input' '0 the last line, a|steady' "$? $(glass)"
}

repeats_until()
{
	echo 'a text that is longer than the row' >&3
	glass_is "$1"
}

# lit_after SECONDS
lit_after()
{
	sleep "$1"
	state backlight
}

timers()
{
	lcdctl backlight off
	lcdctl backlight --for 4
	check_equal '--for lights at once' 1 "$(lit_after 3)"
	lcdctl backlight --for 3.5
	check_equal 'starts again, and goes out' '1 0' "$(lit_after 3) $(lit_after 2)"
	refuses '--for with off' 2 'cannot go with' backlight off --for 1
	refuses 'a time with a unit' 2 "seconds from 0.001 to 86400, not '5m'" backlight --for 5m

	lcdctl backlight on --idle 2
	check_equal '--idle puts it out' '1 0' "$(lit_after 1) $(lit_after 2)"
	lcdctl print news
	check_equal 'and new text lights it' 1 "$(lit_after 1)"
	check 'info has the time' says 0 '"backlight_idle_ms": 2000' lcdctl info --json
	lcdctl backlight off
	lcdctl backlight --idle 0
	lcdctl print more
	check_equal '--idle alone leaves the switch as it is' 0 "$(lit_after 1)"
	lcdctl backlight on
	check_equal '--idle 0 is never' 1 "$(lit_after 5)"
}

without_sysfs()
{
	mkdir -p /tmp/jail/dev
	cp -a /dev/lcd0 /tmp/jail/dev
	cp -a /lib /usr/local/bin/lcdctl /tmp/jail
	cp -a /usr/lib/*-gnu/*.so* /tmp/jail/lib/*-gnu/
	chroot /tmp/jail /lcdctl print jailed
	chroot /tmp/jail /lcdctl -d 0 print -r 1 too
	shows 'a chroot needs only the node' 'jailed|too'
	check_equal 'and info makes nothing up' '"status": "unknown", "repairs": null,' \
		"$(chroot /tmp/jail /lcdctl info -j | grep -oE '"(status|repairs)".*' | paste -sd ' ')"
}

# resave HOW: the standard input, as some editor would save it.
resave()
{
	case $1 in
	crlf) sed 's/$/\r/' ;;
	cr) tr '\n' '\r' ;;
	bom) printf '\357\273\277' && cat ;;
	utf-16) printf '\377\376' && sed 's/./&@/g; s/$/\r@~@/' | tr -d '\n' | tr '@~' '\0\n' ;;
	tabs) tr ' ' '\t' ;;
	trailing-blanks) sed 's/$/ \t /' ;;
	no-last-newline) head -c -1 ;;
	empty-lines) sed 's/^/\n/; s/$/\n \r/' ;;
	esac
}

# reads_as_saved TEXT RESULT-COMMAND EXPECTED ARG...: TEXT is a printf format.
reads_as_saved()
{
	local text="$1" result="$2" expected="$3" wrong='' how

	shift 3
	for how in crlf cr bom utf-16 tabs trailing-blanks no-last-newline empty-lines; do
		# There an empty line means an empty row.
		case $how:$* in empty-lines:print* | empty-lines:*--follow*) continue ;; esac
		reset
		# shellcheck disable=SC2059 # the text has escapes
		printf "$text" | resave $how >/tmp/saved
		[ "$(lcdctl "$@" </tmp/saved 2>&1 && $result)" = "$expected" ] || wrong="$wrong $how"
	done
	check_equal "$* reads a file however it was saved" '' "$wrong"
}

saved_files()
{
	reads_as_saved 'a b\ncd\n' glass ' a b|  cd' print -a right -w 4
	reads_as_saved 'a b\ncd\n' glass '  a b cd|' marquee --still -a right -w 8
	reads_as_saved 'a b\ncd\n' glass '  cd|' marquee --follow -a right -w 4
	reads_as_saved '10\n7 / 20\n' 'bar_dots 0' 7 bar -w 4
	reads_as_saved '1 C\n' strokes ' ^▒| _▒_ C' big -a right -w 6
	reads_as_saved '.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n' 'glyph_rows 0' "$HEART" \
		glyph 0 -f -
	reads_as_saved 'h = [0, 10, 31, # top\n 31, 14, 4, 0, 0]\n' 'glyph_rows 1' "$HEART" glyph 1 -f -
}

chart()
{
	check 'rom says how A02 would look' says 0 'E0 àáâãäåæç' lcdctl rom
	check_equal 'and charts raw codes' 'E0 ▒▒▒▒▒▒▒▒|80 ▒▒▒▒▒▒▒▒ e0 e1, 86 87' \
		"$(glass) $(bytes cells 3 2), $(bytes cells 25 2)"
	lcdctl rom --all d8 >/dev/null
	check_equal 'rom --all ends with the last code' 'F8 ▒▒▒▒▒▒▒▒| ff' "$(glass) $(bytes cells 10 1)"
}

# The first cells of the first row, as "show" draws them in ASCII.
first_cells()
{
	lcdctl show --style ascii | sed -n "2,$(($2 + 1))p" | cut -c 3-$(($1 * 6 + 1))
}

pictures()
{
	lcdctl glyph 0 "$HEART"
	printf '\033[LF' >/dev/lcd0
	check_equal 'on two lines, a glyph has eight rows even if the tall font is asked for' 8 \
		"$(lcdctl glyph 0 | wc -l)"
	printf '\033[Lf' >/dev/lcd0
	printf 'T\0\\\n\357\275\261 \345\206\206\033[1;4H\033[?25h' >/dev/lcd0
	check_equal 'show draws a letter, a glyph, a pattern and the cursor' \
		"##### ..... ..... .....
..#.. .#.#. #.... .....
..#.. ##### .#... .....
..#.. ##### ..#.. .....
..#.. .###. ...#. .....
..#.. ..#.. ....# .....
..#.. ..... ..... .....
..... ..... ..... #####" "$(first_cells 4 8)"
	check 'show in blocks' says 0 '│ ▀▀█▀▀  ▄ ▄  ▄  ' lcdctl show --style blocks
	check 'a character with no dots appears as itself' says 0 '⠀ｱ⠀⠀⠀⠀⠀円⠀' lcdctl show
	check_equal 'show as text' "$(printf '%s%13s\n%s%13s' "T▒\\" '' 'ｱ 円' '')" \
		"$(lcdctl show --style text)"
	lcdctl mode display=off
	check_equal 'show draws no dot of a display that is off' '0 1' \
		"$(first_cells 4 8 | grep -c '#') $(lcdctl show | grep -c 'display off')"
}

large_panels()
{
	check_equal 'a 40x4 is drawn in two parts within 80 columns' '2 64' \
		"$(lcdctl show | grep -c ┌) $(lcdctl show | tail -n 1 | sed 's/[^─└┘]//g' |
					      awk '{ print length($0) / 3 }')"
	seq 4 | lcdctl --device 1 print --align right
	PANEL=$SIMULATOR/panel1 shows '--device picks a display' \
		"$(printf '%40s|%40s|%40s|%40s' 1 2 3 4)"
	shows 'and the first stays blank' '|||'
	LCDCTL_DEVICE=lcd1 lcdctl clear
	PANEL=$SIMULATOR/panel1 shows 'so does LCDCTL_DEVICE' '|||'
	refuses 'a display that is not there' 1 "no display 'lcd7'" -d lcd7 clear
	refuses 'a file that is no display' 1 'not an lcd44780 display' -d /dev/null clear

	echo 'absent 0' >"$PANEL/control"
	check 'a panel that has gone is reported' says 1 'does not answer; check' lcdctl print x
	echo 'absent 1' >"$PANEL/control"
	check 'behind pull-ups it may only have its R/W grounded, so a write succeeds' lcdctl print y
	check '... and doctor reports it' says 1 'is unplugged, or its R/W' lcdctl doctor
}

# outlives_an_outage GLASS FIRST SECOND COMMAND...: it reads FIRST twice with the panel away.
outlives_an_outage()
{
	local glass="$1" first="$2" second="$3" status=0

	shift 3
	echo present >"$PANEL/control"
	reset
	"$@" </tmp/lines 2>/tmp/warnings &
	exec 3>/tmp/lines
	echo 'absent 0' >"$PANEL/control"
	printf '%s\n' "$first" "$first" >&3
	sleep 2
	echo present >"$PANEL/control"
	sleep 1
	echo "$second" >&3
	exec 3>&-
	wait $! || status=$?
	check_equal "$1 $2 warns once of an outage, and goes on" "$glass 1 0" \
		"$(glass) $(grep -c 'does not answer' /tmp/warnings) $status"
}

streams()
{
	outlives_an_outage 'away|back' away back lcdctl print --follow -H 2
	outlives_an_outage '▒▒|' 33 100 lcdctl bar -w 2
	outlives_an_outage 'hi|' '' '' lcdctl marquee -w 2 -s 1 -n 1 hi

	lcdctl marquee -s 20 round 2>/tmp/warnings &
	sleep 1
	echo lcd44780-gpio.0 >/sys/bus/platform/drivers/lcd44780-gpio/unbind
	wait $!
	check_equal 'only the removal of the display ends a stream' '1 1' \
		"$? $(grep -c 'was removed' /tmp/warnings)"
}

tall_font()
{
	lcdctl mode tall-font=on
	lcdctl glyph 2 -c 0 0102040810080402011f15
	check_equal 'a tall glyph' '01 02 04 08 10 08 04 02 01 1f 15' "$(bytes cgram 16 11)"
	check_equal 'is drawn eleven rows high' '#.#.#' "$(first_cells 1 11 | tail -n 1)"
	refuses 'the tall font has no odd slot' 2 '0, 2, 4 and 6' glyph 1 0102040810080402011f15
	lcdctl bar -c 1 -w 1 40
	check_equal 'a bar takes an even slot there' '18 18' \
		"$(bytes cgram $(((0x$(bytes cells 1 1) & 6) * 8 + 3)) 2)"
}

set +e
use_panel
for part in fields encodings settings glyphs bars big_digits marquee timers saved_files \
	    without_sysfs chart pictures; do
	reset
	$part
done
check_equal 'no bus rule was broken' 0 "$(state violations)"
check 'info gives the size' says 0 'columns         16' lcdctl info

use_panel rows=4 columns=40 panels=2 readable=1
large_panels
use_panel readable=1
streams
use_panel rows=1 columns=8
tall_font
end_of_checks
