#!/usr/bin/env bash
# The whole of `keyeq decode --words` beside the same job in libfec. The arguments are the builds of keyeq to time.
set -euo pipefail

count=20000
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cc -O2 -o "$work/libfec" "$(dirname "$0")/libfec.c" -lfec
cat >"$work/code.json" <<'JSON'
{"version": 1, "field": {"order": 256},
 "code": {"family": "reed-solomon", "n": 255, "k": 223, "first_root": 1, "descending": true}}
JSON
"$work/libfec" draw $count >"$work/received"
"$work/libfec" decode "$work/received" >"$work/corrected"
for keyeq; do "$keyeq" decode "$work/code.json" --words "$work/received" | cmp - "$work/corrected"; done

# Prints the name, and the nanoseconds that the command took.
timed() {
  local start
  start=$(date +%s%N)
  "${@:2}" >/dev/null
  printf '%s\t%s\n' "$1" $(($(date +%s%N) - start))
}

# They take turns, so that a change in the machine's speed meets all alike.
for _ in $(seq 9); do
  timed libfec "$work/libfec" decode "$work/received"
  for keyeq; do timed "$keyeq" "$keyeq" decode "$work/code.json" --words "$work/received"; done
done | awk -F '\t' -v count=$count '
  !($1 in least) || $2 < least[$1] { least[$1] = $2 }
  END { for (name in least) printf "%s: %.1f µs a word, %.2f times as fast as libfec\n", name, least[name] / count / 1000, least["libfec"] / least[name] }'
