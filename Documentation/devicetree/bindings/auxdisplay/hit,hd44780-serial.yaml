# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-serial.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of a character display whose controller has I2C or SPI built in

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

select: false

properties:
  reg:
    maxItems: 1

  reset-gpios:
    description: Resets the controller while active. Its pin is active low.
    maxItems: 1

  backlight-gpios:
    description: Lights the panel while active.
    maxItems: 1

required:
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  # These chips are only written to.
  - not:
      required: ['hit,bus-readable']

  # There is one controller, and it holds 80 cells.
  - if:
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 20

additionalProperties: true
