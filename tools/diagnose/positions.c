// SPDX-License-Identifier: GPL-2.0-only
/* Positions on the header that were typed where GPIO numbers belong. */

#include "diagnose/examine.h"

/*
 * A running adapter does not say how its pins were typed, so any pin that is not the default or a
 * preset's may be a position.
 */
static bool may_be_position(const struct setup *setup, int line, bool running)
{
	const struct pin *pin = &setup->pin[line];

	if (running)
		return !setup_preset(setup) && pin->offset != setup->protocol->lines[line].gpio;

	return pin->form == PIN_NUMBER;
}

struct text positions_advice(const struct setup *setup, bool running)
{
	struct text words = { }, params = { }, error;
	struct setup meant = *setup;

	for_each_wired(i, setup) {
		const char *param = setup->protocol->lines[i].param;
		int position = setup->pin[i].offset;

		if (!may_be_position(setup, i, running))
			continue;
		if (!chip_is_pi(setup->pin[i].chip) || header_gpio(position) == NO_GPIO)
			return (struct text){ };

		meant.pin[i].offset = header_gpio(position);
		text_join(&words, " ", "%s=pin%d", param, position);
		text_join(&params, ",", "%s=%d", param, header_gpio(position));
	}

	if (!*words.s || !setup_check(&meant, &error))
		return (struct text){ };

	return text_format("'%s' for multitapctl, or '%s' in config.txt", words.s, params.s);
}

void examine_positions(struct findings *findings, const struct setup *setup, bool running)
{
	struct text advice = positions_advice(setup, running);

	for_each_finding(finding, findings) {
		if (*advice.s && finding->severity == SEVERITY_FAULT) {
			cause_add_first(finding, "positions", advice.s);
			return;
		}
	}
}
