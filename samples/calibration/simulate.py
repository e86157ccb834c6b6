"""Writes points.csv and tape.csv: simulated measurements of arms that are off their tables. Needs NumPy."""
from pathlib import Path

import numpy as np

TABLE = [(0, 90, 162.5), (-425, 0, 0), (-392.2, 0, 0), (0, 90, 133.3), (0, -90, 99.7), (0, 0, 99.6)]  # a, alpha, d
random = np.random.default_rng(1)


def pose(xyz=(0, 0, 0), rpy=(0, 0, 0)):
    """Millimetres and degrees."""
    matrix = np.eye(4)
    for axis, angle in enumerate(np.radians(rpy)):
        turn, (u, v) = np.eye(4), ((axis + 1) % 3, (axis + 2) % 3)
        turn[[u, u, v, v], [u, v, u, v]] = np.cos(angle), -np.sin(angle), np.sin(angle), np.cos(angle)
        matrix = turn @ matrix
    matrix[:3, 3] = xyz
    return matrix


# ../arms/ur5e.yaml, with a fault in every link.
faults = [pose(random.normal(0, 0.5, 3), random.normal(0, 0.05, 3)) for _ in TABLE]
zeros = random.normal(0, 0.2, 6)
lines = ["# Simulated by simulate.py and not measured. One point is 8 mm wrong.",
         ",".join([f"q{i} (deg)" for i in range(1, 7)] + [f"{axis} (mm)" for axis in "xyz"])]
for row in range(80):
    q = random.uniform([-170, -170, -150, -180, -150, -180], [170, -10, 150, 180, 150, 180]).round(3)
    seen = np.linalg.inv(pose((2000, 500, 300), (0, 0, 150)))  # from a tracker 2 m away
    for (a, alpha, d), angle, fault in zip(TABLE, q + zeros, faults):
        seen = seen @ pose((0, 0, d), (0, 0, angle)) @ pose((a, 0, 0), (alpha, 0, 0)) @ fault
    point = (seen @ [60, 0, 40, 1])[:3] + random.normal(0, 0.03, 3) + (0, 8 * (row == 40), 0)  # a reflector
    lines.append(",".join(f"{value:.3f}" for value in [*q, *point]))
Path(__file__).with_name("points.csv").write_text("\n".join(lines) + "\n")

# ../mechanisms/by-axes.yaml, with its zeros 3 and -5 degrees off, read to a sixteenth of an inch.
lines = ["# Simulated by simulate.py and not measured.", "shoulder (deg),elbow (deg),x (in),y (in),z (in)"]
for shoulder in (0, 45, 100):
    for elbow in (-70, -10, 45):
        upper = pose((-6, 0, 20), (0, -(shoulder + 3), 0)) @ [28, 0, 0, 1]
        x, _, z, _ = pose(upper[:3], (0, -(elbow - 5), 0)) @ [22, 0, -2, 1]
        x, z = (16 * (np.array([x, z]) + random.normal(0, 0.05, 2))).round() / 16
        lines.append(f"{shoulder},{elbow},{x:g},0,{z:g}")
Path(__file__).with_name("tape.csv").write_text("\n".join(lines) + "\n")
