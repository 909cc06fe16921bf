# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 or ST7036 character display on I2C or SPI

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  On I2C the chips are sold as ST7032i and ST7036i. Below 4.5 V an ST7036i takes
  300 kHz at most. For an ST7036 on its parallel bus, see hit,hd44780.yaml. An
  alias lcdN gives the display its number.

select:
  properties:
    compatible:
      contains:
        enum:
          - sitronix,st7032
          - sitronix,st7036
  required:
    - compatible
    - reg

properties:
  compatible:
    enum:
      - sitronix,st7032
      - sitronix,st7036

  rs-gpios:
    description: On SPI, RS, which is low for an instruction and high for data.
    maxItems: 1

required:
  - compatible

allOf:
  - $ref: hit,hd44780-serial.yaml#

  # These are the chips' I2C addresses. Any other number is a chip select.
  - if:
      properties:
        reg:
          enum: [0x3c, 0x3d, 0x3e, 0x3f]
    then:
      properties:
        rs-gpios: false
    else:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      required:
        - rs-gpios

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            sitronix,vdd-microvolt = <3300000>;
            display-height-chars = <2>;
            display-width-chars = <16>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
            sitronix,vdd-microvolt = <3300000>;
            sitronix,bias = <5>;
            sitronix,booster = <1>;
            sitronix,contrast = <40>;
            sitronix,follower-gain = <3>;
            display-height-chars = <3>;
            display-width-chars = <16>;
        };
    };
