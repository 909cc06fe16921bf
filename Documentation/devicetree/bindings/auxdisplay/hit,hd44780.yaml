# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 family character display on GPIO lines

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  A character module whose parallel bus, 4 or 8 bits wide, is worked through
  GPIOs. An alias lcdN gives the display its number.

# An ST7036 that has an address is on I2C or SPI.
select:
  properties:
    compatible:
      contains:
        enum:
          - hit,hd44780
          - hit,hd44780a
          - hit,hd44780u
          - samsung,ks0073
          - sitronix,st7036
          - winstar,ws0010
  required:
    - compatible
  not:
    properties:
      compatible:
        contains:
          const: sitronix,st7036
    required:
      - reg

properties:
  compatible:
    description:
      hit,hd44780u is an HD44780U or a clone (ST7066U, KS0066, SPLC780).
      hit,hd44780a is the old chip whose Home instruction has defects, and
      hit,hd44780 may be either. The kernel's own hd44780 driver matches only
      hit,hd44780.
    enum:
      - hit,hd44780
      - hit,hd44780a
      - hit,hd44780u
      - samsung,ks0073
      - sitronix,st7036
      - winstar,ws0010

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of the second controller, which has the lower two rows

  rs-gpios:
    description: RS, which is low for an instruction and high for data.
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: Lights the panel while active.
    maxItems: 1

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  hit,bus-readable: [rw-gpios]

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
        enable-gpios:
          minItems: 2

  - if:
      properties:
        enable-gpios:
          minItems: 2
    then:
      properties:
        display-height-chars:
          const: 4

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "hit,hd44780u";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 18 GPIO_ACTIVE_LOW>;
        display-height-chars = <4>;
        display-width-chars = <40>;
        hit,character-rom = "a02";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st7036";
        label = "front";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        hit,bus-readable;
        backlight = <&pwm_backlight>;
        vdd-supply = <&reg_3v3>;
        sitronix,vdd-microvolt = <3300000>;
        display-height-chars = <3>;
        display-width-chars = <16>;
    };
