"""Puzzles modelled from their geometry and their formats' documentation, with no code of the product."""

NORMALS = {"U": (0, 1, 0), "R": (1, 0, 0), "F": (0, 0, 1), "D": (0, -1, 0), "L": (-1, 0, 0), "B": (0, 0, -1)}
ABOVE = {"U": "B", "D": "F", "R": "U", "F": "U", "L": "U", "B": "U"}  # each face's top row touches this one
SOLVED = "".join(face * 9 for face in NORMALS)


def cross(a, b):
    return tuple(a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3))


def centre(face, row, column):
    """Of a facelet, on a cube from -3 to 3. Seen from outside, right is up times the normal."""
    out, up = NORMALS[face], NORMALS[ABOVE[face]]
    return tuple(
        3 * o + 2 * (1 - row) * u + 2 * (column - 1) * r
        for o, u, r in zip(out, up, cross(up, out), strict=True)
    )


PLACES = [centre(face, row, column) for face in NORMALS for row in range(3) for column in range(3)]


def clockwise(axis, place):
    height = sum(a * p for a, p in zip(axis, place, strict=True))
    return (
        tuple(height * a + c for a, c in zip(axis, cross(place, axis), strict=True)) if height > 1 else place
    )


def turned(facelets, word):
    """The facelets after the turns, each a face and a number of quarter turns clockwise."""
    for face, count in word:
        for _ in range(count % 4):
            colour = {
                clockwise(NORMALS[face], place): each for place, each in zip(PLACES, facelets, strict=True)
            }
            facelets = "".join(map(colour.get, PLACES))
    return facelets


def moved(position, move, orientations, at_source):
    """Slot i takes the piece from slot p[i]. Its turn is listed at that source, or else at i."""
    (pieces, turns), (sources, changes) = position, move
    gained = [changes[source if at_source else slot] for slot, source in enumerate(sources)]
    return (
        [pieces[source] for source in sources],
        [(turns[source] + more) % orientations for source, more in zip(sources, gained, strict=True)],
    )
