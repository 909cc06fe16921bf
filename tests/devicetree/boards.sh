# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Simulated panels, wired as on a Pi, from the words of Documentation/panels.md.

# panel_properties CHIP WORDS: the chip is that of the heading, unless the words name one.
panel_properties()
{
	local chip=$1 words=$2 device=''

	if [[ $words =~ ^[0-9x]+' '(ST703[26]|AiP31068|US2066)' '(at|on) ]]; then
		chip=${BASH_REMATCH[1],,}
		[ "${BASH_REMATCH[2]}" = on ] || device=control-byte
	elif [[ $words =~ behind\ an?\ ([[:alnum:]]+) ]]; then
		chip=hd44780
		device=${BASH_REMATCH[1],,}
	fi
	echo "sim,chip = \"$chip\";"
	[ -z "$device" ] || echo "sim,device = \"$device\";"
	[[ ! ${words%%,*} =~ ' '(at |on CE)(0x..|[01])$ ]] || echo "sim,address = <${BASH_REMATCH[2]}>;"

	[[ $words =~ ([0-9]+)x([0-9]) ]]
	echo "sim,columns = <${BASH_REMATCH[1]}>; sim,rows = <${BASH_REMATCH[2]}>;"
	[[ $words != *'two halves'* ]] || echo 'sim,split-row;'
	[[ $words != *'second E on P1'* ]] || echo 'sim,pins = "SFEB4567";'
	[[ $words != *'RS on GP7'* ]] || echo 'sim,pins = "-B7654ES";'
	[[ $words != *GPIO-switched* ]] || echo 'sim,gpio-supply;'
	[[ ! $words =~ 'rows at '(0x..)' and '(0x..) ]] ||
		echo "sim,row-addresses = <${BASH_REMATCH[1]} ${BASH_REMATCH[2]}>;"
	[[ $words == *'5 V' ]] || echo 'sim,supply-microvolt = <3300000>;'
}

# light_properties WORDS: a Display-O-Tron's SN3218 is only plain registers.
light_properties()
{
	local -A models=([PCA9633]=pca9633 [SGM31323]=ktd2026 [SN3193]=sn3193 [unnamed]=dfrobot-v2)

	if [[ $1 == *zones* ]]; then
		echo 'sim,bystander-address = <0x54>;'
	elif [[ $1 =~ 'lit by '([[:alnum:]]+)' at '(0x..) ]]; then
		echo "sim,light = \"${models[${BASH_REMATCH[1]}]}\";"
		echo "sim,light-address = <${BASH_REMATCH[2]}>;"
	fi
}

# board NUMBER CHIP WORDS OVERLAY: the node /busN for the display, and /pinsN for the Pi's GPIOs.
board()
{
	local properties light

	properties="label = \"$1\"; $(panel_properties "$2" "${3/ with rows at/, rows at}")"
	light=$(light_properties "$3")

	case $4 in
	lcd44780-i2c)
		echo "/ { bus$1: bus$1 { compatible = \"lcd44780-sim-backpack\"; $properties $light };"
		echo "pins$1: pins$1 { }; };"
		;;
	lcd44780-spi)
		cat <<-EOF
		/ {
			bus$1: bus$1 {
				compatible = "lcd44780-sim-spi";
				gpio-controller;
				#gpio-cells = <2>;
				$properties
			};
			pins$1: pins$1 {
				compatible = "simple-bus";
				#gpio-cells = <2>;
				gpio-map = <25 0 &bus$1 8 0>, <12 1 &bus$1 14 1>;
			};
		};
		EOF
		[ -z "$light" ] ||
			echo "/ { light$1: light$1 { compatible = \"lcd44780-sim-backpack\"; $light }; };"
		;;
	*)
		cat <<-EOF
		/ {
			panel$1: panel$1 {
				compatible = "lcd44780-sim-gpio";
				gpio-controller;
				#gpio-cells = <2>;
				sim,data-lines = <4>;
				$properties
			};
			bus$1 { compatible = "simple-bus"; };
			pins$1: pins$1 {
				compatible = "simple-bus";
				#gpio-cells = <2>;
				gpio-map = <6 0 &panel$1 4 0>, <13 0 &panel$1 5 0>,
					   <19 0 &panel$1 6 0>, <26 0 &panel$1 7 0>,
					   <20 0 &panel$1 8 0>, <21 0 &panel$1 10 0>,
					   <16 0 &panel$1 11 0>;
			};
		};
		EOF
		;;
	esac
}

# plug_in TREE NUMBER LINE: that board plays the Pi while the line is applied.
plug_in()
{
	local tree=$1 number=$2 line=$3 i2c=/bus$2

	[[ $line != lcd44780-spi* ]] || i2c=/light$number
	fdtget -p "$tree" "$i2c" >/dev/null 2>&1 || i2c=/bus$number
	fdtput -ts "$tree" /__symbols__ gpio "/pins$number"
	fdtput -ts "$tree" /__symbols__ i2c_arm "$i2c"
	fdtput -ts "$tree" /__symbols__ i2c1 "$i2c"
	fdtput -ts "$tree" /aliases spi0 "/bus$number"
	fdtput -ts "$DTS/lcd44780.dtbo" /fragment@0 target-path "/bus$number"
	apply "$tree" "$tree" "$line"
	# There is no pin controller to wait for.
	fdtput -d "$tree" "/bus$number" pinctrl-0 2>/dev/null || true
}
