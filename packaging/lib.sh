# SPDX-License-Identifier: GPL-2.0-only OR MIT
# shellcheck shell=bash
# Shared by the tests of the installation.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/lib.sh"

need "${BUILD_PACKAGES[@]}" g++
# shellcheck disable=SC2034
VERSION=$(sed -n 's/^#define NR_TDRA_VERSION "\(.*\)"/\1/p' "$ROOT/module/version.h")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# builds_with_pkg_config STAGE LIBDIR: as C, as C++ and statically, with no other flags.
builds_with_pkg_config() {
	local how compiler flags

	cp "$ROOT/userspace/example/resolve.c" "$scratch"
	for how in 'gcc -x c' 'g++ -x c++' 'gcc -static'; do
		read -ra compiler <<<"$how"
		read -ra flags < <(PKG_CONFIG_SYSROOT_DIR=$1 PKG_CONFIG_LIBDIR=$2/pkgconfig \
			pkg-config --static --cflags --libs nrtdra)
		"${compiler[@]}" -Wall -Wextra -Werror -o "$scratch/resolve" "$scratch/resolve.c" \
			"${flags[@]}" || return
		LD_LIBRARY_PATH=$2 "$scratch/resolve" | diff - <(printf '%s\n' \
			'100.19: 12 symbols from 2, RV 0' '101.0: 12 symbols from 2, RV 2') || return
	done
}
