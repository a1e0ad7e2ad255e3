// SPDX-License-Identifier: GPL-2.0-only
#include "../4-way-play/plugs.h"
#include "../team-player/port.h"
#include "input.h"

#define PATIENCE_MS		5000
#define LOOK_EVERY_MS		20

FIXTURE(path) {
	struct rig rig;
};

/* The controller in the first socket has its south button held. */
FIXTURE_VARIANT(path) {
	const char *device;
	const char *hardware;
};

FIXTURE_VARIANT_ADD(path, team_player) { "port1", TAP MIXED "hold tap.1 B" };
FIXTURE_VARIANT_ADD(path, pad) { "port1", TAP "set tap switch=a; plug tap.1 md-3-button B" };
FIXTURE_VARIANT_ADD(path, plain_pad) { "port1", TAP "set tap switch=a; plug tap.1 sms-pad 1" };

FIXTURE_VARIANT_ADD(path, four_way_play) {
	"ea", FOUR_WAY "; plug tap.1 md-3-button B; plug tap.2 md-6-button"
};

FIXTURE_VARIANT_ADD(path, saturn_tap) {
	"saturn", "device tap saturn-tap" SEGA_PORT_1 "; plug tap.1 saturn-3d-pad B;"
		  "plug tap.2 saturn-other"
};

FIXTURE_VARIANT_ADD(path, saturn_pad) {
	"saturn", "device tap saturn-port" SEGA_PORT_1 "; plug tap.1 saturn-pad B"
};

FIXTURE_SETUP(path)
{
	rig_start(&self->rig, &(struct rig_setup){ "sim0", variant->device, variant->hardware });
}

FIXTURE_TEARDOWN(path)
{
	rig_stop(&self->rig);
}

static bool south_becomes(struct libevdev *pad, int value)
{
	int64_t end = now_us() + PATIENCE_MS * US_PER_MS;
	struct input_event event;

	while (libevdev_get_event_value(pad, EV_KEY, BTN_SOUTH) != value) {
		if (now_us() > end)
			return complain("BTN_SOUTH never became %d", value);
		if (!input_next(pad, &event))
			sleep_ms(LOOK_EVERY_MS);
	}
	return true;
}

TEST_F(path, pressed_and_pulled)
{
	struct libevdev *pad = rig_player(&self->rig, 1)->pad;

	ASSERT_TRUE(south_becomes(pad, 1));
	sim("sim0", "detach tap");
	ASSERT_TRUE(south_becomes(pad, 0));
	ASSERT_EQ(0, sim_count("sim0", "fights"));
}

TEST_HARNESS_MAIN
