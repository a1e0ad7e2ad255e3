// SPDX-License-Identifier: GPL-2.0-only

#include "setup/overlay-name.h"

bool overlay_has_clock(struct overlay overlay)
{
	return overlay.form == OVERLAY_CLOCK || overlay.form == OVERLAY_CLOCK_PI5;
}

struct text overlay_name(struct overlay overlay)
{
	const struct protocol *protocol = overlay.protocol;
	struct text name = text_format(OVERLAY_PREFIX "%s", protocol->name);

	if (overlay_has_clock(overlay) && protocol->clocks->param)
		text_add(&name, "-%s%s", protocol->clocks->param,
			 overlay.form == OVERLAY_CLOCK_PI5 ? "-pi5" : "");
	else if (overlay.form == OVERLAY_EXPANDER && protocol->expander.pins)
		text_add(&name, "-" EXPANDER_CHIP);
	else if (overlay.form != OVERLAY_PLAIN)
		*name.s = '\0';

	return name;
}

static struct overlay first_match(const char *name, bool (*matches)(const char *, const char *))
{
	for_each_protocol(protocol)
		for (struct overlay each = { protocol }; each.form < OVERLAY_FORMS; each.form++)
			if (*overlay_name(each).s && matches(name, overlay_name(each).s))
				return each;

	return (struct overlay){ };
}

struct overlay overlay_find(const char *name)
{
	return first_match(name, streq);
}

struct overlay overlay_guess(const char *name)
{
	const struct protocol *protocol = protocol_find(name);

	return protocol ? (struct overlay){ protocol } : first_match(name, is_slip_for);
}
