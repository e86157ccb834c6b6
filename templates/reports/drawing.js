// Draws a posture on a canvas: an orthographic view, painted from back to front.

// With x forwards and y to the left, the side is the arm's right one.
const VIEWS = {
  oblique: { azimuth: -1.0, elevation: 0.42 },
  front: { azimuth: 0, elevation: 0 },
  side: { azimuth: -Math.PI / 2, elevation: 0 },
  top: { azimuth: -Math.PI / 2, elevation: Math.PI / 2 },
};

// A label would rather cover anything else, or stand far off.
const ARROWHEAD_WEIGHT = 1e6;

const eyeOf = ({ azimuth, elevation }) =>
  [Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation)];
const rightOf = ({ azimuth }) => [-Math.sin(azimuth), Math.cos(azimuth), 0];

class Drawing {
  constructor(canvas) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
    this.camera = { ...VIEWS.oblique, zoom: 1 };
  }

  /**
   * Draws a posture with a ball filling the view. The cloud is the workspace's points, if shown, and
   * the active joint is the one whose slider is in use.
   */
  draw({ posture, toolName, extent, ball, cloud, active, showAxes, showFrames, showMasses }) {
    this.begin(ball);
    const isNear = isWithin(extent);
    const { girth } = extent;
    const centres = jointCentres(posture.joints, extent, girth);
    const joints = posture.joints.map((joint, i) => ({ ...joint, centre: centres[i] }));
    const path = posture.corners.every(isNear) ? posture.corners : [extent.base, ...centres, posture.tool.origin];

    this.ground(extent, path, girth);
    if (cloud) this.cloud(cloud);
    this.triad(WORLD, extent.reach * 0.2, 1.5);
    const solids = [
      ...path.slice(1).flatMap((to, i) => this.link(path[i], to, girth * 0.55)),
      ...joints.flatMap((joint) => [this.joint(joint, girth), ...(showAxes ? this.direction(joint, girth) : [])]),
    ];
    solids.sort((a, b) => a.depth - b.depth).forEach((solid) => solid.paint());
    if (showFrames) {
      joints.filter(({ frame }) => isNear(frame.origin)).forEach(({ frame }) => this.triad(frame, girth * 2.8, 1.5));
    }
    if (showMasses) this.masses(posture.bodies, girth);
    this.triad(posture.tool, extent.reach * 0.14, 3);
    for (const { name, mount, frame } of posture.named) {
      if (isNear(mount)) this.stroke([mount, frame.origin], "faint", 1, 0.7);
      this.triad(frame, extent.reach * 0.09, 2);
      this.labels.add(this.project(frame.origin), name, "plain", 6);
    }
    for (const joint of showAxes ? joints : []) {
      const isActive = joint.drive.some(([index]) => index === active);
      const style = isActive ? "active" : joint.own === null ? "follower" : "joint";
      this.labels.add(this.project(joint.centre), motionOf(joint).text, style, 2.2 * girth * this.scale);
    }
    this.labels.add(this.project(posture.tool.origin), toolName, "plain", 6);
    this.labels.add(this.project(WORLD.origin), "world", "plain", 6);
    this.labels.paint();
  }

  begin(ball) {
    const { canvas, pen } = this;
    const [width, height, density] = [canvas.clientWidth, canvas.clientHeight, window.devicePixelRatio];
    [canvas.width, canvas.height] = [width * density, height * density];
    pen.scale(density, density);
    pen.lineCap = pen.lineJoin = "round";
    pen.font = "600 12px system-ui, sans-serif";
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    const style = getComputedStyle(canvas);
    this.colour = (name) => style.getPropertyValue(`--${name}`);
    this.labels = new Labels(pen, this.colour, width, height);

    const toEye = eyeOf(this.camera);
    const right = rightOf(this.camera);
    const up = cross(toEye, right);
    this.toEye = toEye;
    this.scale = (this.camera.zoom * 0.5 * Math.min(width, height)) / ball.radius;
    this.project = (point) => {
      const offset = minus(point, ball.centre);
      return [width / 2 + this.scale * dot(offset, right), height / 2 - this.scale * dot(offset, up), dot(offset, toEye)];
    };
  }

  trace(points) {
    this.pen.beginPath();
    points.map(this.project).forEach(([x, y]) => this.pen.lineTo(x, y));
  }

  stroke(points, colour, width, alpha = 1) {
    this.trace(points);
    Object.assign(this.pen, { strokeStyle: this.colour(colour), lineWidth: width, globalAlpha: alpha });
    this.pen.stroke();
    this.pen.globalAlpha = 1;
  }

  ground({ base, reach, step }, path, girth) {
    const lines = Math.ceil(reach / step);
    const [x, y] = [0, 1].map((i) => Math.round(base[i] / step) * step);
    const edge = lines * step;
    for (let k = -edge; k <= edge + step / 2; k += step) {
      this.stroke([[x + k, y - edge, 0], [x + k, y + edge, 0]], "line", 1);
      this.stroke([[x - edge, y + k, 0], [x + edge, y + k, 0]], "line", 1);
    }
    const shadow = path.map((point) => [point[0], point[1], 0]);
    this.stroke(shadow, "faint", girth * this.scale, 0.13);
    this.pen.setLineDash([2, 4]);
    this.stroke([path.at(-1), shadow.at(-1)], "faint", 1, 0.7);
    this.stroke([WORLD.origin, base], "faint", 1, 0.7);
    this.pen.setLineDash([]);
  }

  cloud(points) {
    Object.assign(this.pen, { fillStyle: this.colour("cloud"), globalAlpha: 0.2 });
    for (const [x, y] of points.map(this.project)) this.pen.fillRect(x - 1, y - 1, 2, 2);
    this.pen.globalAlpha = 1;
  }

  /** A link is painted in short pieces, so that it can pass in front of one thing and behind another. */
  link(from, to, radius) {
    const pieces = Math.min(40, Math.ceil(distance(from, to) / (2 * radius)));
    const at = (share) => along(from, minus(to, from), Math.min(1, Math.max(0, share / pieces)));
    const width = 2 * radius * this.scale;
    return Array.from({ length: pieces }, (_, i) => ({
      depth: this.project(at(i + 0.5))[2],
      paint: () => {
        this.labels.avoid(this.project(at(i + 0.5)), width / 2);
        this.pen.lineCap = "butt";
        this.stroke([at(i), at(i + 1)], "edge", width + 2);
        this.pen.lineCap = "round";
        this.stroke([at(i), at(i + 1)], "link", width);
      },
    }));
  }

  /** A drum for a joint that turns, and a box for one that slides. */
  joint({ turns, axis, across, centre }, girth) {
    const sides = turns ? 28 : 4;
    const radial = (k) => {
      const angle = (2 * Math.PI * (k + 0.5)) / sides;
      return along(scaled(across, Math.cos(angle)), cross(axis, across), Math.sin(angle));
    };
    const rim = (k, end) => along(along(centre, axis, end * girth * 1.15), radial(k), girth * (turns ? 1 : 1.3));
    const around = Array.from({ length: sides }, (_, k) => k);
    const faces = [
      ...around.map((k) => ({ normal: radial(k + 0.5), points: [rim(k, -1), rim(k + 1, -1), rim(k + 1, 1), rim(k, 1)] })),
      ...[-1, 1].map((end) => ({ normal: scaled(axis, end), points: around.map((k) => rim(k, end)), isCap: true })),
    ];
    const paint = () => {
      this.labels.avoid(this.project(centre), 1.7 * girth * this.scale);
      for (const { normal, points, isCap } of faces.filter((face) => dot(face.normal, this.toEye) > 0)) {
        const colour = turns ? "joint" : "slide";
        const light = 0.6 * dot(normal, this.toEye) + 0.4 * normal[2];
        this.stroke([...points, points[0]], colour, 0.8);
        for (const fill of [this.colour(colour), `rgb(0 0 0 / ${0.3 * (1 - light)})`]) {
          this.pen.fillStyle = fill;
          this.pen.fill();
        }
        if (isCap || !turns) this.stroke([...points, points[0]], "edge", 1, 0.7);
      }
    };
    return { depth: this.project(centre)[2] + 2 * girth, paint };
  }

  /** Shows a joint's positive motion: an arrow around a drum's axis, or one beside a box. */
  direction(joint, girth) {
    const { turns, centre } = joint;
    const axis = scaled(joint.axis, motionOf(joint).sense);
    const aside = cross(axis, this.toEye);
    const side = Math.hypot(...aside) > 1e-6 ? scaled(aside, 1 / Math.hypot(...aside)) : joint.across;
    const depth = this.project(centre)[2] + 2 * girth;
    if (!turns) {
      const beside = along(centre, side, 2 * girth);
      const paint = () => this.arrow(along(beside, axis, -1.5 * girth), along(beside, axis, 2.5 * girth), "motion", 2.5);
      return [{ depth: Infinity, paint }];
    }
    // The arc begins behind the drum and ends in front of it, where its head shows.
    const front = cross(side, axis);
    const around = (degrees) => {
      const angle = (degrees * Math.PI) / 180;
      return along(along(centre, front, 2.1 * girth * Math.cos(angle)), side, 2.1 * girth * Math.sin(angle));
    };
    const arc = (from, to) => Array.from({ length: (to - from) / 10 + 1 }, (_, i) => around(from + 10 * i));
    const behind = () => {
      this.pen.setLineDash([4, 4]);
      this.stroke([along(centre, axis, -2.6 * girth), along(centre, axis, 2.6 * girth)], "axis", 1);
      this.pen.setLineDash([]);
      this.stroke(arc(-210, -90), "motion", 2, 0.5);
    };
    const inFront = () => {
      this.stroke(arc(-90, 40), "card", 4);
      this.stroke(arc(-90, 40), "motion", 2.5);
      this.head(around(30), around(50), "motion", 3);
    };
    return [{ depth: depth - 1e-3 * girth, paint: behind }, { depth: depth + 4 * girth, paint: inFront }];
  }

  /** The usual quartered disc, larger for a heavier body. */
  masses(bodies, girth) {
    const heaviest = Math.max(...bodies.map(({ mass }) => mass));
    for (const { mass, centre } of bodies.filter((body) => body.mass > 0)) {
      const [x, y] = this.project(centre);
      const radius = 2.5 + Math.min(6, 0.5 * girth * this.scale) * Math.cbrt(mass / heaviest);
      for (let quarter = 0; quarter < 4; quarter++) {
        Object.assign(this.pen, { fillStyle: this.colour(quarter % 2 ? "card" : "ink"), strokeStyle: this.colour("ink"), lineWidth: 1 });
        this.pen.beginPath();
        this.pen.moveTo(x, y);
        this.pen.arc(x, y, radius, (quarter * Math.PI) / 2, ((quarter + 1) * Math.PI) / 2);
        this.pen.fill();
        this.pen.stroke();
      }
      this.labels.avoid([x, y], radius);
    }
  }

  triad({ axes, origin }, length, width) {
    axes.forEach((axis, i) => {
      this.arrow(origin, along(origin, axis, length), "xyz"[i], width);
      [0.5, 1].forEach((share) => this.labels.avoid(this.project(along(origin, axis, share * length)), 5));
    });
  }

  arrow(from, to, colour, width) {
    this.stroke([from, to], colour, width);
    const [start, end] = [from, to].map(this.project);
    if (Math.hypot(end[0] - start[0], end[1] - start[1]) > 4) this.head(from, to, colour, width);
  }

  head(from, to, colour, width) {
    const [[x0, y0], [x, y]] = [from, to].map(this.project);
    const heading = Math.atan2(y - y0, x - x0);
    this.labels.avoid([x, y], 4 + width, ARROWHEAD_WEIGHT);
    this.pen.beginPath();
    for (const [turn, reach] of [[0, 4], [2.4, 4], [-2.4, 4]]) {
      this.pen.lineTo(x + (reach + width) * Math.cos(heading + turn), y + (reach + width) * Math.sin(heading + turn));
    }
    this.pen.fillStyle = this.colour(colour);
    this.pen.fill();
  }
}

/**
 * Returns where on its axis each joint is drawn. Joints that meet in a point, as at a wrist, move
 * apart along their own axes: the first backwards and the last forwards.
 */
function jointCentres(joints, extent, girth) {
  const isNear = isWithin(extent);
  const centres = [];
  for (const { turns, axis, from, to } of joints) {
    const nearest = along(from, axis, dot(minus(centres.at(-1) ?? extent.base, from), axis));
    centres.push(isNear(from) && isNear(to) ? along(from, minus(to, from), turns ? 0.5 : 0.2) : nearest);
  }
  const meet = (i, k) => k in centres && distance(centres[i], centres[k]) < 2 * girth;
  return centres.map((centre, i) => {
    const { axis, to } = joints[i];
    const follows = (gap) => Math.abs(dot(gap, axis)) > 0.7 * Math.hypot(...gap) && Math.hypot(...gap) > 1e-9 * extent.reach;
    const moveAlong = (gap, orElse) => along(centre, axis, (follows(gap) ? Math.sign(dot(gap, axis)) : orElse) * 3 * girth);
    const [back, ahead] = [minus(centres[i - 1] ?? extent.base, centre), minus(centres[i + 1] ?? to, centre)];
    if (meet(i, i + 1) && !meet(i, i - 1) && (follows(back) || i === 0)) return moveAlong(back, -1);
    if (meet(i, i - 1) && !meet(i, i + 1) && (follows(ahead) || i === joints.length - 1)) return moveAlong(ahead, 1);
    return centre;
  });
}

/** Returns the arm's base, its reach from there, a grid step that is round in a unit, and a radius for its joints. */
function extentOf(samples, unit) {
  const base = samples[0].corners[0];
  const tips = samples.flatMap(({ tool, named }) => [tool, ...named.map(({ frame }) => frame)]);
  const reach = Math.max(...tips.map(({ origin }) => distance(origin, base))) || 1;
  const power = unit.size * 10 ** Math.floor(Math.log10(reach / unit.size / 3));
  const centres = jointCentres(samples[0].joints, { base, reach }, 0);
  const gaps = centres.slice(1).map((centre, i) => distance(centre, centres[i])).filter((gap) => gap > 0.01 * reach);
  const stoutest = reach * Math.min(0.028, 0.3 / centres.length);
  const girth = Math.max(0.65 * stoutest, Math.min(stoutest, Math.min(...gaps) / 4));
  return { base, reach, girth, step: power * [5, 2, 1].find((k) => k * power <= reach / 2.99) };
}

/** A calibrated table puts frames hundreds of metres out along the axes; those are not drawn. */
const isWithin = ({ base, reach }) => (point) => distance(point, base) < 4 * reach;

/** Returns the points of a posture that the view must hold. */
const outlineOf = ({ corners, named }, extent) => [...corners, ...named.map(({ frame }) => frame.origin)].filter(isWithin(extent));

/** Returns a ball that holds some postures, with room for their arrows. */
function ballAround(postures, extent) {
  const points = postures.flatMap((posture) => outlineOf(posture, extent));
  const centre = [0, 1, 2].map((i) => {
    const values = points.map((point) => point[i]);
    return (Math.min(...values) + Math.max(...values)) / 2;
  });
  return { centre, radius: Math.max(...points.map((point) => distance(point, centre))) + 0.13 * extent.reach };
}

/** Lets the pointer and the keyboard move the camera. */
function orbit({ canvas, camera }, redraw) {
  const move = (right, down, factor) => {
    camera.azimuth -= right;
    camera.elevation = Math.min(Math.PI / 2, Math.max(-Math.PI / 2, camera.elevation + down));
    camera.zoom = Math.min(20, Math.max(0.2, camera.zoom * factor));
    redraw();
  };
  const pointers = new Map();
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  canvas.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    const gap = (pointer) => Math.hypot(pointer.x - other.x, pointer.y - other.y) || 1;
    if (other) move(0, 0, gap(event) / gap(last));
    else move((event.x - last.x) / 150, (event.y - last.y) / 150, 1);
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    move(0, 0, Math.exp(-event.deltaY / 600));
  }, { passive: false });
  const keys = {
    ArrowLeft: [-0.1, 0, 1], ArrowRight: [0.1, 0, 1], ArrowUp: [0, -0.1, 1], ArrowDown: [0, 0.1, 1],
    "+": [0, 0, 1.15], "=": [0, 0, 1.15], "-": [0, 0, 1 / 1.15],
  };
  canvas.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(...keys[event.key]);
  });
}
