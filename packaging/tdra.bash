# SPDX-License-Identifier: GPL-2.0-only OR MIT
# shellcheck shell=bash
# Completion for tdra. The options come from the command's own --help.

_tdra() {
	local word=${COMP_WORDS[COMP_CWORD]} choices

	case ${COMP_WORDS[COMP_CWORD - 1]} in
	-c | --config | --batch) COMPREPLY=() && return ;;
	--dci) choices='1_0 1_1 1_2 1_3 0_0 0_1 0_2 0_3 4_0 4_1 4_2 rar cg1 msga' ;;
	--rnti) choices='c mcs-c cs tc ra msgb p si sp-csi g g-cs mcch multicast-mcch' ;;
	--search-space) choices='ue type0 type0a type0b type1 type2 type3' ;;
	--msga-group) choices='a b' ;;
	--symbol-type) choices='sbfd non-sbfd' ;;
	--engine) choices='device builtin' ;;
	--prg) choices='2 4 wideband' ;;
	--hex-as) choices='bcch-bch bcch-dl-sch dl-ccch dl-dcch mcch rrc-reconfiguration
		cell-group-config' ;;
	*) choices=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null |
		grep -oE -- '--[a-z0-9-]+' | sort -u) ;;
	esac
	[ "$COMP_CWORD" != 1 ] || choices='resolve fit table config tdd check plan prach clock windows
		sliv --help --version'
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _tdra tdra
