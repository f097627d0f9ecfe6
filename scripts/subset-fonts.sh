#!/usr/bin/env bash
# Remakes static/fonts from the Fontsource packages, keeping only the characters that the page uses.
# Needs npm, and pyftsubset (pip install fonttools brotli). Run it after adding a sign to src/notation/symbols.rs.
set -euo pipefail
fonts=$(cd "$(dirname "$0")/../static/fonts" && pwd)
workshop=$(mktemp -d)
trap 'rm -r "$workshop"' EXIT
cd "$workshop"

fetch() { mkdir "$2" && tar -xf "$(npm pack --silent "$1")" -C "$2" --strip-components=1; }
subset() { pyftsubset "$1" --unicodes="$3" --layout-features="$4" --flavor=woff2 --no-hinting --output-file="$fonts/$2.woff2"; }

fetch @fontsource/stix-two-math@5.3.0 math
fetch @fontsource/stix-two-text@5.3.0 italic
fetch @fontsource-variable/inter@5.3.2 text

letters=20-7E,A0,AF,B2,B3,B7,B9,D7,2DC,391-3A9,3B1-3C9,2009,2013,2026,2032,2070-208B,2113
italics=210E,1D434-1D467,1D6FC-1D714,1D53D
signs=2190,2192,2205,2208,220F,2211,2212,2217,221E,2260,2261,2264,2265,22EF,230A,230B,25B2,25CF,2713,2715
# For authors: accents, roots and braces; bold, script and blackboard letters; and the signs of their table.
marks=A8,B4,2C6,2C7,2D8,2D9,221A,23DE,23DF,1D715-1D71B,1D6A4,1D6A5
alphabets=1D400-1D433,1D7CE-1D7D7,1D49C-1D4B5,1D538-1D550,2102,210B,210D,2110,2112,2115,2119-211D,2124,212C,2130-2133
further=$(python3 -c 'import sys; print(",".join("%X" % ord(c) for c in sorted(set(sys.stdin.read())) if c > "~"))' \
  <"$fonts/../../src/notation/tex/signs.rs")
subset math/files/stix-two-math-latin-400-normal.woff2 stix-two-math $letters,$italics,$signs,$marks,$alphabets,"$further" ssty,kern,dtls
subset italic/files/stix-two-text-latin-400-italic.woff2 stix-two-italic 41-5A,61-7A kern
subset italic/files/stix-two-text-greek-400-italic.woff2 stix-two-italic-greek 3B1-3C9 kern
subset text/files/inter-latin-wght-normal.woff2 inter 20-7E,A0-FF,2013,2014,2018-201D,2026,2039,203A,2212 kern,tnum
cp math/LICENSE "$fonts/LICENSE-STIX-Two.txt"
cp text/LICENSE "$fonts/LICENSE-Inter.txt"
