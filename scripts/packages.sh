# SPDX-License-Identifier: GPL-2.0-only OR MIT
# shellcheck shell=bash disable=SC2034
# What each job needs of the distribution, by the names of Debian and Ubuntu, and installing it.

BUILD_PACKAGES=(gcc make libc6-dev pkgconf libjansson-dev libpcap0.8-dev zlib1g-dev libconfig-dev
	libyaml-dev)
GUEST_PACKAGES=(qemu-system-x86 busybox-static cpio kmod xz-utils zstd)
MODULE_PACKAGES=(gcc make libc6-dev kmod libelf-dev xz-utils)
KERNEL_PACKAGES=("${MODULE_PACKAGES[@]}" flex bison bc perl bzip2)
LINT_PACKAGES=(g++ clang perl sparse shellcheck clang-format python3 flake8 mypy groff-base)

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

can_be_root() {
	[ "$(id -u)" = 0 ] || command -v sudo >/dev/null
}

has_apt() {
	command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# With no dpkg to ask, a package is known by a header or a command of its own.
is_installed() {
	if has_apt; then
		[[ $(dpkg-query -W -f '${db:Status-Status} ' "$1" 2>/dev/null) == ?(* )installed\ * ]]
		return
	fi
	case $1 in
	libc6-dev) [ -e /usr/include/stdio.h ] ;;
	libpcap0.8-dev) [ -e /usr/include/pcap.h ] ;;
	zlib1g-dev) [ -e /usr/include/zlib.h ] ;;
	libelf-dev | libconfig-dev) [ -e "/usr/include/${1%-dev}.h" ] ;;
	lib*-dev) [ -e "/usr/include/${1:3:-4}.h" ] ;;
	qemu-system-x86) command -v qemu-system-x86_64 ;;
	groff-base | busybox-static | xz-utils) command -v "${1%-*}" ;;
	*) command -v "$1" ;;
	esac >/dev/null
}

# candidate PACKAGE: the version that the package index offers, if any.
candidate() {
	LC_ALL=C apt-cache policy "$1" 2>/dev/null |
		awk -v name="$1:" '/^[^ ]/ { ours = $1 == name }
			ours && $1 == "Candidate:" && $2 != "(none)" { print $2 }'
}

# depends PACKAGE PATTERN: the packages that it depends on whose names match.
depends() {
	LC_ALL=C apt-cache depends "$1" |
		awk -v want="$2" '$1 ~ /^\|?Depends:$/ && $2 ~ want { print $2 }'
}

update_index() {
	[ -z "${NR_TDRA_INDEX_UPDATED:-}" ] || return 0
	export NR_TDRA_INDEX_UPDATED=1
	can_be_root || return 0
	say "Updating the package index"
	as_root apt-get -qq update >&2 || say "Some package sources did not answer; going on"
}

# offered PACKAGE...: says which of them cannot be had, before anything is installed.
offered() {
	local package lacking=()

	has_apt || die "this is not Debian or Ubuntu, and these are missing: $*"
	for package; do
		[ -n "$(candidate "$package")" ] || update_index
		[ -n "$(candidate "$package")" ] || lacking+=("$package")
	done
	((${#lacking[@]} == 0)) || die "the package index does not offer: ${lacking[*]}"
}

# need PACKAGE...: installs those that are missing, all or none.
need() {
	local package missing=()

	for package; do
		[[ " ${missing[*]} " == *" $package "* ]] || is_installed "$package" ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0
	! has_apt || can_be_root || die "install these as root, or install sudo: ${missing[*]}"
	! has_apt || update_index
	offered "${missing[@]}"
	step "Installing packages: ${missing[*]}" as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends --no-remove "${missing[@]}"
}
