# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the benchmark's results into Markdown tables, and lists each missed target.
# Fails if there is one, if an event was wrong, or if nothing was measured.

BEGIN {
	FS = "\t"
	P99_LIMIT = 2.2
	# A press whose frame was refused waits for one more period.
	REFUSED_P99_LIMIT = 3.4
	SHARE_LIMIT = 10
	PI5_SHARE_LIMIT = 20
	# An adapter may take more only if its lag would otherwise be about half of a peer's.
	MOST_SHARE = 25
	LAG_GOAL_US = 2800
	MIX_SHARE_LIMIT["zero_mix_"] = 100 / 3
	MIX_SHARE_LIMIT["pi5_mix_"] = 50
	# Over the peer's mean, unless a set-up has a target of its own.
	LAG_TARGET[""] = 0.5
	LAG_TARGET["pi5_"] = 0.5
	LAG_TARGET["zero_"] = 0.6
	BLOCKED_LIMIT_US = 150
	CLOSED_LIMIT = 2
	REST_SHARE_LIMIT = 0.1
	FLAT_LIMIT = 1.1
}

$2 == "title" && !(($1, $2) in r) { order[++count] = $1 }
NF == 3 { r[$1, $2] = $3 }

function has(s, key) { return (s, key) in r }
function ms(s, key) { return has(s, key) ? sprintf("%.2f", r[s, key] / 1000) : "" }
function us(s, key) { return has(s, key) ? sprintf("%.0f", r[s, key]) : "" }

function check(s, what, value, limit) {
	if (value > limit)
		missed = missed sprintf("- %s, %s: %s is %.3g, over %.3g\n", table, r[s, "title"],
					what, value, limit)
}

function share(s, prefix,    percent, limit) {
	if (!has(s, prefix "cpu"))
		return ""
	percent = 100 * r[s, prefix "cpu"] / r[s, prefix "period"]
	limit = prefix == "pi5_" ? PI5_SHARE_LIMIT : SHARE_LIMIT
	if (r[s, prefix "cpu"] * (1 + 50 / limit) > LAG_GOAL_US)
		limit = MOST_SHARE
	if (r[s, "peer"] != "")
		check(s, "the share of a core", percent, limit)
	return sprintf("%.1f%%", percent)
}

function ratio(s, key, target,    value) {
	if (!has(s, key) || !has(r[s, "peer"], key))
		return ""
	value = r[s, key] / r[r[s, "peer"], key]
	if (!target)
		return sprintf("%.2f", value)
	check(s, (key ~ /cpu$/ ? "the CPU time" : "the mean") " against " r[s, "peer"], value, target)
	return sprintf("%.3f (%.2f)", value, target)
}

function latency(s, prefix,    refused) {
	if (!has(s, prefix "mean"))
		return " | "
	check(s, "the number of wrong events", r[s, prefix "wrong"], 0)
	refused = has(s, prefix "bad_frames") && r[s, prefix "bad_frames"] > 0
	check(s, "p99 over the mean", r[s, prefix "p99"] / r[s, prefix "mean"],
	      refused ? REFUSED_P99_LIMIT : P99_LIMIT)
	return ms(s, prefix "mean") " | " ms(s, prefix "p99")
}

function play_row(s, prefix,    target) {
	target = r[s, prefix "latency_target"]
	if (!target)
		target = LAG_TARGET[prefix]
	if (has(s, prefix "faults"))
		check(s, "the number of bad frames and timing faults", r[s, prefix "faults"], 0)
	return latency(s, prefix) " | " ratio(s, prefix "mean", target) " | " \
	       us(s, prefix "cpu") " | " ratio(s, prefix "cpu", r[s, prefix "cpu_target"]) " | " \
	       (prefix ? "" : us(s, "floor") " | ") ms(s, prefix "period") " | " share(s, prefix)
}

function load_row(s) {
	if (r[s, "peer"] != "") {
		if (has(s, "blocked"))
			check(s, "the longest block", r[s, "blocked"], BLOCKED_LIMIT_US)
		if (has(s, "idle_press")) {
			check(s, "the first press in ms", r[s, "idle_press"] / 1000,
			      r[r[s, "peer"], "idle_press"] / 1000)
			check(s, "the scan rate when closed", r[s, "closed_rate"], CLOSED_LIMIT)
		}
	}
	return latency(s, "hog_") " | " us(s, "blocked") " | " share(s, "idle_") " | " \
	       ms(s, "idle_press") " | " (has(s, "closed_rate") ? r[s, "closed_rate"] : "")
}

function audio_row(s) {
	if (r[s, "peer"] != "")
		check(s, "the latest wake-up", r[s, "audio_late"], BLOCKED_LIMIT_US)
	return us(s, "audio_late") " | " us(s, "audio_late_below") " | " latency(s, "audio_") \
	       " | " us(s, "audio_bad_frames")
}

function switch_row(s) {
	check(s, "wrong events", r[s, "switch_wrong"], 0)
	check(s, "the share at rest", r[s, "rest_share"], s ~ /polled/ ? SHARE_LIMIT : REST_SHARE_LIMIT)
	return ms(s, "switch_mean") " | " ms(s, "switch_p99") " | " \
	       ratio(s, "switch_mean", r[s, "latency_target"]) " | " sprintf("%.2f%%", r[s, "rest_share"])
}

# Checks a time against its target in milliseconds, and returns both.
function timed(s, what, key, target) {
	if (!has(s, key))
		return ""
	check(s, what " in ms", r[s, key] / 1000, r[s, target])
	return ms(s, key) " (" r[s, target] ")"
}

function mix_row(s, prefix) {
	check(s, "the share of a core", r[s, prefix "share"], MIX_SHARE_LIMIT[prefix])
	check(s, "the number of wrong events", r[s, prefix "wrong"], 0)
	return sprintf("%.1f%%", r[s, prefix "share"]) " | " \
	       timed(s, "the mean", prefix "mean", prefix "lag_target") " | " \
	       timed(s, "the first press", prefix "press", prefix "press_target")
}

function row(s, kind, prefix) {
	if (kind == "mix")
		return mix_row(s, prefix)
	if (kind == "play")
		return play_row(s, prefix)
	return kind == "load" ? load_row(s) : kind == "audio" ? audio_row(s) : switch_row(s)
}

# Prints the set-ups that have the result @key or @other, if there are any.
function print_table(title, columns, kind, prefix, key, other,    i, rows, rule) {
	table = title
	for (i = 1; i <= count; i++)
		if (has(order[i], key) || has(order[i], other))
			rows = rows "| " r[order[i], "title"] " | " row(order[i], kind, prefix) " |\n"
	rule = columns
	gsub(/[^|]+/, "---", rule)
	measured = measured rows
	if (rows)
		printf "\n### %s\n\n| Set-up | %s |\n|---|%s|\n%s", title, columns, rule, rows
}

function print_machine(title, prefix) {
	print_table(title, "Mean, ms | p99, ms | Mean over peer's (target) | CPU per poll, µs | " \
		    "CPU over peer's (target) | " (prefix ? "" : "Floor, µs | ") \
		    "Period, ms | Share of a core", "play", prefix, prefix "mean", prefix "cpu")
}

function print_mixes(title, prefix) {
	print_table(title, "Share of a core | Mean of the first, ms (target) | " \
		    "First press on an untouched one, ms (target)", "mix", prefix, prefix "share")
}

END {
	print_machine("Like a Pi 5", "pi5_")
	print_machine("Like a Pi Zero", "zero_")
	print_machine("One fast core", "")
	print_mixes("Several adapters, like a Pi 5", "pi5_mix_")
	print_mixes("Several adapters, like a Pi Zero", "zero_mix_")
	print_table("Beside a sound server", "Latest wake-up, µs | With the driver at priority 50, µs | " \
		    "Mean, ms | p99, ms | Bad frames", "audio", "", "audio_late")
	print_table("Under load, and at rest", "Mean with a hog, ms | p99 with a hog, ms | " \
		    "Longest block, µs | Idle share | First press, ms | Scans a second, closed",
		    "load", "", "hog_mean", "idle_press")
	print_table("On contacts that chatter for 1 ms", "Mean, ms | p99, ms | " \
		    "Mean over peer's (target) | Share of a core at rest", "switch", "", "switch_mean")

	table = "Ten adapters"
	for (i = 1; i <= count; i++) {
		s = order[i]
		if (!has(s, "cpu_10"))
			continue
		measured = measured s
		printf "\n%s: %.1f µs a poll with one adapter, and %.1f µs with ten.\n",
		       r[s, "title"], r[s, "cpu_1"], r[s, "cpu_10"]
		check(s, "the cost with ten over that with one", r[s, "cpu_10"] / r[s, "cpu_1"], FLAT_LIMIT)
	}

	if (measured == "")
		missed = "- Nothing was measured\n"
	printf "\n%s", missed ? "Missed:\n\n" missed : "Every target that was measured is met.\n"
	exit missed != ""
}
