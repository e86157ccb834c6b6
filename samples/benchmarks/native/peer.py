"""Writes peer.c: the C that Pinocchio generates through CasADi, which is its fastest form."""

import casadi
import pinocchio
import pinocchio.casadi as symbolic


def load(name):
    model = symbolic.Model(pinocchio.buildModelFromUrdf(f"{name}.urdf"))
    return model, model.createData(), [casadi.SX.sym(n, model.nq) for n in ("q", "qd", "qdd")]


def by_rows(matrix):
    return casadi.densify(casadi.vec(matrix.T))


code = casadi.CodeGenerator("peer.c")


def add(name, inputs, outputs):
    code.add(casadi.Function("peer_" + name, inputs, outputs, {"cse": True}))


model, data, (q, _, _) = load("ur5e")
tool = model.getFrameId("tool0")
symbolic.framesForwardKinematics(model, data, q)
pose = by_rows(data.oMf[tool].homogeneous[:3, :])
jacobian = symbolic.computeFrameJacobian(model, data, q, tool, pinocchio.LOCAL_WORLD_ALIGNED)
add("forward", [q], [pose])
add("forward_with_jacobian", [q], [pose, by_rows(jacobian)])

model, data, motion = load("panda")
add("inverse_dynamics", motion, [casadi.densify(symbolic.rnea(model, data, *motion))])
code.generate()
