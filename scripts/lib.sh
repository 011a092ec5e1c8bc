# SPDX-License-Identifier: GPL-2.0-only OR MIT
# shellcheck shell=bash
# Shared by the scripts. Progress goes to stderr, so stdout stays a result.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
CACHE=${NR_TDRA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/nr_tdra}
PATH=$PATH:/usr/sbin:/sbin
# shellcheck disable=SC2034
BUILD_PACKAGES=(gcc make libc6-dev pkgconf libjansson-dev)
export ROOT CACHE

# A make that runs a script must not steer the makes that the script runs.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 2
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "run this as root, or install sudo: $*"
		sudo "$@"
	fi
}

# step TITLE COMMAND...: shows that a long command lives, and its output if it fails.
step() {
	local title=$1 log pid began=$SECONDS shown=$SECONDS status=0
	shift
	say "$title"
	log=$(mktemp)
	"$@" >"$log" 2>&1 </dev/null &
	pid=$!
	while kill -0 "$pid" 2>/dev/null; do
		sleep 0.1
		if ((SECONDS - shown >= 20)); then
			shown=$SECONDS
			say "  $((SECONDS - began)) s: $(tail -n 1 "$log" | cut -c 1-64)"
		fi
	done
	wait "$pid" || status=$?
	[ "$status" = 0 ] || tail -n 40 "$log" >&2
	rm -f "$log"
	return "$status"
}

update_index() {
	say "Updating the package index"
	as_root apt-get -qq update >&2 || say "Some package sources did not answer; going on"
}

# need PACKAGE...: installs those of the Debian packages that are missing.
need() {
	local package missing=()

	command -v dpkg-query >/dev/null || die "not a Debian system; it needs: $*"
	for package; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0
	update_index
	step "Installing Debian packages: ${missing[*]}" \
		as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "${missing[@]}"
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
