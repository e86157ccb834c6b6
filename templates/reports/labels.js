// The drawing's text. Each label stands as near to its own place as it can without hiding anything.

/** Returns a row's motion as a sum of joints, with the sign that makes its own joint count as positive. */
function motionOf({ drive, own }) {
  const lead = drive.find(([index]) => index === own) ?? drive.at(-1);
  const sense = Math.sign(lead[1]);
  const terms = [lead, ...drive.filter((term) => term !== lead)].map(([index, factor], i) => {
    const size = Number(Math.abs(factor).toPrecision(3));
    return `${i === 0 ? "" : sense * factor < 0 ? " − " : " + "}${size === 1 ? "" : `${size} `}q${index + 1}`;
  });
  return { text: terms.join(""), sense };
}

class Labels {
  constructor(pen, colour, width, height) {
    Object.assign(this, { pen, colour, width, height, wanted: [], obstacles: [] });
  }

  /** Keeps labels off a disc on the screen. The weight is the cost of covering a pixel of it. */
  avoid([x, y], radius, weight = 1) {
    this.obstacles.push({ x, y, halfWidth: radius, halfHeight: radius, weight });
  }

  /** The style is "joint", "active" or "follower" for a tag on a line, and "plain" for bare text. */
  add([x, y], text, style, clearance) {
    this.wanted.push({ x, y, text, style, clearance });
  }

  paint() {
    const placed = this.wanted.map((label) => ({ ...label, box: this.claim(label) }));
    const { pen, colour } = this;
    for (const { x, y, box } of placed.filter(({ style }) => style !== "plain")) {
      Object.assign(pen, { strokeStyle: colour("ink"), fillStyle: colour("ink"), lineWidth: 1 });
      pen.beginPath();
      pen.moveTo(x, y);
      pen.lineTo(box.x, box.y);
      pen.stroke();
      pen.beginPath();
      pen.arc(x, y, 2, 0, 2 * Math.PI);
      pen.fill();
    }
    placed.forEach((label) => this.write(label));
  }

  /** Tries rings around the label's place, and takes the spot that is nearest and covers least. */
  claim({ x, y, text, clearance }) {
    const size = { halfWidth: this.pen.measureText(text).width / 2 + 6, halfHeight: 9 };
    let best = { cost: Infinity };
    for (const gap of [0, 10, 22, 38, 58]) {
      for (let step = 0; step < 16; step++) {
        const [right, up] = [Math.cos((step * Math.PI) / 8 + 2), Math.sin((step * Math.PI) / 8 + 2)];
        const box = {
          ...size,
          x: x + right * (clearance + gap + size.halfWidth),
          y: y - up * (clearance + gap + size.halfHeight),
        };
        const isInside = Math.min(box.x, this.width - box.x) > box.halfWidth && Math.min(box.y, this.height - box.y) > box.halfHeight;
        const cost = this.obstacles.reduce((sum, other) => sum + overlap(box, other), 3 * gap + (isInside ? 0 : 500));
        if (cost < best.cost) best = { ...box, cost };
      }
    }
    this.obstacles.push({ ...best, weight: 10 });
    return best;
  }

  write({ text, style, box }) {
    const { pen, colour } = this;
    if (style === "plain") {
      Object.assign(pen, { strokeStyle: colour("card"), lineWidth: 4 });
      pen.strokeText(text, box.x, box.y);
    } else {
      Object.assign(pen, { strokeStyle: colour("axis"), fillStyle: colour(style === "active" ? "axis" : "card"), lineWidth: 1.2 });
      pen.setLineDash(style === "follower" ? [3, 3] : []);
      pen.beginPath();
      pen.roundRect(box.x - box.halfWidth, box.y - box.halfHeight, 2 * box.halfWidth, 2 * box.halfHeight, 9);
      pen.fill();
      pen.stroke();
      pen.setLineDash([]);
    }
    pen.fillStyle = colour({ plain: "faint", active: "card" }[style] ?? "axis");
    pen.fillText(text, box.x, box.y);
  }
}

function overlap(a, b) {
  const across = a.halfWidth + b.halfWidth - Math.abs(a.x - b.x);
  const down = a.halfHeight + b.halfHeight - Math.abs(a.y - b.y);
  return Math.max(0, across) * Math.max(0, down) * b.weight;
}
