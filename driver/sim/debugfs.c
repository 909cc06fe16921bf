// SPDX-License-Identifier: GPL-2.0-only
/* Views of a panel for people and for tests. Each is formatted from a copy, outside the lock. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "control.h"
#include "debugfs.h"

struct sim_snapshot {
	u64 now;
	struct sim_panel panel;
	struct sim_glass glass;
	u16 suspend_levels;
	const char *bus;	/* the prefix of its counters, or NULL if it is parallel */
	struct sim_target target;
	struct sim_light light;
	bool mishap_pending;
	u64 messages, bytes, longest_ns, reads, bad_buffers;
};

struct sim_field {
	const char *name;
	size_t offset;
};

static struct dentry *sim_debugfs_root;

static int sim_show(struct seq_file *file,
		    void (*print)(struct seq_file *file, const struct sim_snapshot *shot))
{
	struct sim *sim = file->private;
	struct sim_snapshot *shot;

	shot = kzalloc(sizeof(*shot), GFP_KERNEL);
	if (!shot)
		return -ENOMEM;

	spin_lock_irq(&sim->lock);
	shot->now = sim_now(sim);
	shot->panel = sim->panel;
	shot->suspend_levels = sim->suspend_levels;
	if (sim->serial) {
		shot->bus = sim->serial->spi ? "spi_" : "i2c_";
		shot->target = sim->serial->target;
		shot->light = sim->serial->light;
		shot->reads = sim->serial->reads;
		shot->bad_buffers = sim->serial->bad_buffers;
		shot->mishap_pending = sim->serial->mishap;
		shot->messages = sim->serial->messages;
		shot->bytes = sim->serial->bytes;
		shot->longest_ns = sim->serial->longest_ns;
	}
	spin_unlock_irq(&sim->lock);

	sim_panel_glass(&shot->panel, &shot->glass);
	print(file, shot);
	kfree(shot);
	return 0;
}

static void sim_print_edge(struct seq_file *file, const char *left, unsigned int cols,
			   const char *right)
{
	seq_puts(file, left);
	while (cols--)
		seq_puts(file, "─");
	seq_puts(file, right);
}

/* The model has no character ROM, so only ASCII is shown as itself. */
static void sim_print_code(struct seq_file *file, u8 code)
{
	static const char * const glyphs[] = {
		"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇",
	};

	if (code < 2 * ARRAY_SIZE(glyphs))
		seq_puts(file, glyphs[code % ARRAY_SIZE(glyphs)]);
	else if (code >= ' ' && code <= '~')
		seq_putc(file, code);
	else
		seq_puts(file, "▒");
}

static void sim_print_glass(struct seq_file *file, const struct sim_snapshot *shot)
{
	const struct sim_panel_config *config = &shot->panel.config;
	unsigned int row, col;

	sim_print_edge(file, "┌", config->cols, "┐\n");
	for (row = 0; row < config->rows; row++) {
		seq_puts(file, "│");
		for (col = 0; col < config->cols; col++)
			sim_print_code(file, shot->glass.code[row][col]);
		seq_puts(file, "│\n");
	}
	sim_print_edge(file, "└", config->cols, "┘\n");
}

static void sim_print_cells(struct seq_file *file, const struct sim_snapshot *shot)
{
	unsigned int row;

	for (row = 0; row < shot->panel.config.rows; row++)
		seq_write(file, shot->glass.code[row], shot->panel.config.cols);
}

static void sim_print_ddram(struct seq_file *file, const struct sim_snapshot *shot)
{
	unsigned int n, address;

	for (n = 0; n < shot->panel.config.chips; n++) {
		for (address = 0; address < SIM_ADDRESSES; address++) {
			int code = sim_chip_peek(&shot->panel.chip[n], address);

			seq_putc(file, max(code, 0));
		}
	}
}

static void sim_print_cgram(struct seq_file *file, const struct sim_snapshot *shot)
{
	unsigned int n;

	for (n = 0; n < shot->panel.config.chips; n++)
		seq_write(file, shot->panel.chip[n].cgram, SIM_CGRAM_SIZE);
}

static void sim_print_field(struct seq_file *file, const char *prefix, const char *name, u64 value)
{
	seq_puts(file, prefix);
	seq_puts(file, name);
	seq_put_decimal_ull(file, " ", value);
	seq_putc(file, '\n');
}

#define SIM_REGISTER(name) { #name, offsetof(struct sim_registers, name) }

/* Every register is one byte. */
static const struct sim_field sim_registers[] = {
	SIM_REGISTER(address), SIM_REGISTER(shift), SIM_REGISTER(lines),
	SIM_REGISTER(in_cgram), SIM_REGISTER(in_icon_ram),
	SIM_REGISTER(eight_bit), SIM_REGISTER(two_line), SIM_REGISTER(tall_font),
	SIM_REGISTER(display), SIM_REGISTER(cursor), SIM_REGISTER(blink),
	SIM_REGISTER(increment), SIM_REGISTER(autoshift),
	SIM_REGISTER(extended), SIM_REGISTER(four_line),
	SIM_REGISTER(shifts_display), SIM_REGISTER(shifting_lines),
	SIM_REGISTER(table), SIM_REGISTER(contrast), SIM_REGISTER(amplifier), SIM_REGISTER(trim),
	SIM_REGISTER(bias_fifth), SIM_REGISTER(three_line), SIM_REGISTER(booster),
	SIM_REGISTER(follower), SIM_REGISTER(icons), SIM_REGISTER(double_height),
	SIM_REGISTER(font_bank), SIM_REGISTER(graphic), SIM_REGISTER(dcdc),
	SIM_REGISTER(awaited), SIM_REGISTER(glyph_option), SIM_REGISTER(scroll),
	SIM_REGISTER(oled_clock), SIM_REGISTER(segments), SIM_REGISTER(phases),
	SIM_REGISTER(vcomh), SIM_REGISTER(vsl), SIM_REGISTER(fade), SIM_REGISTER(oled_table),
	SIM_REGISTER(upright), SIM_REGISTER(reversed), SIM_REGISTER(wide_font),
};

static_assert(ARRAY_SIZE(sim_registers) == sizeof(struct sim_registers));

static void sim_print_chip(struct seq_file *file, const char *prefix, const struct sim_chip *chip,
			   u64 now)
{
	const u8 *registers = (const u8 *)&chip->reg;
	unsigned int i;

	sim_print_field(file, prefix, "lit", sim_chip_lit(chip));
	sim_print_field(file, prefix, "busy", chip->stuck || now < chip->ready_at);
	sim_print_field(file, prefix, "mid_byte", chip->mid_byte);
	for (i = 0; i < ARRAY_SIZE(sim_registers); i++)
		sim_print_field(file, prefix, sim_registers[i].name,
				registers[sim_registers[i].offset]);
}

static void sim_print_light(struct seq_file *file, const struct sim_light *light)
{
	static const char * const outputs[SIM_LIGHT_OUTPUTS] = { "1", "2", "3" };
	unsigned int i;

	for (i = 0; i < SIM_LIGHT_OUTPUTS; i++)
		sim_print_field(file, "light_out", outputs[i], sim_light_level(light, i));
	sim_print_field(file, "light_", "microamps", sim_light_microamps(light));
}

static void sim_print_state(struct seq_file *file, const struct sim_snapshot *shot)
{
	const struct sim_panel *panel = &shot->panel;
	unsigned int n;

	sim_print_field(file, "", "rows", panel->config.rows);
	sim_print_field(file, "", "columns", panel->config.cols);
	sim_print_field(file, "", "powered", panel->powered);
	sim_print_field(file, "", "backlight", sim_panel_backlight(panel));
	sim_print_field(file, "", "cursors", shot->glass.cursors);
	sim_print_field(file, "", "cursor_row", shot->glass.cursor_row);
	sim_print_field(file, "", "cursor_col", shot->glass.cursor_col);
	sim_print_field(file, "", "levels", panel->levels);
	sim_print_field(file, "", "driven", panel->driven);
	sim_print_field(file, "", "suspend_levels", shot->suspend_levels);
	sim_print_field(file, "", "fault_pending", panel->fault || shot->mishap_pending);
	if (shot->bus) {
		sim_print_field(file, "", "port", shot->target.expander.port);
		sim_print_field(file, "", "outputs", shot->target.expander.outputs);
		sim_print_field(file, "", "colors", shot->target.expander.colors);
		sim_print_field(file, "", "iocon", shot->target.mcp.reg[SIM_IOCON]);
	}
	if (shot->light.model)
		sim_print_light(file, &shot->light);
	for (n = 0; n < panel->config.chips; n++)
		sim_print_chip(file, n ? "1." : "", &panel->chip[n], shot->now);
}

#define SIM_COUNTER(name) { #name, offsetof(struct sim_counters, name) }

static const struct sim_field sim_rules[] = {
	SIM_COUNTER(busy_writes), SIM_COUNTER(busy_reads), SIM_COUNTER(stale_reads),
	SIM_COUNTER(bad_addresses), SIM_COUNTER(address_setup), SIM_COUNTER(data_setup),
	SIM_COUNTER(hold), SIM_COUNTER(pulse_width), SIM_COUNTER(cycle_time),
	SIM_COUNTER(early_samples), SIM_COUNTER(contention), SIM_COUNTER(forbidden),
	SIM_COUNTER(bad_clocks), SIM_COUNTER(illegal_reads), SIM_COUNTER(keys_driven),
};

static const struct sim_field sim_statistics[] = {
	SIM_COUNTER(e_cycles), SIM_COUNTER(instructions), SIM_COUNTER(data_writes),
	SIM_COUNTER(cgram_writes), SIM_COUNTER(status_reads), SIM_COUNTER(data_reads),
	SIM_COUNTER(clears), SIM_COUNTER(homes), SIM_COUNTER(shifts), SIM_COUNTER(display_offs),
	SIM_COUNTER(cursor_flashes), SIM_COUNTER(rw_highs), SIM_COUNTER(backlight_changes),
	SIM_COUNTER(resets), SIM_COUNTER(cell_changes), SIM_COUNTER(glyph_changes),
	SIM_COUNTER(cursor_changes), SIM_COUNTER(shift_changes), SIM_COUNTER(line_mode_changes),
	SIM_COUNTER(early_backlights), SIM_COUNTER(wrong_lines_ns), SIM_COUNTER(cursor_away_ns),
	SIM_COUNTER(text_away_ns), SIM_COUNTER(done_ns),
};

static_assert((ARRAY_SIZE(sim_rules) + ARRAY_SIZE(sim_statistics)) * sizeof(u64) ==
	      sizeof(struct sim_counters));

static void sim_print_counts(struct seq_file *file, const void *counters,
			     const struct sim_field *field, unsigned int fields)
{
	for (; fields--; field++)
		sim_print_field(file, "", field->name, *(const u64 *)(counters + field->offset));
}

static void sim_print_counters(struct seq_file *file, const struct sim_snapshot *shot)
{
	const struct sim_panel *panel = &shot->panel;

	sim_print_counts(file, &panel->count, sim_rules, ARRAY_SIZE(sim_rules));
	sim_print_field(file, "", "violations", sim_panel_violations(panel));
	sim_print_counts(file, &panel->count, sim_statistics, ARRAY_SIZE(sim_statistics));
	sim_print_field(file, "", "glass_changes", sim_panel_glass_changes(panel));
	if (shot->bus) {
		sim_print_field(file, shot->bus, "messages", shot->messages);
		sim_print_field(file, shot->bus, "bytes", shot->bytes);
		sim_print_field(file, shot->bus, "longest_ns", shot->longest_ns);
		sim_print_field(file, "i2c_", "reads", shot->reads);
		sim_print_field(file, "spi_", "bad_buffers", shot->bad_buffers);
		sim_print_field(file, "light_", "changes", shot->light.changes);
	}
}

#define SIM_VIEW(name)								\
static int sim_##name##_show(struct seq_file *file, void *unused)		\
{										\
	return sim_show(file, sim_print_##name);				\
}										\
DEFINE_SHOW_ATTRIBUTE(sim_##name)

SIM_VIEW(glass);
SIM_VIEW(cells);
SIM_VIEW(ddram);
SIM_VIEW(cgram);
SIM_VIEW(state);
SIM_VIEW(counters);

static int sim_log_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;
	struct sim_log *log;
	u32 i, kept;

	log = kvmalloc(sizeof(*log), GFP_KERNEL);
	if (!log)
		return -ENOMEM;

	spin_lock_irq(&sim->lock);
	log->count = sim->panel.log->count;
	kept = min_t(u32, log->count, SIM_LOG_SIZE);
	memcpy(log->entry, sim->panel.log->entry, kept * sizeof(*log->entry));
	spin_unlock_irq(&sim->lock);

	for (i = log->count - kept; i != log->count && !seq_has_overflowed(file); i++) {
		const struct sim_log_entry *entry = &log->entry[i % SIM_LOG_SIZE];

		seq_printf(file, "%llu %u %c %02x\n", entry->time, entry->chip,
			   entry->data ? 'D' : 'I', entry->byte);
	}
	kvfree(log);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_log);

static int sim_port_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;
	struct sim_serial *serial = sim->serial;
	u32 next;

	spin_lock_irq(&sim->lock);
	next = serial->logged % SIM_PORT_LOG_SIZE;
	if (serial->logged >= SIM_PORT_LOG_SIZE)
		seq_write(file, serial->log + next, SIM_PORT_LOG_SIZE - next);
	seq_write(file, serial->log, next);
	spin_unlock_irq(&sim->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_port);

static int sim_bystander_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;

	spin_lock_irq(&sim->lock);
	seq_write(file, sim->serial->bystander.registers, SIM_BYSTANDER_SIZE);
	spin_unlock_irq(&sim->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_bystander);

static ssize_t sim_control_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char command[SIM_COMMAND_SIZE] = {};

	if (len >= sizeof(command))
		return -EINVAL;
	if (copy_from_user(command, buf, len))
		return -EFAULT;
	return sim_control(file->private_data, command) ?: (ssize_t)len;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

static void sim_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int sim_debugfs_add(struct sim *sim)
{
	struct dentry *dir = debugfs_create_dir(sim->name, sim_debugfs_root);

	debugfs_create_file("glass", 0444, dir, sim, &sim_glass_fops);
	debugfs_create_file("cells", 0444, dir, sim, &sim_cells_fops);
	debugfs_create_file("ddram", 0444, dir, sim, &sim_ddram_fops);
	debugfs_create_file("cgram", 0444, dir, sim, &sim_cgram_fops);
	debugfs_create_file("state", 0444, dir, sim, &sim_state_fops);
	debugfs_create_file("counters", 0444, dir, sim, &sim_counters_fops);
	debugfs_create_file("log", 0444, dir, sim, &sim_log_fops);
	debugfs_create_file("control", 0200, dir, sim, &sim_control_fops);
	if (sim->serial)
		debugfs_create_file("port", 0444, dir, sim, &sim_port_fops);
	if (sim->serial && sim->serial->bystander.address)
		debugfs_create_file("bystander", 0444, dir, sim, &sim_bystander_fops);
	return devm_add_action_or_reset(sim->dev, sim_debugfs_remove, dir);
}

void sim_debugfs_init(void)
{
	sim_debugfs_root = debugfs_create_dir("lcd44780-sim", NULL);
}

void sim_debugfs_exit(void)
{
	debugfs_remove(sim_debugfs_root);
}
