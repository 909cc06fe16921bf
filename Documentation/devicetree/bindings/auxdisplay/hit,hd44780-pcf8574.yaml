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
  A pin is one of the expander's ports, P0 to P7, and serves one signal. R/W or
  the backlight counts as not wired if its property is absent and another
  signal has its default port. An alias lcdN gives the display its number.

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

  hit,data-pins:
    description: DB4 to DB7. The default is 4, 5, 6 and 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  hit,enable-pins:
    description:
      E, then E of the second controller, if there is one. The default is 2.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  hit,rs-pin:
    description: RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  hit,rw-pin:
    description: R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  hit,backlight-pin:
    description: The backlight's transistor.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  hit,backlight-active-low:
    description: The backlight is on while its port is low.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  # One controller holds 80 cells.
  - if:
      properties:
        display-height-chars:
          const: 4
        display-width-chars:
          minimum: 21
    then:
      properties:
        hit,enable-pins:
          minItems: 2
          maxItems: 2
          items:
            maximum: 7
      required:
        - hit,enable-pins

  - if:
      properties:
        hit,enable-pins:
          minItems: 2
          maxItems: 2
          items:
            maximum: 7
      required: ['hit,enable-pins']
    then:
      properties:
        display-height-chars:
          const: 4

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
