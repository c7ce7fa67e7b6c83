"""Draws seconds against length, on logarithmic axes, as SVG."""
import math

Series = dict[str, list[tuple[float, float]]]

LEFT, TOP, WIDTH, HEIGHT = 70, 20, 480, 320
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555")


def text(x: float, y: float, words: str, anchor: str = "middle", colour: str = "#222") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def line(points: list[tuple[float, float]], colour: str, width: int) -> str:
    places = " ".join(f"{x:.0f},{y:.0f}" for x, y in points)
    return f'<polyline points="{places}" fill="none" stroke="{colour}" stroke-width="{width}"/>'


class Axis:
    """Spans whole powers of ten, from pixel `start` over `extent` pixels."""

    def __init__(self, values: list[float], start: int, extent: int) -> None:
        self.powers = range(math.floor(math.log10(min(values))),
                            math.floor(math.log10(max(values))) + 2)
        self.start, self.step = start, extent / (len(self.powers) - 1)

    def place(self, value: float) -> float:
        return self.start + (math.log10(value) - self.powers[0]) * self.step

    def ticks(self) -> list[tuple[float, str]]:
        return [(self.place(10.0**e), f"{10.0**e:,.{max(0, -e)}f}") for e in self.powers]


def draw(series: Series) -> str:
    points = [point for curve in series.values() for point in curve]
    across = Axis([n for n, _ in points], LEFT, WIDTH)
    up = Axis([seconds for _, seconds in points], TOP + HEIGHT, -HEIGHT)
    parts = ['<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 390" '
             'font-family="sans-serif" font-size="13">',
             '<rect width="740" height="390" fill="white"/>',
             text(LEFT + WIDTH / 2, TOP + HEIGHT + 40, "length n, at rate ½")]
    for x, label in across.ticks():
        parts += [line([(x, TOP), (x, TOP + HEIGHT)], "#ddd", 1), text(x, TOP + HEIGHT + 18, label)]
    for y, label in up.ticks():
        parts += [line([(LEFT, y), (LEFT + WIDTH, y)], "#ddd", 1),
                  text(LEFT - 6, y + 4, label + " s", "end")]
    for i, (name, curve) in enumerate(series.items()):
        colour = COLOURS[i % len(COLOURS)]
        placed = [(across.place(n), up.place(seconds)) for n, seconds in curve]
        parts += [line(placed, colour, 2),
                  text(LEFT + WIDTH + 14, TOP + 14 + 20 * i, name, "start", colour)]
        parts += [f'<circle cx="{x:.0f}" cy="{y:.0f}" r="3" fill="{colour}"/>' for x, y in placed]
    return "\n".join([*parts, "</svg>", ""])
