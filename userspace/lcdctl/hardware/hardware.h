/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about products and about this machine. doctor judges them, and setup changes them. */
#ifndef LCDCTL_HARDWARE_H
#define LCDCTL_HARDWARE_H

#include <sys/utsname.h>

#include "lib/lib.h"
#include "rom.h"

/* catalog.c */

enum link { LINK_GPIO, LINK_I2C, LINK_SPI };

/* A make of controller. */
struct chip {
	const char *name;		/* as in --chip and the overlays' parameter */
	const char *compatible;
	const struct lcd44780_rom *const *roms;
	bool parallel;			/* it can be on GPIO lines, or behind an expander */
	bool rom_is_fixed;		/* the factory chose it, so it must be recognised */
	bool needs_vdd;			/* it makes its own contrast voltage from its supply */
	const char *behind_expander;	/* in place of @compatible there, if that differs */
};

struct product {
	const char *name;		/* as in --type */
	const char *description;	/* for a person who is looking at it */
	enum link link;
	const char *module;		/* its driver */
	const char *flag;		/* the overlay's parameter; NULL for its default */
	const char *chip;		/* NULL if it can carry any parallel one */
	const char *expander;		/* what follows the chip in its compatible */
	int ports;			/* the expander's pins, if --pins can lay them out */
	int usual;			/* its I2C address or chip select */
	u8 addresses[2][2];		/* the first and last of each run of I2C addresses */
	bool (*recognise)(int fd);	/* sends the chip single bytes */
	bool write_only;		/* nothing that it says can confirm what it is */
	bool may_have_light;		/* some are sold with one of lights[] */
	bool fixed_supply;		/* @flag gives the supply voltage */
	const char *size;		/* if it is made in one size only */
	const char *gpios;		/* the Pi's pins that it takes beside those of its bus */
};

/* A published way to connect a panel. The first of each product is its overlay's default. */
struct wiring {
	const char *product, *name, *description, *pins;
	bool light_active_low;
};

/* A chip that works a backlight. Its name is that of --rgb and of the overlay's parameter. */
struct light {
	const char *name;
	u8 addresses[2];		/* where to look for it */
};

extern const struct chip chips[];
extern const struct product products[];
extern const struct wiring wirings[];
extern const struct light lights[];
extern const char *const bus_names[];	/* each link's, in /sys/bus */

#define USUAL_BACKPACK	find_row(products, "pcf8574")
#define for_each_wiring(w, of) \
	for (const struct wiring *w = next_wiring(of, NULL); w; w = next_wiring(of, w))

const struct wiring *next_wiring(const struct product *product, const struct wiring *last);
bool can_be_at(const struct product *product, int address);

/* Whether to look for it there unasked; with NULL, for any. A write-only one has one place. */
bool is_sought_at(const struct product *product, int address);

/* For a chip or ROM that only a newer driver knows, these give the HD44780 and A00. */
const struct chip *display_chip(const struct display *lcd);
const struct lcd44780_rom *display_rom(const struct display *lcd);

/* A product with the driver for the device in the sysfs directory @dir; NULL for no display. */
const struct product *product_for(const char *dir);

/* The compatible by which @node is a display, or an empty string. */
const char *display_compatible(const char *node);

/* pins.c: for each signal, a GPIO line, a port of an expander, or UNSET. */

enum signal {
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2, PIN_D0, PIN_D4 = PIN_D0 + 4, PIN_D7 = PIN_D4 + 3,
	PIN_BL, PIN_RESET, SIGNALS
};

struct pins {
	int of[SIGNALS];
};

extern const char *const signal_names[];	/* as in the overlays' pin_NAME */

/* Takes "rs=0,en=2,...". The first returns what is wrong with it, or NULL. */
const char *parse_pins(struct pins *pins, const char *text);
struct pins known_pins(const char *text);
const char *pins_text(const struct pins *pins);
bool has_pin(const struct pins *pins, enum signal signal);
bool uses_pin(const struct pins *pins, int pin);

/* What keeps these from driving a parallel panel, or NULL. @ports is 0 for GPIO lines. */
const char *check_panel_pins(const struct pins *pins, int ports);

/* parameters.c. A setting is "NAME" or "NAME=VALUE", and a list has one on each line. */

/* The firmware ignores the rest of a longer line. */
#define MAX_CONFIG_LINE	98

struct parameter {
	const char *name;
	const char *property;		/* if it is no more than that property's value */
	enum { A_FLAG, A_NUMBER, A_TEXT } form;
	u32 min, max;
	bool takes_zero;		/* though that is below @min */
	u8 links;			/* a bit for each whose overlay has it; 0 for all */
	const char *flag;		/* setup gives it by this option, and not by --set */
};

extern const struct parameter parameters[];

const struct parameter *find_parameter(const char *name);
#define name_in(setting)	up_to(setting, "=")

/* The option of setup that gives a parameter to this @type, which may be NULL; or else NULL. */
const char *flag_for(const char *name, const struct product *type);

/* The setting in @list that counts for @name, or an empty string. */
const char *setting_of(const char *list, const char *name);

/* Each returns what is wrong, or NULL. An empty value, or "off", takes a setting out. */
const char *set_parameter(const char **list, const char *setting);
const char *check_parameters(const char *list, const struct product *type);

/* plan.c: all that is known of a display. What is not known yet is UNSET, NULL or empty. */

struct plan {
	const char *name;		/* that of its record, such as "display1" */
	const struct product *type;
	const struct chip *chip;	/* if the product can have several; see plan_chip() */
	const char *adapter;		/* the I2C adapter's name, which outlasts its number */
	const char *adapter_parent;	/* the device that has it; empty if any will do */
	int pi_bus;			/* as the overlay's "bus", which is the same on every Pi */
	int address, chip_select;
	const char *gpiochip;		/* its label */
	struct pins pins;
	int light_active_low, readable;	/* these are 0 or 1, as are @split and @in_firmware */
	int cols, rows;
	int split;			/* its only row is addressed as two halves */
	const char *rom;
	int five_volts;			/* or else 3.3 */
	int contrast;
	const struct light *rgb;
	int rgb_address;
	const char *settings;		/* a list of further parameters */
	int in_firmware;		/* config.txt brings it up at boot, and not --restore */
};

struct plan empty_plan(void);

/* Takes a flag, or a line of a record. Returns what is wrong with the value, or NULL. */
const char *plan_set(struct plan *plan, const char *key, const char *value);

/* The lines "key=value" that plan_set() would make it from. */
const char *plan_text(const struct plan *plan);

/* What is wrong with the settings taken together, or NULL. The type must be known. */
const char *plan_check(const struct plan *plan);
void plan_use_wiring(struct plan *plan, const struct wiring *wiring);
const struct chip *plan_chip(const struct plan *plan);
bool plan_needs_vdd(const struct plan *plan);
bool lacks_vdd(const struct plan *plan);
bool has_usual_pins(const struct plan *plan);
bool plan_has_light_chip(const struct plan *plan);
int plan_chip_select(const struct plan *plan);

/* Such as "a backpack with a PCF8574 at 0x27". */
const char *plan_title(const struct plan *plan);

/* record.c: the saved displays. */

#define RECORD_DIR	"/etc/lcd44780"
#define RECORD_FORMAT	"format=2"
#define MAX_RECORDS	16

struct records {
	struct plan plans[MAX_RECORDS + 1];	/* a table */
	int count;
	const char *complaint;		/* about the last that could not be understood, or NULL */
};

struct records load_records(void);
#define record_path(name)	format(RECORD_DIR "/%s.conf", name)
bool has_record(const char *name);

/* adapter.c: I2C buses. A bus is its number, or UNSET if there is none. */

#define adapter_dir(bus)	format("/sys/bus/i2c/devices/i2c-%d", bus)
const char *adapter_name(int bus);
int next_bus(int bus);
#define for_each_bus(bus)	for (int bus = next_bus(UNSET); bus != UNSET; bus = next_bus(bus))

/* Where the device with the sysfs directory @dir is. Its bus is UNSET if it is not on I2C. */
struct client {
	int bus;
	unsigned int address;
} client_of(const char *dir);

/* By its number or its name. */
int find_bus(const char *name);

/* A Raspberry Pi's own number for a bus. */
#define HEADER_BUS	1	/* on pins 3 and 5 */
int pi_number_of(int bus);

/* Numbers change from boot to boot, so a plan names its adapter. Of several, none is its bus. */
void plan_set_bus(struct plan *plan, int bus);
int plan_bus(const struct plan *plan);
int count_buses(const struct plan *plan);
#define plan_bus_node(plan)	node_path(adapter_dir(plan_bus(plan)))

/*
 * smbus.c. A chip that is not known is sent only one byte at a time. One with registers takes
 * that for a register's number, so that none of them changes.
 */

enum presence { ABSENT, PRESENT, OWNED, UNKNOWABLE };

#define MIN_ADDRESS		0x08
#define MAX_ADDRESS		0x77
/* An AiP31068 lives here, and hangs until its power is cut if it is read. */
#define UNREADABLE_ADDRESS	0x3e

/* As open(). */
int open_bus(int bus);

/* Makes @address the target of @fd, and sends it no data. Without @force, a driver's is OWNED. */
enum presence knock(int fd, int address, bool force);

/* Negative if the chip did not acknowledge. */
int send_and_receive(int fd, u8 byte);

/* identify.c. All of these read the chip. */

bool is_pcf8574(int fd);
bool is_mcp23008(int fd);
bool is_mcp23017(int fd);
bool is_us2066(int fd);
bool only_listens(int fd);

/* The expander that the chip is most like, or NULL if it is none. This only reads. */
const struct product *listen_to(int fd);

/* The product that the chip belongs to, or NULL. No register of it is written. */
const struct product *identify(int fd, int address);

/* backpack.c: a panel behind a PCF8574. */

/* Whether it answers when it is taken to have these pins. */
bool panel_answers(int fd, const struct pins *pins);

/* Looks for the pins with which it does. Fails if its R/W is grounded. */
bool find_backpack_pins(int fd, struct pins *pins);

/* True if the backlight's pin is at the base of an NPN transistor, and so lights it when high. */
bool light_is_active_high(int fd, const struct pins *pins);

/* gpio.c. A chip is a name such as "gpiochip0", or an empty one if there is none. */

#define GPIO_CHIPS	"/sys/bus/gpio/devices"

const char *find_gpiochip(const char *name_or_label);
const char *header_gpiochip(void);
const char *plan_gpiochip(const struct plan *plan);
const char *gpiochip_label(const char *chip);

/* Who has requested a line: empty for nobody. Returns NULL, with errno set, if it cannot tell. */
const char *find_holder(const char *chip, unsigned int line);

/*
 * pinmux.c: the device to which the device tree gives a line, as "I2S (/soc/i2s@7e203000)", or an
 * empty string. The node at the path @except, if any, does not count. This needs no privilege.
 */
const char *pin_owner(const char *chip, u32 line, const char *except);

/* tree.c: the running device tree. A node is a directory of TREE, or a link to one. */

#define TREE		"/sys/firmware/devicetree/base"

struct cells {
	u32 values[64];
	size_t count;
};

/* A property's cells, its first or else 0, whether one is @value, and its strings. */
struct cells read_cells(const char *node, const char *name);
#define read_cell(node, name)	(read_cells(node, name).values[0])
bool has_cell(const char *node, const char *name, u32 value);
const char **read_strings(const char *node, const char *name);

/* The path in the tree, such as "/soc/i2c@7e804000", of a node or of a device's; or empty. */
const char *path_in_tree(const char *node);
#define node_path(dir)	path_in_tree(format("%s/of_node", dir))

/* Whether the device's node is the one that the overlays know by @label, such as "gpio". */
bool has_label(const char *dir, const char *label);
const char **enabled_nodes(const char *root);

/* The directory in sysfs of the device that was made from @node, or an empty string. */
const char *find_device(const char *node);

/* boot.c: packaging/boot-overlays knows where each system's firmware looks. */

/* Its answer to @question, an item a line. Always empty on a machine with no such firmware. */
const char *boot_rule(const char *question);

/* The same, asked only once: "configs", "sources", or "trees", which is empty for the Pi's own. */
const char *boot_fact(const char *question);
bool is_raspberry_pi(void);

/* kernel.c. A display is its directory in CLASS_DIR. What is not found is an empty string. */

#define CONFIGFS		"/sys/kernel/config"
#define configfs_dir(name)	format(CONFIGFS "/lcd44780/setup-%s", name)
#define all_displays()		find_paths(CLASS_DIR "/lcd*")

bool has_driver(const struct product *product);
bool is_installed(const char *module);
struct utsname running_kernel(void);

/* The sysfs directory of each device on any of bus_names[]. */
const char **all_devices(void);

/* The log from SEEK_SET or SEEK_END on; and, closing it, the last message that begins so. */
int open_log(int whence);
const char *last_logged(int fd, const char *source);

/* Where sysfs has, or would have, the I2C or SPI device in the place of @plan. */
const char *plan_device(const struct plan *plan);

/* The display in that place, whoever made it. */
const char *plan_display(const struct plan *plan);
bool is_up(const struct plan *plan);

/* An ordinary file in the place of a node. */
const char *find_stray_file(void);

#endif
