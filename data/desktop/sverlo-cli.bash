# shellcheck shell=bash
# Commands, options, keys and choices are all asked of the program, so this never falls behind it.

_sverlo_cli_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@")
}

_sverlo_cli() {
    local program=$1 cur prev words cword
    _init_completion -n = || return
    local command=${words[1]}

    if ((cword == 1)); then
        _sverlo_cli_offer -W "--help --version $("$program" --help | sed -n 's/^  \([a-z]\+\)  .*/\1/p')" -- "$cur"
        return
    fi

    local help choices
    help=$(LC_ALL=C "$program" "$command" --help 2>/dev/null) || return
    [[ $prev != --+([a-z-]) ]] || choices=$(sed -n "s/.*${prev}[= ]\([a-z-]\+|[a-z|-]\+\).*/\1/p" <<<"$help" | head -n 1 | tr '|' ' ')

    if [[ $choices ]]; then
        _sverlo_cli_offer -W "$choices" -- "$cur"
    elif [[ $prev == -o || $prev == --output || $prev == --key ]]; then
        _filedir
    elif [[ $prev == --working || $prev == --show ]]; then
        _sverlo_cli_offer -W "$("$program" keys --format tsv | awk -F '\t' 'NR > 1 && $2 != "project" { print $1 }')" -- "$cur"
    elif [[ $cur == -* ]]; then
        _sverlo_cli_offer -W "$(grep -o -- '--[a-z-]\+' <<<"$help" | sort -u)" -- "$cur"
    elif [[ $cur == *=* ]]; then
        choices=$("$program" keys --format tsv | awk -F '\t' -v key="${cur%%=*}" '$1 == key && $4 ~ /\|/ { print $4 }')
        _sverlo_cli_offer -W "${choices//|/ }" -- "${cur#*=}"
    elif [[ $command == plot ]] && ((cword == 2)); then
        _sverlo_cli_offer -W "$("$program" plot --list | cut -d ' ' -f 1)" -- "$cur"
    else
        _filedir '@(sverlo|csv|tsv|txt|lvm|xlsx|ods|dxf|tbl|fctb|fctl|json|tools)'
        [[ $help == *--operation* ]] || return
        _sverlo_cli_offer -S = -W "$("$program" keys --format tsv | awk -F '\t' 'NR > 1 && $2 != "result" { print $1 }')
            $(sed -n 's/^  \([a-z]\+\.[a-z0-9_]\+\) .*/\1/p' <<<"$help")" -- "$cur"
        [[ ${COMPREPLY[0]} != *= ]] || compopt -o nospace 2>/dev/null
    fi
}

complete -F _sverlo_cli sverlo-cli
