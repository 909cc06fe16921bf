// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display as a Pertelian on a serial line, for LCDd and lcd4linux.
 * It keeps what they have sent, so they need not know when the display goes and comes.
 */

#include <poll.h>

#include "bridge.h"

/* The protocol marks no frames. One ends at a pause, or when it has gone on for too long. */
#define PAUSE_MS	10
#define LONGEST_MS	100
/* How often to see whether the display has gone or come. */
#define LOOK_MS		1000

struct bridge {
	struct endpoint endpoint;
	struct pertelian chip;
	struct display lcd;	/* its fd is -1 while the display is away */
	int keys;		/* or -1 */
	int complaint;		/* the errno that the user was last told of */
	enum { UNUSED, UNSENT, SENT } state;
};

static void complain(struct bridge *bridge, const char *what, int error)
{
	if (bridge->complaint != error)
		warnx("waiting for %s: %s", what, strerror(error));
	bridge->complaint = error;
}

static void attach(struct bridge *bridge)
{
	const char *path = display_find(args.device);
	struct display *lcd = &bridge->lcd;
	/* It must not block: LCDd drops whatever the terminal has no room for. */
	int error = display_try_open(lcd, path, O_RDWR | O_NONBLOCK);

	if (error == ENOTTY)
		usage_error("%s is not an lcd44780 display", path);
	if (error) {
		complain(bridge, "the display", error);
		return;
	}
	if (lcd->info.controllers > 1)
		usage_error("%s has two controllers, and the protocol can address only one; %s",
			    path,
			    "use LCDd's curses driver, as in 'Without the bridge' in clients.md");

	warnx("serving %s at %s/tty", path, args.operands[0]);
	bridge->complaint = 0;
	bridge->chip.fresh_modes = bridge->chip.known_modes;
	if (bridge->state == SENT)
		bridge->state = UNSENT;
}

/* Polling the display would not do: POLLERR cannot be masked, and lasts as long as a fault. */
static void look_for_devices(struct bridge *bridge)
{
	TEMPORARY;
	struct display *lcd = &bridge->lcd;

	if (lcd->fd >= 0 && ioctl(lcd->fd, LCD44780_GET_INFO, &lcd->info)) {
		close(lcd->fd);
		lcd->fd = -1;
	}
	if (lcd->fd < 0)
		attach(bridge);
	if (lcd->fd < 0 || bridge->keys >= 0)
		return;

	bridge->keys = keys_open(lcd);
	if (bridge->keys < 0 && errno != ENOENT)
		complain(bridge, "the keys", errno);
}

/* A frame that finds the display gone is sent when it is back. */
static void send_frame(struct bridge *bridge)
{
	struct lcd44780_frame frame;
	int fd = bridge->lcd.fd;
	u32 offset = 0;

	if (bridge->state != UNSENT || fd < 0)
		return;

	/* An earlier program may have left the display shifted. */
	if (!ioctl(fd, LCD44780_GET_OFFSET, &offset) && offset)
		ioctl(fd, LCD44780_HOME);

	frame = pertelian_frame(&bridge->chip, &bridge->lcd.info);
	if (ioctl(fd, LCD44780_COMMIT, &frame))
		return;
	bridge->chip.fresh_modes = 0;
	bridge->state = SENT;
}

static void receive_frame(struct bridge *bridge)
{
	struct pollfd line = { .fd = bridge->endpoint.fd, .events = POLLIN };
	long long deadline = now_ms() + LONGEST_MS;
	u8 bytes[4096];

	while (now_ms() < deadline && poll(&line, 1, PAUSE_MS) > 0) {
		ssize_t count = read(line.fd, bytes, sizeof(bytes));

		if (count < 0 && errno != EAGAIN)
			err(EXIT_FAILURE, "cannot read %s", bridge->endpoint.tty);
		for (ssize_t i = 0; i < count; i++) {
			pertelian_feed(&bridge->chip, bytes[i]);
			bridge->state = UNSENT;
		}
	}
}

/* Returns false once it is time to stop. */
static bool serve(struct bridge *bridge, int signals)
{
	enum { LINE, KEYS, STOP };
	struct pollfd fds[] = {
		[LINE] = { .fd = bridge->endpoint.fd, .events = POLLIN },
		[KEYS] = { .fd = bridge->keys, .events = POLLIN },
		[STOP] = { .fd = signals, .events = POLLIN },
	};

	poll(fds, ARRAY_SIZE(fds), LOOK_MS);
	if (fds[KEYS].revents && !keys_forward(bridge->keys, bridge->endpoint.keys)) {
		close(bridge->keys);
		bridge->keys = -1;
	}
	if (fds[LINE].revents)
		receive_frame(bridge);
	send_frame(bridge);
	return !fds[STOP].revents;
}

/* The text stays. A slot is free only once it is released, and no cell shows it. */
static void release_glyphs(struct bridge *bridge)
{
	struct pertelian *chip = &bridge->chip;
	u8 slots = chip->defined_glyphs;

	for (u8 *code = chip->ddram; code < chip->ddram + sizeof(chip->ddram); code++) {
		if (*code < 2 * LCD44780_GLYPHS) {
			*code = ' ';
			bridge->state = UNSENT;
		}
	}
	send_frame(bridge);
	for (u32 slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (slots & BIT(slot))
			ioctl(bridge->lcd.fd, LCD44780_RELEASE_GLYPH, &slot);
}

static int run(void)
{
	struct bridge bridge = { .lcd.fd = -1, .keys = -1 };
	long long next_look = 0;
	int signals;

	if (!args.operand_count)
		usage_error("give a directory for the bridge's tty; see 'lcdctl bridge --help'");

	signals = catch_signals((const int[]) { SIGINT, SIGTERM, SIGHUP, 0 });
	signal(SIGPIPE, SIG_IGN);
	pertelian_clear(&bridge.chip);
	/* First, so that a display which it cannot serve fails the start of the unit. */
	attach(&bridge);
	endpoint_open(&bridge.endpoint, args.operands[0]);

	do {
		if (now_ms() >= next_look) {
			next_look = now_ms() + LOOK_MS;
			look_for_devices(&bridge);
			send_frame(&bridge);
		}
	} while (serve(&bridge, signals));

	release_glyphs(&bridge);
	endpoint_remove(&bridge.endpoint);
	return EXIT_SUCCESS;
}

const struct command bridge_command = {
	"bridge", "DIRECTORY", "be a serial display for LCDd and lcd4linux", run, 1,
};
