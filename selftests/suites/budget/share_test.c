// SPDX-License-Identifier: GPL-2.0-only
/* All adapters together leave a game two thirds of a single core, and those in play come first. */
#include <kselftest_harness.h>

#include "adapter.h"
#include "board.h"
#include "chip.h"
#include "rows.h"

#define ADAPTERS	4
#define IDLE_AFTER_MS	3000
#define SETTLE_MS	1000
#define WATCH_MS	2000
#define PEERS_PERIOD_US	10000
#define PRESS_LIMIT_MS	200
/* On lines this slow, an adapter on its own takes a quarter of the core. */
#define SLOW_LINES	"bus read=10us"

FIXTURE(share) {
	struct rig rig[ADAPTERS];
	int adapters;
	double percent[ADAPTERS];
};

FIXTURE_SETUP(share)
{
	board_remove_all();
}

FIXTURE_TEARDOWN(share)
{
	board_remove_all();
}

static struct rig *start(FIXTURE_DATA(share) * self, const char *name, const char *command)
{
	struct setup row = setup_find(&(struct setup){ .name = name });
	struct rig *rig = &self->rig[self->adapters];

	row.chip = strdup(format("chip%d", self->adapters++));
	sim_remove_if_present(row.chip);
	sim_manage("add chip %s", row.chip);
	row_add_board(rig, row.chip, row);
	if (command)
		sim(row.chip, "%s", command);

	return rig;
}

/* Notes each adapter's share of the core, and returns their sum. */
static double watch(FIXTURE_DATA(share) * self)
{
	int64_t before_us[ADAPTERS];
	double sum = 0;
	int i;

	sleep_ms(SETTLE_MS);
	for (i = 0; i < self->adapters; i++)
		before_us[i] = adapter_cpu_us(self->rig[i].device);
	sleep_ms(WATCH_MS);
	for (i = 0; i < self->adapters; i++) {
		int64_t us = adapter_cpu_us(self->rig[i].device) - before_us[i];

		self->percent[i] = 100.0 * us / (WATCH_MS * US_PER_MS);
		printf("# %s takes %.1f%%\n", self->rig[i].device, self->percent[i]);
		sum += self->percent[i];
	}

	return sum;
}

TEST_F(share, adapters_in_play_divide_a_third_and_get_it_back)
{
	int i;

	for (i = 0; i < ADAPTERS; i++)
		rig_hold(start(self, "snes-five", SLOW_LINES), 1, "B");
	ASSERT_TRUE(watch(self) <= 100.0 / 3);
	for (i = 0; i < ADAPTERS; i++) {
		EXPECT_TRUE(self->percent[i] > 7);
		EXPECT_TRUE(rig_expect(&self->rig[i], PRESS_LIMIT_MS));
	}

	rig_close(&self->rig[1]);
	rig_close(&self->rig[2]);
	rig_stop(&self->rig[--self->adapters]);
	watch(self);
	EXPECT_TRUE(self->percent[0] > 23 && self->percent[0] <= 25);
}

TEST_F(share, untouched_adapters_give_way_until_their_first_press)
{
	struct rig *played = start(self, "snes-five", SLOW_LINES);
	struct rig *costly = start(self, "snes-five", SLOW_LINES);
	struct rig *cheap = start(self, "sega-port", NULL);

	rig_hold(played, 1, "B");
	sleep_ms(IDLE_AFTER_MS);
	ASSERT_TRUE(watch(self) <= 100.0 / 3);
	EXPECT_TRUE(self->percent[0] > 22);
	EXPECT_STREQ("idle", adapter_read(costly->device, "activity"));
	EXPECT_EQ(PEERS_PERIOD_US, adapter_read_int(cheap->device, "poll_period_us"));

	rig_hold(costly, 2, "A");
	ASSERT_TRUE(rig_expect(costly, PRESS_LIMIT_MS));
	ASSERT_TRUE(watch(self) <= 100.0 / 3);
	EXPECT_TRUE(self->percent[0] > 13 && self->percent[1] > 13);
}

TEST_F(share, a_users_interval_is_kept)
{
	struct rig *fixed = start(self, "snes-five", SLOW_LINES);
	int i;

	adapter_set_interval(fixed->device, "8");
	for (i = 1; i < ADAPTERS; i++)
		rig_hold(start(self, "snes-five", SLOW_LINES), 1, "B");
	watch(self);
	EXPECT_EQ(8000, adapter_read_int(fixed->device, "poll_period_us"));
	EXPECT_TRUE(self->percent[0] > 15);
}

TEST_HARNESS_MAIN
