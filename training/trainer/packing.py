"""Entropy coding of a layer's levels (Duda's rANS), which packages/neural/src/network/layers.ts undoes."""
from itertools import accumulate

SHARE_BITS = 12
DIGIT_BITS = 6
LEAST_STATE = 1 << 24
# A digit is a character from "(" on. The backslash is swapped for "~".
FIRST_DIGIT = ord("(")


def shares_of(levels: list[int], kinds: int) -> list[int]:
    """How often each level occurs, in parts of 2 ** SHARE_BITS. One that occurs at all has a part."""
    counts = [levels.count(level) for level in range(kinds)]
    shares = [count and max(1, (count << SHARE_BITS) // len(levels)) for count in counts]
    shares[shares.index(max(shares))] += (1 << SHARE_BITS) - sum(shares)
    return shares


def encode(levels: list[int], shares: list[int]) -> str:
    """Gzip would spend 4% more on a character for each level, since it takes chance repeats for matches."""
    starts = [0, *accumulate(shares)]
    digits: list[int] = []
    state = LEAST_STATE
    for level in reversed(levels):
        while state >= (LEAST_STATE >> SHARE_BITS << DIGIT_BITS) * shares[level]:
            state, digit = divmod(state, 1 << DIGIT_BITS)
            digits.append(digit)
        state = (state // shares[level] << SHARE_BITS) + state % shares[level] + starts[level]
    while state:
        state, digit = divmod(state, 1 << DIGIT_BITS)
        digits.append(digit)
    return "".join(chr(FIRST_DIGIT + digit) for digit in reversed(digits)).replace("\\", "~")
