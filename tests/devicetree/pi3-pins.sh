# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A 16x2 HD44780 on the default pins of an emulated Pi, fed from QEMU's trace of
# register writes. It knows nothing of time: the simulator's suites check that.

PIN_RS=20 PIN_E=21 PINS_DATA=(6 13 19 26)

# The state after power-on. DB0 to DB3 are open, and the chip pulls them high.
eight_bits=1 pending='' address=0 in_cgram=0 step=1 two_lines=0 display_on=0 ddram=()
# The GPIOs that are high, that have ever been high, and that are outputs, as masks.
levels=0 ever_high=0 outputs=0

instruction()
{
	if (($1 & 0x80)); then
		address=$(($1 & 0x7f)) in_cgram=0
	elif (($1 & 0x40)); then
		in_cgram=1
	elif (($1 & 0x20)); then
		eight_bits=$(($1 >> 4 & 1)) two_lines=$(($1 >> 3 & 1))
	elif (($1 & 0x10)); then
		die "the text needs no shift, but got $1"
	elif (($1 & 0x08)); then
		display_on=$(($1 >> 2 & 1))
	elif (($1 & 0x04)); then
		step=$(($1 & 2 ? 1 : -1))
	elif (($1 & 0x02)); then
		address=0 in_cgram=0
	elif (($1 & 0x01)); then
		address=0 in_cgram=0 step=1 ddram=()
	fi
}

execute()
{
	if ((!(levels >> PIN_RS & 1))); then
		instruction "$1"
	elif ((!in_cgram)); then
		ddram[address]=$1
		address=$(((address + step) & 0x7f))
		((!two_lines || (address & 0x3f) != 0x28)) || address=$((address & 0x40 ^ 0x40))
	fi
}

falling_edge()
{
	local nibble=0 bit

	for bit in 0 1 2 3; do
		nibble=$((nibble | (levels >> PINS_DATA[bit] & 1) << bit))
	done
	if ((eight_bits)); then
		execute $((nibble << 4 | 0xf))
	elif [ -z "$pending" ]; then
		pending=$nibble
	else
		execute $((pending << 4 | nibble))
		pending=
	fi
}

# select_functions REGISTER VALUE: three bits for each of ten GPIOs, 1 for an output.
select_functions()
{
	local i pin

	for i in {0..9}; do
		pin=$(($1 * 10 + i))
		outputs=$((outputs & ~(1 << pin) | (($2 >> 3 * i & 7) == 1) << pin))
	done
}

# panel_replay TRACE
panel_replay()
{
	local register value

	while read -r register value; do
		case $((register & 0xff)) in
		0 | 4 | 8)
			select_functions $(((register & 0xff) / 4)) "$value"
			;;
		$((0x1c)))
			levels=$((levels | value)) ever_high=$((ever_high | value))
			;;
		$((0x28)))
			((!((levels & value & outputs) >> PIN_E & 1))) || falling_edge
			levels=$((levels & ~value))
			;;
		esac
	done < <(sed -n "s/.* addr \(\S*\) value \(\S*\) .*'bcm2835_gpio'.*/\1 \2/p" "$1")
}

panel_text()
{
	local row cell code

	((display_on && two_lines)) || die "the display is off, or has one line"
	for row in 0 0x40; do
		for cell in {0..15}; do
			printf -v code '\\x%02x' "${ddram[row + cell]:-32}"
			printf %b "$code"
		done
		echo '|'
	done
}

# panel_pin NUMBER
panel_pin()
{
	if ((!(outputs >> $1 & 1))); then
		echo 'not driven'
	elif ((levels >> $1 & 1)); then
		echo high
	elif ((ever_high >> $1 & 1)); then
		echo 'low, once high'
	else
		echo 'always low'
	fi
}
