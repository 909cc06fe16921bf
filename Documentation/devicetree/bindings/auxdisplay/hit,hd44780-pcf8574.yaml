# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 family character display behind a PCF8574 backpack

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  A character module and the I2C port expander soldered to it, as one device.
  By default RS is on P0, R/W on P1, E on P2, the backlight on P3, and DB4 to
  DB7 on P4 to P7. An alias lcdN gives the display its number.

properties:
  compatible:
    description:
      hit,hd44780-pcf8574 allows for the defects of the old HD44780A, and
      hit,hd44780u-pcf8574 does not.
    enum:
      - hit,hd44780-pcf8574
      - hit,hd44780u-pcf8574
      - samsung,ks0073-pcf8574
      - sitronix,st7036-pcf8574
      - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-expander.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            hit,bus-readable;
            display-height-chars = <4>;
            display-width-chars = <20>;
        };

        display@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            hit,data-pins = <0 1 2 3>;
            hit,enable-pins = <4>;
            hit,rw-pin = <5>;
            hit,rs-pin = <6>;
            hit,backlight-pin = <7>;
            hit,backlight-active-low;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };
    };
