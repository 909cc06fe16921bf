# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of an HD44780 family character display on any bus

maintainers:
  - lcd44780 maintainers <maintainers@lcd44780.invalid>

select: false

properties:
  display-height-chars:
    description: Rows of the panel.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description: Columns of the panel. A controller holds 80 cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  internal-buffer-width:
    description:
      Cells of display RAM that belong to a row, seen or not, so no fewer than
      display-width-chars. Rows 2 and 3 of a four-row panel begin this far
      behind rows 0 and 1.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  hit,row-addresses:
    description:
      The display RAM address at which each row begins, for a module that does
      not have the usual layout for its size and chip. There is one entry for
      each row. Rows lie within a line of the RAM, and do not overlap.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x7f

  hit,split-row:
    description:
      The only row is two equal halves, at addresses 0x00 and 0x40, as on most
      16x1 modules.
    type: boolean

  hit,bus-readable:
    description:
      R/W may go high. The panel then drives the data lines at its own supply
      voltage, which whatever is on those lines must tolerate. Without this,
      R/W stays low even where it is wired.
    type: boolean

  hit,character-rom:
    description: The chip's font. The default is the first listed for that chip.
    $ref: /schemas/types.yaml#/definitions/string

  hit,refresh-interval-ms:
    description:
      How often everything is sent to the panel again, to undo the effects of
      interference. 0 is never.
    default: 5000
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

  hit,backlight-idle-ms:
    description:
      The backlight is dark while no text has changed, and no key has been
      pressed, for this long. 0 is never.
    default: 0
    maximum: 86400000

  hit,boot-text:
    description:
      Shown from probe until a program first writes. It is UTF-8, with the
      controls and escapes of the character device.
    $ref: /schemas/types.yaml#/definitions/string

  hit,shutdown-text:
    description: The same, shown on a cleared screen at power-off, halt and reboot.
    $ref: /schemas/types.yaml#/definitions/string

  hit,dark-at-power-off:
    description:
      The panel keeps its supply while the system is off or halted, and is to
      be left blank and unlit then. hit,shutdown-text is shown only at a reboot.
    type: boolean

  hit,raw-charset:
    description: Bytes written to the display are the chip's codes, and not UTF-8.
    type: boolean

  hit,exclusive:
    description: Only one file at a time may have the display open for writing.
    type: boolean

  clock-frequency:
    description:
      The slowest that the chip's oscillator may run, which sets the waits on a
      bus that is not readable. The default is 350 kHz for the ST7032 and
      ST7036, 270 kHz for the US2066, 190 kHz for the AiP31068 and 140 kHz for
      the others.
    minimum: 50000
    maximum: 1100000

  sitronix,vdd-microvolt:
    description: The supply voltage, which decides the defaults of the next four.
    enum: [3300000, 5000000]

  sitronix,contrast:
    description: The contrast after probe. The default suits the supply voltage.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  sitronix,bias:
    description: 4 for a bias of 1/4, the default at 5 V, or 5 for 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]

  sitronix,booster:
    description: 1 to double the voltage for the glass, the default at 3.3 V.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  sitronix,follower-gain:
    description:
      The voltage follower's amplification, as the bits Rab2 to Rab0. The default
      suits the supply voltage and the number of lines.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  label:
    description: A name by which user space can tell displays apart.

  backlight:
    description: A backlight device, for a light that can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  vdd-supply:
    description: The supply of the panel's logic.

  hit,backlight-chip:
    description: |
      The chip that lights a module on I2C, at a second address on its bus.
      Each name stands for a wiring and a current too.
        pca9633           0x62  blue, green and red on LED0 to LED2
        ktd2026           0x30  or an SGM31323; red, green and blue, 24 mA
        sn3193            0x6b  blue, green and red on OUT1 to OUT3, 10 mA
        sn3193-mono       0x6b  one colour on OUT1, 10 mA
        sn3193-waveshare  0x6b  one colour on OUT1, 42 mA
        dfrobot-v2        0x2d  the unnamed chip of DFRobot's V2.0 modules
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - pca9633
      - ktd2026
      - sn3193
      - sn3193-mono
      - sn3193-waveshare
      - dfrobot-v2

  hit,backlight-address:
    description: That chip's address, if it is not the usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  rgb-backlight:
    description:
      A coloured backlight of LEDs that have a driver of their own. It is lit
      while the display's backlight is on.
    type: object
    additionalProperties: false

    properties:
      compatible:
        const: hit,hd44780-rgb-backlight

      leds:
        description: The red, green and blue LED of each zone in turn.
        $ref: /schemas/types.yaml#/definitions/phandle-array
        minItems: 3
        maxItems: 48
        items:
          maxItems: 1

    required:
      - compatible
      - leds

required:
  - display-height-chars
  - display-width-chars

dependencies:
  hit,backlight-address: ['hit,backlight-chip']

allOf:
  - if:
      anyOf:
        - required: [data-gpios]
        - required: [spi-max-frequency]
        - required: [rgb-backlight]
    then:
      properties:
        hit,backlight-chip: false

  - if:
      required: ['hit,split-row']
    then:
      properties:
        display-height-chars:
          const: 1
        display-width-chars:
          maximum: 40
        hit,row-addresses: false

  - if:
      properties:
        display-height-chars:
          const: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      properties:
        display-height-chars:
          enum: [2, 4]
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        compatible:
          contains:
            pattern: '^sitronix,'
    then:
      properties:
        hit,character-rom:
          const: st7036-0a
      required:
        - sitronix,vdd-microvolt
    else:
      properties:
        sitronix,bias: false
        sitronix,booster: false
        sitronix,contrast: false
        sitronix,follower-gain: false
        sitronix,vdd-microvolt: false

  - if:
      properties:
        compatible:
          contains:
            pattern: '^(hit|icore|samsung|winstar),'
    then:
      properties:
        clock-frequency:
          maximum: 350000

  - if:
      properties:
        compatible:
          contains:
            pattern: '^sitronix,st7036'
        display-height-chars:
          const: 3
    then:
      properties:
        display-width-chars:
          maximum: 16

  - if:
      properties:
        compatible:
          contains:
            pattern: '^(hit,hd44780|icore,aip31068)'
    then:
      properties:
        hit,character-rom:
          enum: [a00, a02, european, russian]

  - if:
      properties:
        compatible:
          contains:
            pattern: '^samsung,ks0073'
    then:
      properties:
        hit,character-rom:
          const: ks0073

  - if:
      properties:
        compatible:
          contains:
            pattern: '^winstar,ws0010'
    then:
      properties:
        hit,character-rom:
          enum: [japanese, western1, russian, western2]

additionalProperties: true
