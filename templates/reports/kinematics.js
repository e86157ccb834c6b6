// The arm's motions, multiplied out numerically. A frame is three axes and an origin.

const plus = (a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
const scaled = (a, k) => [a[0] * k, a[1] * k, a[2] * k];
const minus = (a, b) => plus(a, scaled(b, -1));
const along = (point, direction, k) => plus(point, scaled(direction, k));
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const distance = (a, b) => Math.hypot(...minus(a, b));

const WORLD = { axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], origin: [0, 0, 0] };

const OPERATIONS = {
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  atan2: Math.atan2,
};

function evaluateConstants(arm, parameters) {
  const values = [];
  for (const [operation, ...operands] of arm.constants) {
    if (operation === "number") values.push(operands[0]);
    else if (operation === "parameter") values.push(parameters[operands[0]]);
    else values.push(OPERATIONS[operation](...operands.map((index) => values[index])));
  }
  return values;
}

function moved(frame, motion, amount) {
  if (!motion.turns) {
    return { axes: frame.axes, origin: along(frame.origin, frame.axes[motion.axis], amount) };
  }
  const [u, v] = [(motion.axis + 1) % 3, (motion.axis + 2) % 3];
  const [cos, sin] = [Math.cos(amount), Math.sin(amount)];
  const axes = [...frame.axes];
  axes[u] = along(scaled(frame.axes[u], cos), frame.axes[v], sin);
  axes[v] = along(scaled(frame.axes[v], cos), frame.axes[u], -sin);
  return { axes, origin: frame.origin };
}

const place = ({ axes, origin }, point) => axes.reduce((sum, axis, i) => along(sum, axis, point[i]), origin);

/**
 * Returns the tool's frame, the axis and frame of each row that moves, the corners of the links,
 * the bodies and the named frames. A DH row has a corner between its d and its a; any other goes
 * straight to its joint.
 */
function posture(arm, constants, q) {
  let frame = WORLD;
  let nextJoint = 0;
  const joints = [];
  const corners = [];
  const ends = arm.sections.map(({ motions, isJoint, isDh }, section) => {
    let joint = null;
    for (const motion of motions) {
      if (motion.joints.length > 0) {
        const [axis, across] = [frame.axes[motion.axis], frame.axes[(motion.axis + 1) % 3]];
        joint = { section, turns: motion.turns, drive: motion.joints, axis, across, from: frame.origin, to: frame.origin };
        joints.push(joint);
        corners.push(frame.origin);
      }
      const amount = motion.joints.reduce((sum, [index, factor]) => sum + factor * q[index], constants[motion.constant]);
      frame = moved(frame, motion, amount);
      if (joint && !motion.turns && frame.axes[motion.axis] === joint.axis) joint.to = frame.origin;
      if (isDh && !motion.turns) corners.push(frame.origin);
    }
    const own = isJoint ? nextJoint++ : null;
    if (joint) Object.assign(joint, { frame, own });
    corners.push(frame.origin);
    return frame;
  });
  const bodies = arm.bodies.map(({ section, mass, centre }) => ({
    section,
    mass: constants[mass],
    centre: place(ends[section], centre.map((index) => constants[index])),
  }));
  const named = arm.frames.map(({ name, section, motions }) => ({
    name,
    section,
    mount: ends[section].origin,
    frame: motions.reduce((from, motion) => moved(from, motion, constants[motion.constant]), ends[section]),
  }));
  return { tool: frame, joints, corners, bodies, named, dof: q.length };
}

const poseRows = ({ axes, origin }) => [0, 1, 2].map((row) => [...axes.map((axis) => axis[row]), origin[row]]);

/** Roll, pitch and yaw, as in Rz(yaw) Ry(pitch) Rx(roll). At a pitch of a quarter turn the roll is 0. */
function rollPitchYaw({ axes: [x, y, z] }) {
  const level = Math.hypot(x[0], x[1]);
  const pitch = Math.atan2(-x[2], level);
  return level < 1e-9 ? [0, pitch, Math.atan2(-y[0], y[1])] : [Math.atan2(y[2], z[2]), pitch, Math.atan2(x[1], x[0])];
}

const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

/** The Jacobian of a point that the given rows move. */
function jacobianRows(point, joints, dof) {
  const columns = Array.from({ length: dof }, () => [0, 0, 0, 0, 0, 0]);
  for (const { turns, drive, axis, from } of joints) {
    const own = turns ? [...cross(axis, minus(point, from)), ...axis] : [...axis, 0, 0, 0];
    for (const [index, factor] of drive) own.forEach((value, row) => (columns[index][row] += factor * value));
  }
  return transposed(columns);
}

/** What each joint must give to hold the bodies still. */
function holdingTorques({ joints, bodies, dof }, gravity) {
  const torques = Array(dof).fill(0);
  for (const { section, mass, centre } of bodies) {
    const carriers = joints.filter((joint) => joint.section <= section);
    transposed(jacobianRows(centre, carriers, dof)).forEach((column, i) => (torques[i] -= mass * dot(gravity, column)));
  }
  return torques;
}

/** The product of the singular values: the volume that the rows, or the fewer columns, span. */
function manipulability(rows) {
  const basis = [];
  let volume = 1;
  for (let vector of rows.length <= rows[0].length ? rows : transposed(rows)) {
    for (const unit of basis) {
      const share = dot(vector, unit);
      vector = vector.map((value, i) => value - share * unit[i]);
    }
    const length = Math.hypot(...vector);
    if (length < 1e-12) return 0;
    volume *= length;
    basis.push(vector.map((value) => value / length));
  }
  return volume;
}

/** Returns each joint's range; without limits, a full turn or about the arm's size. */
function jointRanges(arm, constants) {
  const lengths = arm.sections.flatMap(({ motions }) => motions).filter((motion) => !motion.turns);
  const size = Math.max(...lengths.map((motion) => Math.abs(constants[motion.constant])), 0) || 1;
  return arm.joints.map((joint) => {
    const half = joint.turns ? Math.PI : size;
    const [lower, upper] = [constants[joint.lower], constants[joint.upper]];
    const ends = [lower ?? Math.min(-half, (upper ?? half) - half), upper ?? Math.max(half, (lower ?? -half) + half)];
    return [Math.min(...ends), Math.max(...ends)];
  });
}

/** Returns numbers from 0 to 1, the same ones every time. */
function repeatableRandom() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Returns postures spread over the ranges. */
function samplePostures(arm, constants, ranges, count, keep) {
  const random = repeatableRandom();
  return Array.from({ length: count }, () =>
    keep(posture(arm, constants, ranges.map(([lower, upper]) => lower + random() * (upper - lower)))));
}

/** Returns the normal of the plane that the arm moves in, if there is one. */
function planeOf(samples) {
  const joints = samples.flatMap((sample) => sample.joints);
  const normal = joints.find((joint) => joint.turns)?.axis;
  const isInPlane = ({ turns, axis }) => Math.abs(Math.abs(dot(axis, normal)) - (turns ? 1 : 0)) < 1e-9;
  return normal && joints.every(isInPlane) ? normal : null;
}
