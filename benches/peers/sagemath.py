"""Times SageMath's decoder on the two Hermitian codes of benches/decoding.rs, or on those of the lengths given."""

import random
import statistics
import sys
import time

from sage.all__sagemath_schemes import GF, AffineSpace, Curve, vector
from sage.coding.ag_code import DifferentialAGCode


def measure(q: int, max_order: int, weight: int) -> None:
    start = time.perf_counter()
    field = GF(q * q, "a")
    x, y = AffineSpace(field, 2, "x,y").gens()
    curve = Curve(y**q + y - x ** (q + 1))
    (infinity,) = curve.places_at_infinity()
    code = DifferentialAGCode([place for place in curve.places() if place != infinity], infinity.divisor(max_order))
    decoder = code.decoder("K")
    setting_up = time.perf_counter() - start

    times = []
    for _ in range(50):
        sent = code.random_element()
        received = vector(field, list(sent))
        for position in random.sample(range(code.length()), weight):
            received[position] += field.gen() ** random.randrange(q * q - 1)
        start = time.perf_counter()
        corrected = decoder.decode_to_code(received)
        times.append(time.perf_counter() - start)
        assert corrected == sent
    name = f"[{code.length()}, {code.dimension()}], {weight} errors"
    print(f"SageMath, Hermitian {name}: {1e6 * statistics.median(times):.0f} µs a word, set up in {setting_up:.1f} s")


random.seed(1)
CODES = {"27": (3, 15, 5), "64": (4, 30, 9)}
for length in sys.argv[1:] or CODES:
    measure(*CODES[length])
