// Draws a posture on a canvas: an orthographic view, painted from back to front.

const VIEWS = {
  oblique: { azimuth: -1.0, elevation: 0.42 },
  front: { azimuth: -Math.PI / 2, elevation: 0 },
  side: { azimuth: 0, elevation: 0 },
  top: { azimuth: -Math.PI / 2, elevation: Math.PI / 2 },
};

class Drawing {
  constructor(canvas) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
    this.camera = { ...VIEWS.oblique, zoom: 1 };
  }

  /** Draws a posture with a ball filling the view. The cloud is the workspace's points, if shown. */
  draw({ posture, extent, ball, cloud, showAxes, showFrames }) {
    this.begin(ball);
    const isNear = isWithin(extent);
    const corners = posture.corners.filter(isNear);
    const joints = [];
    for (const joint of posture.joints) {
      const previous = joints.at(-1)?.centre ?? extent.base;
      const middle = along(joint.from, minus(joint.to, joint.from), joint.turns ? 0.5 : 0);
      const nearest = along(joint.from, joint.axis, dot(minus(previous, joint.from), joint.axis));
      joints.push({ ...joint, centre: isNear(joint.from) && isNear(joint.to) ? middle : nearest });
    }
    const path = corners.length === posture.corners.length
      ? corners
      : [extent.base, ...joints.map((joint) => joint.centre), posture.tool.origin];
    const girth = extent.reach * Math.min(0.028, 0.3 / joints.length);

    this.ground(extent, path, girth);
    if (cloud) this.cloud(cloud);
    this.triad(WORLD, extent.reach * 0.2, 1.5, "world");
    const solids = [
      ...path.slice(1).flatMap((to, i) => this.link(path[i], to, girth * 0.55)),
      ...joints.map((joint) => this.joint(joint, girth)),
    ];
    solids.sort((a, b) => a.depth - b.depth).forEach((solid) => solid.paint());
    if (showFrames) {
      joints.filter(({ frame }) => isNear(frame.origin)).forEach(({ frame }) => this.triad(frame, girth * 2.3, 1.5));
    }
    if (showAxes) {
      for (const joint of joints) {
        const [last, factor] = joint.drive.at(-1);
        this.axis({ ...joint, axis: scaled(joint.axis, Math.sign(factor)) }, girth, `q${last + 1}`);
      }
    }
    this.triad(posture.tool, extent.reach * 0.14, 3, "tool");
    this.paintLabels();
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
    this.labels = [];

    const { azimuth, elevation, zoom } = this.camera;
    const toEye = [Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation)];
    const right = [-Math.sin(azimuth), Math.cos(azimuth), 0];
    const up = cross(toEye, right);
    this.toEye = toEye;
    this.scale = (zoom * 0.5 * Math.min(width, height)) / ball.radius;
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

  axis({ axis, centre }, girth, label) {
    const tip = along(centre, axis, girth * 4);
    this.pen.setLineDash([5, 4]);
    this.arrow(along(centre, axis, -girth * 3), tip, "axis", 1.3);
    this.pen.setLineDash([]);
    this.label(along(tip, axis, 12 / this.scale), label, "axis");
  }

  triad({ axes, origin }, length, width, label) {
    axes.forEach((axis, i) => this.arrow(origin, along(origin, axis, length), "xyz"[i], width));
    if (label) this.label(origin, label, "faint", 20);
  }

  arrow(from, to, colour, width) {
    this.stroke([from, to], colour, width);
    const [[x0, y0], [x, y]] = [from, to].map(this.project);
    if (Math.hypot(x - x0, y - y0) < 4) return;
    const heading = Math.atan2(y - y0, x - x0);
    this.pen.beginPath();
    for (const [turn, reach] of [[0, 4], [2.4, 4], [-2.4, 4]]) {
      this.pen.lineTo(x + (reach + width) * Math.cos(heading + turn), y + (reach + width) * Math.sin(heading + turn));
    }
    this.pen.fillStyle = this.colour(colour);
    this.pen.fill();
  }

  /** Labels that would overlap, as at a wrist, move down. */
  label(point, text, colour, drop = 0) {
    let [x, y] = this.project(point);
    y += drop;
    while (this.labels.some(([u, v]) => Math.abs(u - x) < 26 && Math.abs(v - y) < 12)) y += 6;
    this.labels.push([x, y, text, colour]);
  }

  paintLabels() {
    for (const [x, y, text, colour] of this.labels) {
      Object.assign(this.pen, { strokeStyle: this.colour("card"), lineWidth: 4, fillStyle: this.colour(colour) });
      this.pen.strokeText(text, x, y);
      this.pen.fillText(text, x, y);
    }
  }
}

/** Returns the arm's base, its reach from there, and a step for the grid. */
function extentOf(samples) {
  const base = samples[0].corners[0];
  const reach = Math.max(...samples.map(({ tool }) => distance(tool.origin, base))) || 1;
  const power = 10 ** Math.floor(Math.log10(reach / 3));
  return { base, reach, step: power * [5, 2, 1].find((k) => k * power <= reach / 2.99) };
}

/** A calibrated table puts frames hundreds of metres out along the axes; those are not drawn. */
const isWithin = ({ base, reach }) => (point) => distance(point, base) < 4 * reach;

/** Returns a ball that holds some postures, with room for their arrows. */
function ballAround(postures, extent) {
  const points = postures.flatMap(({ corners }) => corners).filter(isWithin(extent));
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
