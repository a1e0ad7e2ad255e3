// SPDX-License-Identifier: GPL-2.0-only
/* When the next frame is due. */
#include <kselftest_harness.h>

#include "frame/pace.h"

#define US	NSEC_PER_USEC
#define MS	NSEC_PER_MSEC
#define START	(10 * NSEC_PER_SEC)

static const struct multitap_protocol protocol = { .interval_ms = 2, .rest_us = 500 };

FIXTURE(pace) {
	struct multitap_pace pace;
	struct multitap_frame frame;
	unsigned int interval_ms;
};

FIXTURE_SETUP(pace)
{
	self->pace = (struct multitap_pace){ .protocol = &protocol, .input_at = START };
}

FIXTURE_TEARDOWN(pace)
{
}

/* A frame that was due at START ran over these times after it. Returns the next one's likewise. */
static s64 next_after(FIXTURE_DATA(pace) * self, s64 start_ns, s64 end_ns,
		      enum multitap_activity activity)
{
	struct multitap_pace *pace = &self->pace;
	u32 period_ns;

	multitap_pace_frame(pace, &self->frame, START, START + start_ns, START + end_ns);
	period_ns = multitap_pace_period_ns(pace, activity, self->interval_ms);

	return multitap_pace_due(pace, activity, period_ns, self->interval_ms) - START;
}

static void polls_cost(struct multitap_pace *pace, u64 ns, unsigned int cores)
{
	unsigned int i;

	for (i = 0; i < 200; i++)
		multitap_pace_cost(pace, ns, cores);
}

static u32 period_in_play(struct multitap_pace *pace, u64 cost_ns, unsigned int cores)
{
	polls_cost(pace, cost_ns, cores);

	return multitap_pace_period_ns(pace, MULTITAP_PLAYING, 0);
}

TEST_F(pace, a_slightly_late_frame_does_not_shift_the_next)
{
	EXPECT_EQ(2 * MS, next_after(self, 30 * US, 200 * US, MULTITAP_PLAYING));
}

TEST_F(pace, missed_frames_are_not_caught_up_with)
{
	EXPECT_EQ(11 * MS, next_after(self, 9 * MS, 9 * MS + 200 * US, MULTITAP_PLAYING));
}

TEST_F(pace, the_hardware_gets_its_rest_after_a_stalled_frame)
{
	EXPECT_EQ(10 * MS + 500 * US, next_after(self, 0, 10 * MS, MULTITAP_PLAYING));
}

TEST_F(pace, a_doubt_is_settled_after_the_rest_unless_nobody_listens)
{
	self->frame.again = true;
	EXPECT_EQ(700 * US, next_after(self, 0, 200 * US, MULTITAP_PLAYING));
	EXPECT_EQ(500 * MS, next_after(self, 0, 200 * US, MULTITAP_CLOSED));
}

TEST_F(pace, a_doubt_waits_for_the_users_interval_up_to_a_consoles)
{
	self->frame.again = true;
	self->interval_ms = 17;
	EXPECT_EQ(17 * MS, next_after(self, 0, 200 * US, MULTITAP_PLAYING));
	self->interval_ms = 100;
	EXPECT_EQ(20 * MS, next_after(self, 0, 200 * US, MULTITAP_PLAYING));
}

/* Polls hardware that needs @rest_ns for @ms, and returns how many frames were hurried. */
static unsigned int poll_for(FIXTURE_DATA(pace) * self, s64 rest_ns, unsigned int ms)
{
	struct multitap_pace *pace = &self->pace;
	ktime_t end = ktime_add_ms(pace->ended_at, ms);
	unsigned int hurried = 0;

	while (pace->ended_at < end) {
		u32 period_ns = multitap_pace_period_ns(pace, MULTITAP_PLAYING, 0);
		ktime_t due = multitap_pace_due(pace, MULTITAP_PLAYING, period_ns, 0);

		self->frame.hurried = due - pace->ended_at < rest_ns;
		hurried += self->frame.hurried;
		multitap_pace_frame(pace, &self->frame, due, due, due + 200 * US);
	}

	return hurried;
}

TEST_F(pace, the_rest_grows_until_frames_are_sound_and_comes_back)
{
	EXPECT_LE(poll_for(self, 5 * MS, 200), 4);
	EXPECT_LE(poll_for(self, 5 * MS, 10000), 10);
	EXPECT_LE(multitap_pace_period_ns(&self->pace, MULTITAP_PLAYING, 0), 10 * MS);
	EXPECT_EQ(0, poll_for(self, 0, 2500));
	EXPECT_EQ(2 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_PLAYING, 0));
}

TEST_F(pace, what_is_attached_outranks_the_users_interval)
{
	EXPECT_EQ(1 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_PLAYING, 1));
	self->frame.min_interval_ms = 4;
	EXPECT_EQ(4 * MS, next_after(self, 0, 200 * US, MULTITAP_PLAYING));
	EXPECT_EQ(4 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_PLAYING, 1));
}

TEST_F(pace, the_share_is_5_percent_a_core_from_10_to_25)
{
	static const struct {
		unsigned int cores, percent;
	} machines[] = { { 1, 10 }, { 2, 10 }, { 3, 15 }, { 4, 20 }, { 5, 25 }, { 64, 25 } };
	static const struct multitap_protocol quick = { .interval_ms = 1 };
	unsigned int i;

	self->pace.protocol = &quick;
	for (i = 0; i < ARRAY_SIZE(machines); i++) {
		u32 at_the_limit_ns = 470 * US * 100 / machines[i].percent;
		u32 period_ns = period_in_play(&self->pace, 470 * US, machines[i].cores);

		EXPECT_GE(period_ns, at_the_limit_ns);
		EXPECT_LE(period_ns, at_the_limit_ns + at_the_limit_ns / 20);
	}
	EXPECT_EQ(2 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_PLAYING, 2));
}

TEST_F(pace, the_mean_lag_stays_within_3_ms_while_a_quarter_of_a_core_pays_for_it)
{
	u64 cost_ns;

	for (cost_ns = 100 * US; cost_ns <= 2400 * US; cost_ns += 100 * US) {
		u32 period_ns = period_in_play(&self->pace, cost_ns, 1);

		EXPECT_LE(period_ns, 10 * MS);
		EXPECT_EQ(10 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_IDLE, 0));
		if (cost_ns < 1000 * US)
			EXPECT_LE(period_ns / 2 + cost_ns, 3 * MS + US);
		EXPECT_GE(period_ns, 4 * cost_ns);
	}
}

TEST_F(pace, long_frames_get_a_quarter_of_a_core_on_any_machine)
{
	EXPECT_EQ(14, period_in_play(&self->pace, 3500 * US, 1) / MS);
	EXPECT_EQ(14, period_in_play(&self->pace, 3500 * US, 4) / MS);
	EXPECT_EQ(32, period_in_play(&self->pace, 8 * MS, 4) / MS);
}

TEST_F(pace, the_period_grows_when_other_adapters_leave_less)
{
	self->pace.allowed_per_mille = 50;
	EXPECT_EQ(20, period_in_play(&self->pace, 1 * MS, 4) / MS);
	EXPECT_EQ(20, multitap_pace_period_ns(&self->pace, MULTITAP_IDLE, 0) / MS);
	EXPECT_EQ(2 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_PLAYING, 2));
}

/* Polls for 10 s, with each poll taking 1 ms, and returns the share of a core in thousandths. */
static unsigned int share_taken(FIXTURE_DATA(pace) * self)
{
	struct multitap_pace *pace = &self->pace;
	ktime_t end = ktime_add_ms(pace->ended_at, 10000);
	unsigned int polls;

	for (polls = 0; pace->ended_at < end; polls++) {
		u32 period_ns = multitap_pace_period_ns(pace, MULTITAP_PLAYING, self->interval_ms);
		ktime_t due = multitap_pace_due(pace, MULTITAP_PLAYING, period_ns,
						self->interval_ms);

		multitap_pace_cost(pace, 1 * MS, 1);
		multitap_pace_frame(pace, &self->frame, due, due, due + 1 * MS);
	}

	return polls / 10;
}

TEST_F(pace, frames_that_are_read_again_or_in_a_hurry_stay_within_the_share)
{
	self->pace.allowed_per_mille = 100;
	self->frame.again = true;
	EXPECT_LE(share_taken(self), 104);
	EXPECT_EQ(100, (multitap_pace_used_per_mille(&self->pace, 100 * MS) + 5) / 10 * 10);

	self->frame = (struct multitap_frame){ .max_interval_ms = 1 };
	EXPECT_EQ(100, share_taken(self));
	self->interval_ms = 4;
	self->frame.max_interval_ms = 0;
	EXPECT_EQ(250, share_taken(self));
}

TEST_F(pace, an_adapter_at_its_limit_can_still_read_a_frame_again_at_once)
{
	ktime_t due;

	self->frame.again = true;
	share_taken(self);
	self->frame.again = false;
	share_taken(self);
	self->frame.again = true;
	due = self->pace.started_at + 4 * MS;
	multitap_pace_frame(&self->pace, &self->frame, due, due, due + 1 * MS);
	EXPECT_EQ(due + 2 * MS, multitap_pace_due(&self->pace, MULTITAP_PLAYING, 4 * MS, 0));
}

TEST_F(pace, one_poll_that_was_held_up_changes_nothing)
{
	polls_cost(&self->pace, 100 * US, 1);
	multitap_pace_cost(&self->pace, 50 * MS, 1);
	EXPECT_EQ(2 * MS, next_after(self, 0, 200 * US, MULTITAP_PLAYING));
}

TEST_F(pace, half_the_core_is_always_left_to_others)
{
	polls_cost(&self->pace, 30 * MS, 1);
	self->frame.again = true;
	EXPECT_EQ(60 * MS, next_after(self, 0, 30 * MS, MULTITAP_PLAYING));
}

TEST_F(pace, polling_slows_after_a_minute_without_input)
{
	next_after(self, 0, 59000 * MS, MULTITAP_PLAYING);
	EXPECT_EQ(MULTITAP_PLAYING, multitap_pace_activity(&self->pace, true));
	next_after(self, 0, 61000 * MS, MULTITAP_PLAYING);
	EXPECT_EQ(MULTITAP_IDLE, multitap_pace_activity(&self->pace, true));
	EXPECT_EQ(MULTITAP_CLOSED, multitap_pace_activity(&self->pace, false));
	EXPECT_EQ(10 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_IDLE, 0));
	EXPECT_EQ(3 * MS, multitap_pace_period_ns(&self->pace, MULTITAP_IDLE, 3));
}

TEST_F(pace, polling_slows_after_3_s_beside_another_open_adapter)
{
	self->pace.others_are_open = true;
	next_after(self, 0, 2900 * MS, MULTITAP_PLAYING);
	EXPECT_EQ(MULTITAP_PLAYING, multitap_pace_activity(&self->pace, true));
	next_after(self, 0, 3100 * MS, MULTITAP_PLAYING);
	EXPECT_EQ(MULTITAP_IDLE, multitap_pace_activity(&self->pace, true));
}

TEST_HARNESS_MAIN
