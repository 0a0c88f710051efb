#!/usr/bin/env bash
# Loads a server of its own on loopback with wrk, and prints requests a second, errors and memory over time.
# Usage: KUZURE=path/to/kuzure benchmarks/serve.sh [SECONDS]
set -euo pipefail

seconds=${1:-300}
[[ $seconds =~ ^[1-9][0-9]*$ ]] || { echo "usage: KUZURE=path/to/kuzure $0 [SECONDS]" >&2; exit 2; }
step=$((seconds < 10 ? 1 : seconds / 10))

exec 3< <(exec "${KUZURE:-kuzure}" serve --port 0)
server=$!
trap 'kill "$server" 2>/dev/null' EXIT
read -r ready <&3
url=${ready##* }/v1/analyze

printf '%8s %12s %8s %8s %8s\n' seconds requests/s 'p99 ms' errors 'RSS MB'
failed=0
for ((elapsed = step; elapsed <= seconds; elapsed += step)); do
    report=$(wrk --threads 1 --connections 32 --duration "${step}s" --script "$(dirname "$0")/serve.lua" "$url")
    read -r rate p99 errors <<<"${report##*$'\n'}"
    printf '%8d %12d %8s %8d %8d\n' "$elapsed" "$rate" "$p99" "$errors" $(($(ps -o rss= -p "$server") / 1024))
    failed=$((failed + errors))
done
((failed == 0))
