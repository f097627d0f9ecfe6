#!/usr/bin/env bash
# keyeq beside libfec and SageMath, in one run. docs/performance.md says what has to be installed.
set -euo pipefail
cd "$(dirname "$0")/../.."

count=20000
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cargo build --quiet --release
cc -O2 -o "$work/libfec" benches/peers/libfec.c -lfec
cat >"$work/code.json" <<'JSON'
{"version": 1, "field": {"order": 256},
 "code": {"family": "reed-solomon", "n": 255, "k": 223, "first_root": 1, "descending": true}}
JSON

echo "libfec, RS(255, 223), decoding alone: $("$work/libfec" $count "$work/received" "$work/corrected") µs a word"
for _ in 1 2 3 4 5; do
  start=$(date +%s%N)
  target/release/keyeq decode "$work/code.json" --words "$work/received" >"$work/decoded"
  echo $(($(date +%s%N) - start))
done | sort -n | awk -v count=$count 'NR == 1 { printf "keyeq, the whole command: %.1f µs a word\n", $1 / count / 1000 }'
cmp "$work/corrected" "$work/decoded"

"${SAGE_PYTHON:-python3}" benches/peers/sagemath.py
cargo bench --quiet --bench decoding -- targets
