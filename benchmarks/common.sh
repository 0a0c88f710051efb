# The opening of a benchmark that is run as `SCRIPT PATH/TO/kuzure TEXT[.gz]...`. Source it with no arguments.
# It sets $kuzure and $work, and writes the text to $work/once and ten times over to $work/tenfold. Needs GNU time.
# shellcheck shell=bash
set -euo pipefail

if (($# < 2)); then
  # The usage is the comment at the top of the script.
  sed -n '2,/^[^#]/s/^# \?//p' "$0" >&2
  exit 2
fi

kuzure=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gzip -dcf "$@" >"$work/once"
for _ in {1..10}; do cat "$work/once"; done >"$work/tenfold"

# Prints the wall seconds and the peak KiB of the fastest of three runs of kuzure with these arguments.
measure() {
  for _ in 1 2 3; do
    /usr/bin/time -f '%e %M' -o "$work/figures" "$kuzure" "$@" >/dev/null
    cat "$work/figures"
  done | sort -n | sed -n 1p
}
