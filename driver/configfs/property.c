// SPDX-License-Identifier: GPL-2.0-only
/*
 * A property is a directory with the property's name. Its one attribute holds the
 * value, whose form gives its type: nothing for a flag, numbers, a string in
 * quotes, or GPIO lines if the name ends in "-gpios".
 */

#include <linux/err.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "property.h"

#define MAX_WORDS	8
#define MAX_TEXT	512
#define GPIO_SUFFIX	"-gpios"

enum kind { FLAG, NUMBERS, STRING, LINES };

/**
 * struct value - a property's value
 * @kind: its type
 * @count: how many numbers or lines it has
 * @numbers: those numbers, or the offsets of the lines
 * @active_low: bit n is set if line n is
 * @chips: where in @strings the label of each line's chip begins
 * @strings: the string, or those labels
 * @text: as it was written
 */
struct value {
	enum kind kind;
	unsigned int count;
	u32 numbers[MAX_WORDS];
	u8 active_low;
	u16 chips[MAX_WORDS];
	char strings[MAX_TEXT];
	char text[MAX_TEXT];
};

struct display_property {
	struct config_item item;
	struct list_head node;
	struct lcd44780_properties *owner;
	struct value value;
};

static struct display_property *to_property(struct config_item *item)
{
	return container_of(item, struct display_property, item);
}

/* The length of @name without "-gpios", or 0 if it does not end so. */
static size_t function_length(const char *name)
{
	const char *suffix = strrchr(name, '-');

	return suffix && !strcmp(suffix, GPIO_SUFFIX) ? suffix - name : 0;
}

/* "CHIP:OFFSET", after a "!" if the line is active low. A label may have colons of its own. */
static int parse_line(struct value *value, char *word)
{
	char *colon = strrchr(word, ':');
	u16 offset;

	if (*word == '!') {
		value->active_low |= BIT(value->count);
		word++;
	}
	/* To the GPIO core, the highest offset means a search by name. */
	if (!colon || colon == word || kstrtou16(colon + 1, 10, &offset) || offset == U16_MAX)
		return -EINVAL;

	*colon = '\0';
	value->chips[value->count] = word - value->strings;
	value->numbers[value->count] = offset;
	return 0;
}

static int parse_words(struct value *value)
{
	char *rest = value->strings, *word;
	int err;

	while ((word = strsep(&rest, " \t\n"))) {
		if (!*word)
			continue;
		if (value->count == MAX_WORDS)
			return -E2BIG;

		if (value->kind == LINES)
			err = parse_line(value, word);
		else
			err = kstrtou32(word, 0, &value->numbers[value->count]);
		if (err)
			return err;
		value->count++;
	}
	return 0;
}

static int parse(struct value *value, const char *name, const char *page)
{
	size_t length;

	if (strscpy(value->text, skip_spaces(page), MAX_TEXT) < 0)
		return -E2BIG;
	length = strlen(strim(value->text));
	if (!length)
		return 0;

	if (value->text[0] == '"' && !function_length(name)) {
		if (length < 2 || value->text[length - 1] != '"')
			return -EINVAL;
		value->kind = STRING;
		memcpy(value->strings, value->text + 1, length - 2);
		return 0;
	}

	value->kind = function_length(name) ? LINES : NUMBERS;
	memcpy(value->strings, value->text, length);
	return parse_words(value);
}

static ssize_t property_value_show(struct config_item *item, char *page)
{
	struct display_property *property = to_property(item);
	ssize_t length;

	mutex_lock(&property->owner->lock);
	length = sprintf(page, "%s\n", property->value.text);
	mutex_unlock(&property->owner->lock);
	return length;
}

static ssize_t property_value_store(struct config_item *item, const char *page, size_t count)
{
	struct display_property *property = to_property(item);
	struct value *value;
	int err;

	value = kzalloc(sizeof(*value), GFP_KERNEL);
	if (!value)
		return -ENOMEM;

	err = parse(value, config_item_name(item), page);
	if (!err) {
		mutex_lock(&property->owner->lock);
		property->value = *value;
		mutex_unlock(&property->owner->lock);
	}
	kfree(value);
	return err ?: count;
}

CONFIGFS_ATTR(property_, value);

static struct configfs_attribute *property_attrs[] = { &property_attr_value, NULL };

static void property_release(struct config_item *item)
{
	kfree(to_property(item));
}

static struct configfs_item_operations property_ops = {
	.release = property_release,
};

static const struct config_item_type property_type = {
	.ct_item_ops = &property_ops,
	.ct_attrs = property_attrs,
	.ct_owner = THIS_MODULE,
};

void lcd44780_properties_init(struct lcd44780_properties *properties)
{
	mutex_init(&properties->lock);
	INIT_LIST_HEAD(&properties->list);
}

struct config_item *lcd44780_property_make(struct lcd44780_properties *properties,
					   const char *name)
{
	struct display_property *property;

	property = kzalloc(sizeof(*property), GFP_KERNEL);
	if (!property)
		return ERR_PTR(-ENOMEM);

	config_item_init_type_name(&property->item, name, &property_type);
	property->owner = properties;
	mutex_lock(&properties->lock);
	list_add_tail(&property->node, &properties->list);
	mutex_unlock(&properties->lock);
	return &property->item;
}

void lcd44780_property_drop(struct config_item *item)
{
	struct display_property *property = to_property(item);

	mutex_lock(&property->owner->lock);
	list_del(&property->node);
	mutex_unlock(&property->owner->lock);
	config_item_put(item);
}

static struct property_entry to_entry(struct display_property *property)
{
	const char *name = config_item_name(&property->item);
	const struct value *value = &property->value;

	if (value->kind == NUMBERS)
		return PROPERTY_ENTRY_U32_ARRAY_LEN(name, value->numbers, value->count);
	if (value->kind == STRING)
		return PROPERTY_ENTRY_STRING(name, value->strings);
	return PROPERTY_ENTRY_BOOL(name);
}

static size_t count_properties(struct lcd44780_properties *properties)
{
	struct list_head *node;
	size_t count = 0;

	lockdep_assert_held(&properties->lock);

	list_for_each(node, &properties->list)
		count++;
	return count;
}

struct property_entry *lcd44780_properties_entries(struct lcd44780_properties *properties)
{
	struct property_entry *entries, *next, *copy = ERR_PTR(-ENOMEM);
	struct display_property *property;

	mutex_lock(&properties->lock);
	entries = kcalloc(count_properties(properties) + 1, sizeof(*entries), GFP_KERNEL);
	if (entries) {
		next = entries;
		list_for_each_entry(property, &properties->list, node)
			if (!function_length(config_item_name(&property->item)))
				*next++ = to_entry(property);
		copy = property_entries_dup(entries);
	}
	mutex_unlock(&properties->lock);
	kfree(entries);
	return copy;
}

/* Copies @length characters to *@pool as a string, and moves *@pool past it. */
static const char *keep(char **pool, const char *string, size_t length)
{
	char *copy = memcpy(*pool, string, length);

	*pool += length + 1;
	return copy;
}

static struct gpiod_lookup *add_lines(struct gpiod_lookup *line, char **pool,
				      struct display_property *property)
{
	const char *name = config_item_name(&property->item);
	const char *function = keep(pool, name, function_length(name));
	const struct value *value = &property->value;

	for (unsigned int i = 0; i < value->count; i++) {
		const char *chip = value->strings + value->chips[i];
		unsigned long flags = value->active_low & BIT(i) ? GPIO_ACTIVE_LOW : 0;

		chip = keep(pool, chip, strlen(chip));
		*line++ = GPIO_LOOKUP_IDX(chip, value->numbers[i], function, i, flags);
	}
	return line;
}

struct gpiod_lookup_table *lcd44780_properties_lines(struct lcd44780_properties *properties,
						     const char *device)
{
	size_t lines = 1, pool_size = strlen(device) + 1;
	struct display_property *property;
	struct gpiod_lookup_table *table;
	struct gpiod_lookup *line;
	char *pool;

	mutex_lock(&properties->lock);
	list_for_each_entry(property, &properties->list, node) {
		if (property->value.kind != LINES)
			continue;
		lines += property->value.count;
		pool_size += strlen(config_item_name(&property->item)) + MAX_TEXT;
	}

	/* The table ends with an empty entry, and its strings follow that. */
	table = kzalloc(struct_size(table, table, lines) + pool_size, GFP_KERNEL);
	if (table) {
		line = table->table;
		pool = (char *)table + struct_size(table, table, lines);
		table->dev_id = keep(&pool, device, strlen(device));
		list_for_each_entry(property, &properties->list, node)
			if (property->value.kind == LINES)
				line = add_lines(line, &pool, property);
	}
	mutex_unlock(&properties->lock);
	return table ?: ERR_PTR(-ENOMEM);
}
