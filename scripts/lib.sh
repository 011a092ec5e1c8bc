# SPDX-License-Identifier: GPL-2.0-only OR MIT
# shellcheck shell=bash
# Shared by the scripts. Progress goes to stderr, so stdout stays a result.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
PATH=$PATH:/usr/sbin:/sbin
export ROOT

# A make that runs a script must not steer the makes that the script runs.
unset MAKEFLAGS MFLAGS MAKELEVEL

# Without this, bash goes on after a command that catches Ctrl-C and exits.
trap 'exit 130' INT

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 2
}

# Whether Kbuild can take this path.
is_plain() {
	[[ $1 != *[[:space:]:,\#\$\'\"]* ]]
}

# Prints the directory of the kernels.
cache_dir() {
	local dir=${NR_TDRA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/nr_tdra}

	dir=$(readlink -m "$dir")
	if ! is_plain "$dir"; then
		dir=/var/tmp/nr_tdra-$UID
		mkdir -m 700 "$dir" 2>/dev/null || [[ -O $dir && ! -L $dir ]] ||
			die "$dir is someone else's; set NR_TDRA_CACHE to a path with no space"
	fi
	mkdir -p "$dir" && echo "$dir"
}

# A directory that a script made has this file, and no other is ever removed.
MARK=.made-by-nr_tdra

# fresh_dir DIR: makes it, or empties it if it is ours.
fresh_dir() {
	if [ -e "$1/$MARK" ]; then
		find "$1/" -mindepth 1 -maxdepth 1 ! -name "$MARK" -exec rm -rf {} +
	elif [ -n "$(ls -A "$1" 2>/dev/null)" ]; then
		die "$1 holds files that were not built here; name another directory, or remove it"
	fi
	mkdir -p "$1" && touch "$1/$MARK"
}

# show_progress LOG PID: until LOG goes. If PID was interrupted, removes it.
show_progress() {
	local began=$SECONDS shown=$SECONDS

	while [ -e "$1" ] && kill -0 "$2" 2>/dev/null; do
		sleep 0.1
		((SECONDS - shown >= 20)) || continue
		shown=$SECONDS
		say "  $((SECONDS - began)) s: $(tail -n 1 "$1" 2>/dev/null | cut -c 1-64)"
	done
	rm -f "$1"
}

# step TITLE COMMAND...: shows that a long command lives, and its output if it fails.
# The command runs in the foreground, since a background one ignores Ctrl-C.
step() {
	local title=$1 log status waiter=$BASHPID options=$-
	shift
	say "$title"
	log=$(mktemp)
	show_progress "$log" "$waiter" >/dev/null &
	set +e
	(set -e && "$@") >"$log" 2>&1 </dev/null
	status=$?
	[[ $options != *e* ]] || set -e
	[ "$status" = 0 ] || tail -n 40 "$log" >&2
	rm -f "$log"
	return "$status"
}

# console_is_clean FILE: fails, and shows it, if a guest's kernel complained.
console_is_clean() {
	local complaint='WARNING:|BUG:|Oops|UBSAN|KASAN:|Kernel panic|Call [Tt]race|cut here'
	complaint+='|kernel BUG|blocked for more than|detected stall|suspected memory leak'

	grep -aqE "$complaint" "$1" || return 0
	say "The guest's kernel complained:"
	grep -aE -m 1 -B 3 -A 70 "$complaint" "$1" >&2
	return 1
}

passed=0 failed=0

# check COMMAND...: counts it as one test.
check() {
	if "$@"; then
		passed=$((passed + 1))
	else
		failed=$((failed + 1))
		echo "FAILED $*"
	fi
}

tally() {
	echo "$passed passed, $failed failed"
	[ $failed = 0 ]
}

# shellcheck source=scripts/packages.sh
. "$ROOT/scripts/packages.sh"
