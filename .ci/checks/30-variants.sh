#!/usr/bin/env bash
# The accuracy of `variants` on the labelled pairs, and that shards merge to the counts of the whole.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

at_least_91() { awk -v name="$1" '{ print name ": F1 " $1; ok = $1 >= 91 } END { exit !ok }'; }

# The built-in costs were learned from these pairs, so only cross-validation measures them.
"$KUZURE" variants learn costs "$DATA/variants/katakana-dev.tsv" --output "$work/costs.tsv" 2>&1 |
  awk '/cross-validation/ { print $2 }' | at_least_91 'katakana, cross-validated'

for kind in katakana kanji; do
  cut -f1,2 "$DATA/variants/$kind-dev.tsv" | "$KUZURE" variants compare >"$work/verdicts"
  python3 "$TOOLS/score.py" labels "$DATA/variants/$kind-dev.tsv" "$work/verdicts" |
    python3 -c 'import json, sys; print(json.load(sys.stdin)["f1"])' | at_least_91 "$kind, built-in tables"
done

gzip -dc "$DATA/raw/party-chat.txt.gz" >"$work/chat.txt"
head -n 20000 "$work/chat.txt" | "$KUZURE" variants find --file-name "$work/chat.txt" --save-counts "$work/1"
tail -n +20001 "$work/chat.txt" | "$KUZURE" variants find --file-name "$work/chat.txt" --first-line 20001 --save-counts "$work/2"
"$KUZURE" variants find --counts "$work/2" "$work/1" --format jsonl >"$work/merged"
"$KUZURE" variants find "$work/chat.txt" --format jsonl | cmp - "$work/merged"
echo "shards: $(wc -l <"$work/merged") groups, as from the whole file"

"$KUZURE" variants unify "$work/chat.txt" >"$work/unified.txt"
"$KUZURE" variants unify "$work/unified.txt" | cmp - "$work/unified.txt"
echo 'unifying twice changes nothing more'

python3 "$(dirname "$0")/editor-pairs.py" "$KUZURE" "$DATA/manuals" 88 | tail -n 1
