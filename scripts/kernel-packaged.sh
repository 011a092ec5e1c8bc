# SPDX-License-Identifier: GPL-2.0-only OR MIT
# shellcheck shell=bash disable=SC2154
# Part of scripts/kernel: a distribution's kernel, unpacked from its packages.

# Points apt at an index of its own for these Debian suites. The machine's is not touched.
use_suites() {
	local apt=$cache/apt/${*: -1} keyring=/usr/share/keyrings/debian-archive-keyring.gpg mirror suite

	need debian-archive-keyring
	# shellcheck disable=SC2016
	mirror=${NR_TDRA_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
	[ -n "$mirror" ] || die "no Debian archive is among apt's sources; NR_TDRA_MIRROR names one"
	mkdir -p "$apt"/{lists/partial,archives/partial,none}
	: >"$apt/status"
	for suite; do
		echo "deb [arch=amd64 signed-by=$keyring check-valid-until=no] $mirror $suite main"
	done >"$apt/sources.list"
	cat >"$apt/apt.conf" <<-EOF
		Dir::Etc::SourceList "$apt/sources.list"; Dir::Etc::SourceParts "$apt/none";
		Dir::Etc::Preferences "$apt/status"; Dir::Etc::PreferencesParts "$apt/none";
		Dir::State::Lists "$apt/lists"; Dir::State::status "$apt/status"; Dir::Cache "$apt";
		APT::Default-Release "${*: -1}"; Acquire::Languages "none"; APT::Sandbox::User "$(id -un)";
	EOF
	export APT_CONFIG=$apt/apt.conf NR_TDRA_INDEX_UPDATED=1
	if [ -z "$(find "$apt" -maxdepth 1 -name updated -mtime 0)" ]; then
		step "Reading the index of $*" apt-get -o APT::Update::Error-Mode=any update
		touch "$apt/updated"
	fi
}

# Prints the packages and all that they depend on.
closure() {
	apt-get -s install --no-install-recommends "$@" | awk '$1 == "Inst" { print $2 }'
}

fetch_packaged() {
	local root=$dir/root parts image

	mapfile -t parts < <(depends "linux-image-$release" '^linux-(base|binary|modules)-[0-9]'
		depends "$headers" '^linux-.*(base|headers|kbuild)-[0-9]')
	if [ -n "$foreign" ]; then
		# The scratch root in which scripts/build-modules runs that release's compiler
		mapfile -t -O "${#parts[@]}" parts < <(closure "$headers" make bash dash coreutils \
			diffutils findutils grep sed mawk perl gcc libc6-dev)
		ln -s root/usr "$dir/tools"
	fi
	mapfile -t parts < <(printf '%s\n' "linux-image-$release" "$headers" "${parts[@]}" | sort -u)
	unpack "$root" "${parts[@]}"
	[ -z "$foreign" ] || ln -sf mawk "$root/usr/bin/awk"
	sed -i --follow-symlinks "s|/usr/src/|$root/usr/src/|" "$root/usr/src/$headers/Makefile"
	# BTF for a module needs vmlinux and pahole, which the tests do without.
	sed -i '/CONFIG_DEBUG_INFO_BTF_MODULES/d' "$root/usr/src/$headers/include/config/auto.conf"
	depmod -b "$root" "$release"
	image=$(find "$root" -type f \( -name "vmlinuz-$release" -o -name vmlinuz \) -print -quit)
	ln -s "$image" "$dir/image"
	ln -s "root/usr/src/$headers" "$dir/build"
}

# packaged_kernel [SUITE...]: from these of Debian, unless they are this machine's own.
packaged_kernel() {
	local flavour=amd64 rt=${name#"${name%-rt}"} version compiler

	# shellcheck source=/dev/null
	[ "$*" != "$(. /etc/os-release && echo "${VERSION_CODENAME:-}")" ] || set --
	foreign=$*
	[ -n "$check" ] || need "${MODULE_PACKAGES[@]}"
	if [ -n "$foreign" ]; then
		use_suites "$@"
	elif grep -qi ubuntu /etc/os-release; then
		flavour=generic
	fi
	offered "linux-headers$rt-$flavour"
	[ -z "$check" ] || exit 0

	headers=$(depends "linux-headers$rt-$flavour" '^linux-headers-[0-9]')
	release=${headers#linux-headers-}
	version=$(candidate "$headers")
	[[ $name == backports* || $version =~ ^[0-9]+\.[0-9]+ ]] || die "cannot read the version of $headers"
	[[ $name == backports* ]] || name=${BASH_REMATCH[0]}$rt
	cached "$name" "$version" "${foreign:+-tools}" "Unpacking Linux $release" fetch_packaged

	compiler=$(grep -oP '^CONFIG_CC_VERSION_TEXT="\S*?\Kgcc-\d+' "$dir/build/.config" || true)
	[ -n "$foreign" ] || need ${compiler:+"$compiler"}
}
