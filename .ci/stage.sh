# shellcheck shell=bash
# What every stage starts with: strict mode, the repository's root, and a folder to work in.
set -euo pipefail
# shellcheck source=cmake/prerequisites.sh
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/prerequisites.sh"
cd "$root"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Runs a command, which must succeed and print the text given first.
expect() {
    local output
    output=$("${@:2}")
    echo "$output"
    [[ $output == *"$1"* ]] || { echo "error: '${*:2}' did not print '$1'" >&2 && return 1; }
}
