// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Two GPIO lines that stand in for the enable pins of an amplifier. A real driver would get its
 * lines with gpiod_get(), and call gpiod_set_value() where this one calls set_line(). To
 * userspace these two are inputs, so that gpiomon can watch them.
 */

#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/module.h>

#include "radio.h"

static bool levels[LINES];
static unsigned int triggers[LINES];
static int first_irq;

void set_line(unsigned int line, bool on)
{
	unsigned long flags;

	WRITE_ONCE(levels[line], on);
	if (!(READ_ONCE(triggers[line]) & (on ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING)))
		return;
	local_irq_save(flags);
	generic_handle_irq(first_irq + line);
	local_irq_restore(flags);
}

static int line_level(struct gpio_chip *chip, unsigned int line)
{
	return READ_ONCE(levels[line]);
}

static int line_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int keep_as_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int line_irq(struct gpio_chip *chip, unsigned int line)
{
	return first_irq + line;
}

static int set_trigger(struct irq_data *data, unsigned int type)
{
	WRITE_ONCE(triggers[data->irq - first_irq], type);
	return 0;
}

static struct irq_chip edges = { .name = KBUILD_MODNAME, .irq_set_type = set_trigger };

static const char *const names[LINES] = { "TX", "RX" };

static struct gpio_chip chip = {
	.label = KBUILD_MODNAME,
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = LINES,
	.names = names,
	.get = line_level,
	.get_direction = line_direction,
	.direction_input = keep_as_input,
	.to_irq = line_irq,
};

int lines_register(void)
{
	unsigned int line;
	int err;

	first_irq = irq_alloc_descs(-1, 1, LINES, NUMA_NO_NODE);
	if (first_irq < 0)
		return first_irq;
	for (line = 0; line < LINES; line++) {
		irq_set_chip_and_handler(first_irq + line, &edges, handle_simple_irq);
		irq_modify_status(first_irq + line, IRQ_NOREQUEST, IRQ_NOPROBE);
	}
	err = gpiochip_add_data(&chip, NULL);
	if (err)
		irq_free_descs(first_irq, LINES);
	return err;
}

void lines_unregister(void)
{
	gpiochip_remove(&chip);
	irq_free_descs(first_irq, LINES);
}
