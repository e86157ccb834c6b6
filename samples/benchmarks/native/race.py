"""Times the generated module and Pinocchio's bindings in turns, for the UR5e's pose."""

import timeit

import numpy as np
import pinocchio
import ur5e_kinematics as ur5e

COUNT = 10_000
ROUNDS = 100

model = pinocchio.buildModelFromUrdf("ur5e.urdf")
data = model.createData()
tool = model.getFrameId("tool0")
postures = np.random.default_rng(1).uniform(-3, 3, (COUNT, ur5e.DOF))
each = list(postures)


def every_frame(q):
    pinocchio.framesForwardKinematics(model, data, q)
    return data.oMf[tool].homogeneous


def one_frame(q):
    pinocchio.forwardKinematics(model, data, q)
    return pinocchio.updateFramePlacement(model, data, tool).homogeneous


for peer in every_frame, one_frame:
    np.testing.assert_allclose(ur5e.forward(postures), [peer(q) for q in each], atol=1e-12)


def one_by_one(function):
    for q in each:
        function(q)


races = {
    "Pinocchio, every frame": lambda: one_by_one(every_frame),
    "Pinocchio, one frame": lambda: one_by_one(one_frame),
    "kinegen, one by one": lambda: one_by_one(ur5e.forward),
    "kinegen, all at once": lambda: ur5e.forward(postures),
}
times = [[timeit.timeit(race, number=1) for race in races.values()] for _ in range(ROUNDS)]
for name, seconds in zip(races, np.min(times, axis=0)):
    print(f"  {name:26} {seconds / COUNT * 1e9:6.0f} ns")
