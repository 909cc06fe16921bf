# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-mcp23008.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display behind an MCP23008, MCP23017 or MCP23S17

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description: |
  A character module, its port expander and the keys on that, as one device.
  The MCP23S17 is on SPI, with a chip select to itself and its address pins at
  0. An alias lcdN gives the display its number.

  The default pins are those of Adafruit's backpack, Adafruit's RGB plate and the
  PiFace Control and Display. The default colours and keys apply only while data,
  E and RS have their default pins.

              RS  R/W  E   DB4 to DB7  backlight           keys
    MCP23008  1   -    2   3 4 5 6     7                   -
    MCP23017  15  14   13  12 11 10 9  6 7 8, active low   0 to 4
    MCP23S17  14  13   12  8 9 10 11   15                  0 to 7

properties:
  compatible:
    enum:
      - hit,hd44780-mcp23008
      - hit,hd44780-mcp23017
      - hit,hd44780-mcp23s17

  reg:
    maxItems: 1

  hit,key-pins:
    description: Keys that short their pin to ground. They are polled.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8
    items:
      maximum: 15

  linux,keycodes:
    description:
      One for each key. By default the plate's are KEY_ENTER, KEY_RIGHT,
      KEY_DOWN, KEY_UP and KEY_LEFT, and the PiFace's are BTN_0 to BTN_4,
      KEY_ENTER, KEY_LEFT and KEY_RIGHT.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8
    items:
      maximum: 0x2ff

required:
  - compatible
  - reg

dependencies:
  hit,key-pins: ['linux,keycodes']

allOf:
  - $ref: hit,hd44780-expander.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-mcp23008
    then:
      properties:
        hit,key-pins:
          minItems: 1
          maxItems: 8
          items:
            maximum: 7

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-mcp23s17
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/input/input.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "hit,hd44780-mcp23008";
            reg = <0x20>;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };

        display@21 {
            compatible = "hit,hd44780-mcp23017";
            reg = <0x21>;
            hit,backlight-color-pins = <8 7 6>;
            hit,backlight-active-low;
            hit,key-pins = <0 1>;
            linux,keycodes = <KEY_ENTER KEY_ESC>;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@1 {
            compatible = "hit,hd44780-mcp23s17";
            reg = <1>;
            spi-max-frequency = <10000000>;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };
    };
