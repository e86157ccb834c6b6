// Chooses what the page opens with. At zero, many arms fold onto themselves or lie in one line.

/** Looks at a plane from above, or else from the side. */
function viewOf(normal) {
  if (Math.abs(normal[2]) > 1 - 1e-9) return VIEWS.top;
  const [x, y, z] = scaled(normal, Math.sign(dot(normal, [1e-3, -1, 1e-6])));
  return { azimuth: Math.atan2(y, x), elevation: Math.asin(z) };
}

/** Returns round joint values at which the arm is bent, above the ground and easy to see. */
function bentPosture(arm, constants, ranges, extent, view, units) {
  const random = repeatableRandom();
  const turn = { rad: 0.25, deg: Math.PI / 12, rotations: Math.PI / 10 }[arm.angle];
  const pick = ([lower, upper], i) => {
    const middle = lower + (0.3 + 0.4 * random()) * (upper - lower);
    if (!arm.joints[i].turns) {
      const step = units[i].size * 10 ** Math.floor(Math.log10((upper - lower) / units[i].size / 10)) || 1;
      return Math.round(middle / step) * step;
    }
    const bend = (random() < 0.5 ? -turn : turn) * (2 + Math.floor(8 * random() ** 3));
    return bend > lower && bend < upper ? bend : Math.round(middle / turn) * turn;
  };
  const candidates = Array.from({ length: Math.ceil(2400 / ranges.length) }, () => ranges.map(pick));
  const scores = candidates.map((q) => clarity(posture(arm, constants, q), extent, view));
  return candidates[scores.indexOf(Math.max(...scores))] ?? candidates[0];
}

/** Rewards links that show at full length, joints that hide no others, and a tool that is up and out. */
function clarity({ corners, joints, tool }, extent, view) {
  const [toEye, right] = [eyeOf(view), rightOf(view)];
  const seen = (a, b) => Math.hypot(...cross(minus(a, b), toEye)) / extent.reach;
  const points = corners.filter(isWithin(extent));
  const shown = points.slice(1).reduce((sum, point, i) => sum + seen(point, points[i]), 0);
  const sunk = Math.min(0, extent.base[2]) - Math.min(...points.map((point) => point[2]));
  const places = [...jointCentres(joints, extent, 0), tool.origin];
  const crowding = places.flatMap((a, i) => places.slice(0, i).map((b) => Math.max(0, 0.15 - seen(a, b))));
  const bend = shown - seen(tool.origin, extent.base);
  const [out, up] = [right, cross(toEye, right)].map((axis) => dot(minus(tool.origin, extent.base), axis) / extent.reach);
  const crowded = crowding.reduce((sum, value) => sum + value, 0);
  return shown + 2 * Math.min(bend, 0.2) + 1.5 * Math.min(out, 0.6) + Math.min(up, 0.4) - 2 * crowded - (10 * Math.max(0, sunk)) / extent.reach;
}
