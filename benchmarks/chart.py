"""Draws the chart of speed against accuracy in docs/performance.md, as SVG on standard output.

usage: chart.py NAME=SPEED,F1...
"""

import math
import sys
from html import escape

WIDTH, HEIGHT = 560, 320
LEFT, RIGHT, TOP, BOTTOM = 64, 540, 16, 268
SPEEDS = (0.25, 0.5, 1, 2, 4, 8, 16)
SCORES = (93, 94, 95, 96, 97, 98)


def x_of(speed: float) -> float:
    return LEFT + (RIGHT - LEFT) * math.log(speed / SPEEDS[0]) / math.log(SPEEDS[-1] / SPEEDS[0])


def y_of(score: float) -> float:
    return BOTTOM - (BOTTOM - TOP) * (score - SCORES[0]) / (SCORES[-1] - SCORES[0])


def label(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(text)}</text>'


def chart(points: dict[str, tuple[float, float]]) -> str:
    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    for speed in SPEEDS:
        parts.append(f'<path d="M{x_of(speed):.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>')
        parts.append(label(x_of(speed), BOTTOM + 18, f"{speed}\N{MULTIPLICATION SIGN}"))
    for score in SCORES:
        parts.append(f'<path d="M{LEFT} {y_of(score):.0f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(label(LEFT - 8, y_of(score) + 4, str(score), "end"))
    for name, (speed, f1) in points.items():
        parts.append(f'<circle cx="{x_of(speed):.0f}" cy="{y_of(f1):.0f}" r="5" fill="#1f5fa8"/>')
        parts.append(label(x_of(speed), y_of(f1) + 20, name))
    parts.append(label((LEFT + RIGHT) / 2, HEIGHT - 10, "Speed against MeCab"))
    parts.append(f'<g transform="rotate(-90)">{label(-(TOP + BOTTOM) / 2, 20, "F1 of words with tags")}</g>')
    root = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
    return root + 'font-family="sans-serif" font-size="13">\n' + "\n".join(parts) + "\n</svg>"


def point(argument: str) -> tuple[str, tuple[float, float]]:
    name, figures = argument.split("=")
    speed, f1 = figures.split(",")
    return name, (float(speed), float(f1))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print(chart(dict(map(point, sys.argv[1:]))))
