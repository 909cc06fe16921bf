/* SPDX-License-Identifier: GPL-2.0-only */
/* The instructions that the whole family shares. */
#ifndef LCD44780_INSTRUCTIONS_H
#define LCD44780_INSTRUCTIONS_H

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		0x02

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		0x04
#define HD44780_CONTROL_CURSOR		0x02
#define HD44780_CONTROL_BLINK		0x01

#define HD44780_SHIFT_LEFT		0x18
#define HD44780_SHIFT_RIGHT		0x1c

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		0x10
#define HD44780_FUNCTION_2LINE		0x08
#define HD44780_FUNCTION_TALL		0x04

#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80

#define HD44780_STATUS_BUSY		0x80
#define HD44780_STATUS_ADDRESS		0x7f

/* In periods of the oscillator. A RAM access takes tADD on top of an instruction's time. */
#define HD44780_INSTRUCTION_CLOCKS	10
#define HD44780_RAM_HALF_CLOCKS		23
#define HD44780_HOME_CLOCKS		410

#endif
