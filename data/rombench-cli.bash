# Completion for rombench-cli. It asks the program, so it knows every command, option and step.
# shellcheck shell=bash

_rombench_cli() {
    local program=$1 current=$2 previous=$3 board=romplus words

    if ((COMP_CWORD == 1)); then
        words="--help --version $("$program" --help | sed -n 's/^  \([a-z-]*\) .*/\1/p')"
    else
        case $previous in
        -e | --execute)
            [[ ${COMP_WORDS[*]} =~ --board[\ =]+([a-z0-9]+) ]] && board=${BASH_REMATCH[1]}
            words=$("$program" run --board "$board" --list-steps 2>/dev/null |
                sed 's/^ *\([^ ]*\).*/\1/')
            ;;
        --board) words='romplus cbm8296 cpc' ;;
        --jumper) words='JU1 JU2 JU3 JU4 JU5 RAMON NOROM' ;;
        --format) words='raw ihex srec prg amsdos' ;;
        --device) words='2532 2716 2732 2764 27128 27256 27512 28C16 28C64 28C256' ;;
        --type) words='background foreground extension on-board' ;;
        --slot) words='1 2 3 4 5 6 7' ;;
        *)
            [[ $current == -* ]] || return 0
            words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null |
                sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
            ;;
        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _rombench_cli rombench-cli
