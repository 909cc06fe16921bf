# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 character OLED on I2C

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  The chip is also sold as SSD1311. An alias lcdN gives the display its number.

properties:
  compatible:
    const: wisechip,us2066

  hit,character-rom:
    description: The chip has all three, and the driver selects one.
    enum: [us2066-a, us2066-b, us2066-c]

  clock-frequency:
    maximum: 556000

  wisechip,brightness:
    description: The brightness after probe.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  wisechip,sequential-segments:
    description:
      The glass's columns are wired to the segment outputs in order, and not
      to odd and even ones by turns.
    type: boolean

  wisechip,gpio-high:
    description:
      Drive the chip's own GPIO pin high. On Wide.HK's modules that switches on
      the supply of the glass.
    type: boolean

required:
  - compatible

allOf:
  - $ref: hit,hd44780-serial.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            hit,character-rom = "us2066-b";
            wisechip,brightness = <200>;
            wisechip,sequential-segments;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };
    };
