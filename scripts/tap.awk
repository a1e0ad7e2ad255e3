# SPDX-License-Identifier: GPL-2.0-only
#
# Judges a log. Prints each failure with the lines that led to it, each skip,
# and last "PASSED FAILED SKIPPED".
#
# A program's TAP lies between "@@ begin NAME" and "@@ end STATUS", and
# "@@ fault TEXT" is a failure found by the runner. Variables:
#   plain     a program that prints no TAP is one test, judged by its status
#   filtered  a program may run no test, as long as another does

function fail(text,    i) {
	for (i = (lines > CONTEXT ? lines - CONTEXT : 0); i < lines; i++)
		print "    " context[i]
	print "  FAIL " text
	lines = 0
	failed++
}

function skip(text) {
	print "  SKIP " text
	lines = 0
	skipped++
}

function finish(status) {
	if (plain && plan == "" && !results) {
		if (status)
			fail(name ": exit status " status)
		else
			passed++
	} else if (plan == "") {
		fail(name ": no TAP plan (exit status " status ")")
	} else if (plan != results) {
		fail(name ": planned " plan " tests but ran " results " (exit status " status ")")
	} else if (status && failed == failed_before && !(status == KSFT_SKIP && skipped > skipped_before)) {
		fail(name ": exit status " status)
	} else if (!results && skipped == skipped_before && !filtered) {
		fail(name ": ran no test")
	}
	name = ""
}

BEGIN { CONTEXT = 60; KSFT_SKIP = 4 }

/^@@ begin / {
	name = substr($0, 10)
	plan = ""
	results = lines = 0
	failed_before = failed
	skipped_before = skipped
	next
}
/^@@ end / { finish($3 + 0); next }
/^@@ fault / { fail((name == "" ? "" : name ": ") substr($0, 10)); name = ""; next }

name != "" && /^1\.\.[0-9]+/ {
	plan += substr($1, 4)
	if ($1 == "1..0" && toupper($0) ~ /# *SKIP/)
		skip(name ": " $0)
	next
}
name != "" && /^not ok( |$)/ { results++; fail(name ": " $0); next }
name != "" && /^Bail out!/ { fail(name ": " $0); next }
name != "" && /^ok( |$)/ {
	results++
	if (toupper($0) ~ /# *(SKIP|XFAIL|TODO)/)
		skip(name ": " $0)
	else
		passed++
	lines = 0
	next
}
$0 != "" { context[lines++] = $0 }

END {
	if (name != "")
		fail(name ": did not finish")
	if (!(passed + failed + skipped))
		fail("no test ran")
	print passed + 0, failed + 0, skipped + 0
}
