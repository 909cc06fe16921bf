# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-74hc595.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display behind a 74HC595 shift register

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  A character module and its shift register on SPI, as one device. The chip
  select is the register's latch. The default pins are those of Adafruit's
  backpack, with RS on 1, E on 2, DB4 to DB7 on 6, 5, 4 and 3, and the backlight
  on 7. An alias lcdN gives the display its number.

properties:
  compatible:
    const: hit,hd44780-74hc595

  reg:
    maxItems: 1

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-expander.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "hit,hd44780-74hc595";
            reg = <0>;
            spi-max-frequency = <500000>;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };
    };
