# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-expander.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wiring of an HD44780 family character display behind an expander

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

description:
  A pin is one of the expander's own, and serves one signal. Pins 8 to 15 are
  port B, where there is one. Data, E, RS and R/W share a port. A signal whose
  property is absent has the pin that the expander's binding gives; R/W or the
  backlight then counts as not wired if another signal has that pin.

select: false

properties:
  hit,data-pins:
    description: DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  hit,enable-pins:
    description: E, then E of the second controller, if there is one.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  hit,rs-pin:
    description: RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,rw-pin:
    description: R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,backlight-pin:
    description: The backlight's transistor.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,backlight-color-pins:
    description: Red, green and blue of a coloured backlight.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 3
    maxItems: 3
    items:
      maximum: 15

  hit,backlight-active-low:
    description: The backlight is on while its pins are low.
    type: boolean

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
            maximum: 15
      required:
        - hit,enable-pins

  - if:
      properties:
        hit,enable-pins:
          minItems: 2
          maxItems: 2
          items:
            maximum: 15
      required: ['hit,enable-pins']
    then:
      properties:
        display-height-chars:
          const: 4

  # The panel is read only through a PCF8574.
  - if:
      properties:
        compatible:
          contains:
            pattern: '-(74hc595|mcp23008|mcp23017|mcp23s17)$'
    then:
      properties:
        hit,bus-readable: false

  # These have one port.
  - if:
      properties:
        compatible:
          contains:
            pattern: '-(74hc595|mcp23008|pcf8574)$'
    then:
      properties:
        hit,rs-pin:
          maximum: 7
        hit,rw-pin:
          maximum: 7
        hit,backlight-pin:
          maximum: 7
      patternProperties:
        '^hit,(backlight-color|data|enable)-pins$':
          minItems: 1
          maxItems: 8
          items:
            maximum: 7

additionalProperties: true
