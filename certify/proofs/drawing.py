"""The shapes of a picture, which the web page and LaTeX both draw. Units are pixels, and y grows down."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from certify.proofs.maths import Formula, width

Point = complex


@dataclass
class Box:
    """A bar, or a node if it is round."""

    centre: Point
    size: Point
    round: bool
    marked: bool


@dataclass
class Arrow:
    """A quadratic curve with a head at its end unless it is not `directed`."""

    start: Point
    control: Point
    end: Point
    marked: bool
    directed: bool = True

    def barbs(self) -> tuple[Point, ...]:
        """The two back corners of the head."""
        back = (self.control - self.end) / (abs(self.control - self.end) or 1)
        return (self.end + back * (7 + 3j), self.end + back * (7 - 3j)) if self.directed else ()


@dataclass
class Label:
    """A short formula, with its "start", "middle" or "end" at a point."""

    place: Point
    formula: Formula
    anchor: str = "middle"


@dataclass
class Drawing:
    """Shapes within a rectangle that has one corner at 0 and the other at `size`."""

    size: Point = 0j
    boxes: list[Box] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def corners(self) -> Iterator[Point]:
        """Points that a rectangle round the shapes must hold."""
        for box in self.boxes:
            yield from (box.centre - box.size / 2, box.centre + box.size / 2)
        for arrow in self.arrows:
            yield (arrow.start + 2 * arrow.control + arrow.end) / 4
        for label in self.labels:
            size = complex(9 * width(label.formula), 20)
            corner = label.place - complex(
                size.real * {"start": 0, "middle": 0.5, "end": 1}[label.anchor], 10
            )
            yield from (corner, corner + size)

    def move(self, by: Point) -> None:
        """Move every shape."""
        for box in self.boxes:
            box.centre += by
        for arrow in self.arrows:
            arrow.start, arrow.control, arrow.end = arrow.start + by, arrow.control + by, arrow.end + by
        for label in self.labels:
            label.place += by


def frame_alike(drawings: Sequence[Drawing]) -> None:
    """Give the drawings the least rectangle that holds them all, with a small margin."""
    corners = [corner for drawing in drawings for corner in drawing.corners()] or [0j]
    low = complex(min(at.real for at in corners), min(at.imag for at in corners)) - (4 + 4j)
    high = complex(max(at.real for at in corners), max(at.imag for at in corners)) + (4 + 4j)
    for drawing in drawings:
        drawing.move(-low)
        drawing.size = high - low
