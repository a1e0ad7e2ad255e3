/* SPDX-License-Identifier: GPL-2.0-only */
/* Tests of kselftest_harness.h for what is peculiar to one adapter. Each runs on "rig". */
#ifndef LIB_ROW_TEST_H
#define LIB_ROW_TEST_H

#include <kselftest_harness.h>

#include "rows.h"

/* In guest time. One test waits for a minute. */
#define ROW_TIMEOUT_S		120

static struct rig rig[1];
static struct setup row;

/* Takes a row's name, and then any members of &struct setup that are to differ from it. */
#define START_ROW(...) \
	(row = setup_find(&(struct setup){ __VA_ARGS__ }), rig_start(rig, &row))

FIXTURE(one) {
};

FIXTURE_SETUP(one)
{
}

FIXTURE_TEARDOWN(one)
{
	rig_stop(rig);
}

/* A test that begins with START_ROW() of the remaining arguments. */
#define TEST_ON(test, ...) \
	static void test##_body(struct __test_metadata *_metadata); \
	TEST_F_TIMEOUT(one, test, ROW_TIMEOUT_S) \
	{ \
		START_ROW(__VA_ARGS__); \
		test##_body(_metadata); \
	} \
	static void test##_body(struct __test_metadata *_metadata)

FIXTURE(each) {
};

FIXTURE_VARIANT(each) {
	const struct setup *changes;
};

FIXTURE_SETUP(each)
{
	row = setup_find(variant->changes);
	rig_start(rig, &row);
}

FIXTURE_TEARDOWN(each)
{
	rig_stop(rig);
}

/* Adds a row, given as to START_ROW(), on which every TEST_F(each, ...) of the file will run. */
#define EACH_ON(name, ...) \
	static const struct setup name##_changes = { __VA_ARGS__ }; \
	FIXTURE_VARIANT_ADD(each, name) { &name##_changes }

#endif
