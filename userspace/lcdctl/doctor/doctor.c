// SPDX-License-Identifier: GPL-2.0-only
/* doctor: follows each display from the device tree to the glass, and changes nothing. */

#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>

#include "commands/commands.h"
#include "doctor.h"

unsigned int problems;

bool diagnose_any(const char *problem)
{
	if (problem)
		diagnose("%s", problem);
	return problem;
}

/* The last thing that @driver said about @device; false if there is none to be had. */
static bool quote_log(const char *driver, const char *device)
{
	const char *last = last_logged(open_log(SEEK_SET), format("%s %s:", driver, device));

	if (*last)
		advise("the kernel log says: %s", last);
	return *last;
}

static void advise_sysfs(const char *dir, const char *driver, const char *action)
{
	advise("echo %s | sudo tee /sys/bus/%s/drivers/%s/%s", last_part(dir),
	       read_link(dir, "subsystem"), driver, action);
}

static void explain_rival(const char *dir, const struct product *product, const char *rival)
{
	const char *driver = product->module;

	diagnose("the driver %s has it, not %s", rival, driver);
	quote_log(driver, last_part(dir));
	advise("dtoverlay=lcd44780 avoids that for good; to switch now:");
	advise_sysfs(dir, rival, "unbind");
	if (has_driver(product))
		advise_sysfs(dir, driver, "bind");
	else
		advise("sudo modprobe %s", driver);
}

static void check_unbound(const char *dir, const struct product *product)
{
	bool explained = check_pins(dir, false) || check_i2c_address(dir);
	const char *driver = product->module;

	if (!has_driver(product)) {
		diagnose("%s", module_advice(driver));
		return;
	}
	if (!explained)
		diagnose("the driver refused the device, or was unbound from it");
	if (!quote_log(driver, last_part(dir)) && !explained)
		advise("'sudo dmesg | grep lcd44780' may say why");
	advise("then reboot, or try again with:");
	advise_sysfs(dir, driver, "bind");
}

static void explain_permission(const char *path)
{
	struct passwd *passwd = getpwuid(geteuid());
	const char *user = passwd ? passwd->pw_name : "$USER";
	struct group *group = NULL;
	struct stat st;

	diagnose("you have no permission to write to %s", path);
	if (!stat(path, &st) && st.st_gid && st.st_mode & 0020)
		group = getgrgid(st.st_gid);

	if (!group)
		advise("nor has a group: install the udev rule, then 'sudo udevadm trigger'");
	else
		advise("%s", group_advice(group->gr_name, user));
}

static void check_status(const char *dir, const char *class_dir)
{
	bool is_backpack = !strcmp(read_link(dir, "driver"), "lcd44780-pcf8574");
	const struct fault *fault = find_fault(class_dir);

	if (fault) {
		if (check_i2c_address(dir))
			return;
		diagnose("%s", fault->meaning);
		advise("%s", fault->cure);
	}
	/* A panel that reads back what it was sent is proof of the chip. */
	if (is_backpack && (fault || !exists(dir, "of_node/hit,bus-readable")))
		check_backpack_chip(client_of(dir).address, fault);
}

static void check_contents(const char *path)
{
	struct display *lcd = display_open(path, O_RDONLY);
	struct lcd44780_view view = display_view(lcd);
	bool blank = true;

	if (!(view.modes & LCD44780_MODE_DISPLAY)) {
		diagnose("the display is switched off");
		advise("lcdctl -d %s mode display=on", path);
	}
	if (lcd->info.caps & LCD44780_CAP_BACKLIGHT && !(view.modes & LCD44780_MODE_BACKLIGHT)) {
		diagnose("the backlight is switched off");
		advise("lcdctl -d %s backlight on", path);
	}
	if (lcd->info.caps & LCD44780_CAP_CONTRAST && !display_get(lcd, LCD44780_GET_CONTRAST)) {
		diagnose("the contrast is 0");
		advise("lcdctl -d %s contrast 50%%", path);
	}

	for (unsigned int i = 0; i < lcd->info.rows * lcd->info.cols; i++)
		blank &= view.chars[i] == ' ';
	if (blank && display_get(lcd, LCD44780_GET_OFFSET))
		printf("  blank, and shifted: lcdctl -d %s shift reset\n", path);
	else if (blank)
		printf("  blank, as it holds no text: echo hello > %s\n", path);
	if (!(lcd->info.caps & LCD44780_CAP_READ))
		puts("  the bus is write-only, so the driver cannot tell whether a panel listens");
	close(lcd->fd);
}

static void check_bound(const char *dir, const char *class_dir)
{
	const char *path = node_of(class_dir), *label = read_line(class_dir, "label");

	printf("  %s%s%s: %sx%s %s, status %s\n", path, *label ? " " : "", label,
	       read_line(class_dir, "columns"), read_line(class_dir, "rows"),
	       read_line(class_dir, "controller"), read_line(class_dir, "status"));
	check_pins(dir, true);
	check_status(dir, class_dir);
	check_rgb_backlight(dir, last_part(class_dir));
	diagnose_any(light_advice(class_dir));

	if (!strcmp(find_stray_file(), path))
		return;
	if (access(path, F_OK)) {
		diagnose("%s does not exist", path);
		advise("'sudo lcdctl setup' makes it again; in a container, pass the device in");
	} else if (access(path, R_OK | W_OK)) {
		explain_permission(path);
	} else {
		check_contents(path);
	}
}

static void check_device(const char *dir, const struct product *product)
{
	const char *bus = read_link(dir, "subsystem"), *bound = read_link(dir, "driver");
	const char *display = first_path(format("%s/lcd44780/lcd*", dir));

	printf("%s device %s\n", bus, last_part(dir));
	if (*display)
		check_bound(dir, display);
	else if (*bound && strcmp(bound, product->module))
		explain_rival(dir, product, bound);
	else
		check_unbound(dir, product);
}

static int run(void)
{
	unsigned int displays = 0;

	for_each(dir, all_devices()) {
		const struct product *product = product_for(dir);

		if (product)
			check_device(dir, product);
		displays += !!product;
	}
	for_each(node, enabled_nodes(TREE))
		displays += check_orphan(node);
	check_missing(displays);
	diagnose_any(stray_file_advice());

	puts("\nWhat the glass tells you:\n"
	     "  A row of solid blocks: the panel has power and contrast, but nothing has set\n"
	     "    it up. Fix any problem above; else check E, RS, R/W and the data wires.\n"
	     "  Blocks in every row: too much contrast. Turn the trimmer on pin V0, or\n"
	     "    on a panel with none, try lcdctl contrast.\n"
	     "  Nothing at all: too little contrast, or no power.");
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	"doctor", "", "explain a missing or blank display", run, .all_displays = true,
};
