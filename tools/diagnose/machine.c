// SPDX-License-Identifier: GPL-2.0-only
/* Faults that are not in the wires: the module, the overlay, and pins that are taken. */

#include <glob.h>
#include <stdio.h>
#include <sys/utsname.h>

#include "diagnose/examine.h"
#include "system/devtree.h"
#include "system/gpio.h"
#include "system/klog.h"
#include "util/os.h"

/* These write to the registers, so the kernel does not know which pins they have. */
static const struct {
	const char *module;
	const char *protocol;
	const char *preset;
} old_drivers[] = {
	{ "gamecon_gpio_rpi", "snes", "gamecon" },
	{ "snescon_gpio_rpi", "snes", "snescon" },
	{ "db9_gpio_rpi", "team-player", "db9-1" },
	{ "db9_gpio_rpi", "team-player", "db9-2" },
	{ "mk_arcade_joystick_rpi", "gpio-joysticks", "mk-both" },
};

static const char *old_driver_on(const struct pin *pin)
{
	for (size_t i = 0; i < ARRAY_SIZE(old_drivers) && chip_is_pi(pin->chip); i++) {
		struct setup old = { .protocol = protocol_find(old_drivers[i].protocol) };

		if (!exists(text_format("/sys/module/%s", old_drivers[i].module).s))
			continue;

		setup_use_preset(&old, preset_find(old.protocol, old_drivers[i].preset));
		for_each_wired(line, &old)
			if (old.pin[line].offset == pin->offset)
				return old_drivers[i].module;
	}

	return NULL;
}

/* Returns the kind of cause if something else has @pin, and names that in @user. */
static const char *conflict_on(const struct pin *pin, bool running, struct text *user)
{
	static const char *const buses[] = { "spi", "i2c", "serial" };
	struct line_state state;

	if (old_driver_on(pin)) {
		*user = text_format("%s", old_driver_on(pin));
		return "old-driver";
	}

	*user = devtree_pin_user(pin);
	if (!*user->s && !running && gpio_line_state(pin, &state) && state.used)
		*user = state.user;

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
		if (skip_prefix(user->s, buses[i]))
			return buses[i];

	return *user->s ? "in-use" : NULL;
}

void examine_conflicts(struct findings *findings, const char *device, const struct setup *setup,
		       bool running)
{
	for_each_wired(i, setup) {
		struct text user;
		const char *cause = conflict_on(&setup->pin[i], running, &user);

		if (cause)
			cause_add(finding_add(findings, device, setup, "conflict", "%s is taken",
					      pin_name(&setup->pin[i]).s),
				  cause, i, NO_LINE, user.s);
	}
}

/* The driver's last error message that names @device. */
static struct text last_error(const char *device)
{
	struct text line, last = { };
	int log = klog_open(false);

	while (klog_next(log, LOG_ERR, &line))
		if (strstr(line.s, device) && !strstr(line.s, "probe with driver"))
			last = text_format("%s", klog_message(line.s));
	klog_close(log);

	return last;
}

static void examine_unstarted(struct findings *findings, const char *device,
			      const struct setup *setup)
{
	int before = findings->count;
	struct finding *finding;
	struct text complaint;

	examine_conflicts(findings, device, setup, false);
	if (findings->count > before)
		return;

	complaint = last_error(device);
	finding = finding_add(findings, device, setup, "not-started", "the adapter did not start");
	cause_add_detail(finding, *complaint.s ? "refused" : "unbound", complaint.s);
}

static void examine_tree(struct findings *findings, struct tree_adapters *tree)
{
	struct setup setup;
	glob_t devices;

	if (glob("/sys/bus/platform/devices/*", 0, NULL, &devices))
		return;

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *dir = devices.gl_pathv[i];

		if (!devtree_setup(text_format("%s/of_node", dir).s, &setup))
			continue;
		if (tree->count < MAX_TREE_ADAPTERS)
			tree->setup[tree->count++] = setup;
		if (exists(MODULE_DIR) && !exists(text_format("%s/driver", dir).s))
			examine_unstarted(findings, basename(dir), &setup);
	}
	globfree(&devices);
}

static bool module_is_installed(const char *release)
{
	FILE *index = fopen(text_format("/lib/modules/%s/modules.dep", release).s, "re");
	bool found = false;
	struct text line;

	if (!index)
		return false;

	while (!found && fgets(line.s, sizeof(line.s), index))
		found = strstr(line.s, "/multitap.ko");
	fclose(index);

	return found;
}

void examine_machine(struct findings *findings, const struct adapters *running)
{
	static struct tree_adapters tree;
	struct utsname system;
	struct finding *finding;
	struct text complaint;

	uname(&system);
	if (!exists(MODULE_DIR)) {
		finding = finding_add(findings, "", NULL, "module", "the module is not loaded");
		cause_add_detail(finding,
				 module_is_installed(system.release) ? "not-loaded" : "not-built",
				 system.release);
	}

	examine_tree(findings, &tree);
	examine_boot(findings, &tree);
	if (findings_faults(findings) || running->count)
		return;

	finding = blame_no_adapter(findings, machine_boot_config());
	/* multitap-parport may have failed to load because gamecon or lp holds the port. */
	complaint = last_error("parport");
	if (*complaint.s && !exists(MODULE_DIR "_parport"))
		cause_add_detail(finding, "refused", complaint.s);
}
