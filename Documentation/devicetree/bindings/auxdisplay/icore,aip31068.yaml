# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I-Core AiP31068 character display on I2C

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  An HD44780 with I2C built in, as on Grove, Waveshare and DFRobot modules. It
  must never be read. An alias lcdN gives the display its number.

properties:
  compatible:
    const: icore,aip31068

required:
  - compatible

allOf:
  - $ref: hit,hd44780-serial.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-height-chars = <2>;
            display-width-chars = <16>;
            hit,backlight-chip = "pca9633";
            hit,backlight-address = <0x60>;
        };
    };
