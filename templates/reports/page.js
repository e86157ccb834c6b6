// Builds the controls, and keeps the drawing and the numbers in step with them.

const byId = (id) => document.getElementById(id);
const arm = JSON.parse(byId("arm").dataset.arm);
const drawing = new Drawing(byId("drawing"));
const parameters = arm.parameters.map((parameter) => parameter.value);
const q = arm.joints.map(() => 0);
// The last decimal of an angle is about 0.0001 rad in every unit.
const ANGLE = { ...arm.angle, decimals: Math.round(4 + Math.log10(arm.angle.size)) };
const LENGTH = { size: 1, symbol: "m", word: "metres", decimals: 4 };
const JOINTS = arm.joints.map((_, i) => `q${i + 1}`);
let constants, ranges, samples, extent, cloud, active;
// The postures that the view has been fitted to. It only widens, so the arm does not swim.
let seen = [];

function element(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function controlRow(parent, id, text) {
  const row = element(parent, "div", { className: "control" });
  element(row, "label", { htmlFor: id, textContent: text, title: text });
  return row;
}

arm.parameters.forEach(({ name, value }, i) => {
  const row = controlRow(byId("parameters"), `parameter${i + 1}`, name);
  const field = element(row, "input", { id: `parameter${i + 1}`, type: "number", step: "any", value });
  field.addEventListener("input", () => {
    parameters[i] = field.valueAsNumber;
    reshape();
  });
});

const controls = arm.joints.map(({ name, turns }, i) => {
  const id = JOINTS[i];
  const unit = turns ? ANGLE : LENGTH;
  const row = controlRow(byId("joints"), id, `${id} ${name}`);
  const slider = element(row, "input", { id, type: "range", step: "any" });
  const field = element(row, "input", { type: "number", step: "any", ariaLabel: `${id} in ${unit.word}` });
  element(row, "small", { textContent: unit.symbol });
  const moveTo = (value) => setJoints(q.map((old, k) => (k === i ? withinRange(value * unit.size, i) : old)));
  slider.addEventListener("input", () => moveTo(slider.valueAsNumber));
  field.addEventListener("change", () => moveTo(field.valueAsNumber || 0));
  for (const [event, joint] of [["pointerenter", i], ["focusin", i], ["pointerleave", null], ["focusout", null]]) {
    row.addEventListener(event, () => {
      active = joint;
      redraw();
    });
  }
  return { slider, field, unit };
});

const withinRange = (value, i) => Math.min(ranges[i][1], Math.max(ranges[i][0], value));

function setJoints(values) {
  controls.forEach(({ slider, field, unit }, i) => {
    const [lower, upper] = ranges[i];
    q[i] = values[i];
    Object.assign(slider, { min: lower / unit.size, max: upper / unit.size, value: q[i] / unit.size });
    field.value = Number((q[i] / unit.size).toFixed(unit.decimals));
    slider.ariaValueText = `${field.value} ${unit.word}`;
  });
  refresh();
}

/** Zero is where a table is checked against the real arm, so it is shown even outside the limits. */
function showZero() {
  setJoints(q.map(() => 0));
  refit();
}

function showBent() {
  setJoints(bentPosture(arm, constants, ranges, extent, VIEWS.plane ?? VIEWS.oblique).map(withinRange));
  refit();
}

/** Follows a change of the arm itself. */
function reshape() {
  const values = evaluateConstants(arm, parameters);
  const isDefined = values.every(Number.isFinite);
  byId("trouble").hidden = isDefined;
  byId("pose").hidden = !isDefined;
  if (!isDefined) return;
  constants = values;
  ranges = jointRanges(arm, constants);
  samples = samplePostures(arm, constants, ranges, 300, (sample) => sample);
  extent = extentOf(samples);
  byId("scale").textContent = `grid ${Number(extent.step.toPrecision(1))} m`;
  cloud = null;
  setJoints(q.map(withinRange));
  refit();
}

function refit() {
  seen = [];
  redraw();
}

function fillTable(table, rows, rowNames, columnNames, decimals = 4) {
  table.replaceChildren();
  const head = element(table, "tr");
  ["", ...columnNames].forEach((textContent) => element(head, "th", { textContent, scope: "col" }));
  rows.forEach((values, i) => {
    const row = element(table, "tr");
    element(row, "th", { textContent: rowNames[i], scope: "row" });
    for (const value of values) {
      element(row, "td", { textContent: value.toFixed(decimals).replace(/^-(?=[0.]*$)/, ""), title: value });
    }
  });
}

function refresh() {
  const now = posture(arm, constants, q);
  const { frame, section, name } = now.named[byId("subject").selectedIndex - 1] ?? { frame: now.tool, section: Infinity };
  const jacobian = jacobianRows(frame.origin, now.joints.filter((joint) => joint.section <= section), now.dof);
  byId("point").textContent = name ? `the origin of ${name}` : "the tool point";
  const rpy = rollPitchYaw(frame).map((angle) => angle / ANGLE.size);
  fillTable(byId("pose"), poseRows(frame), ["x", "y", "z"], ["x axis", "y axis", "z axis", "point, m"]);
  fillTable(byId("rpy"), [rpy], [ANGLE.word], ["roll", "pitch", "yaw"], ANGLE.decimals);
  fillTable(byId("jacobian"), jacobian, ["vx", "vy", "vz", "ωx", "ωy", "ωz"], JOINTS);
  if (arm.bodies.length > 0) {
    const torques = holdingTorques(now, arm.gravity.map((index) => constants[index]));
    const names = arm.joints.map(({ turns }, i) => (turns ? JOINTS[i] : `${JOINTS[i]}, N`));
    fillTable(byId("torques"), [torques], [""], names, 2);
  }
  byId("manipulability").value = Number(manipulability(jacobian).toPrecision(4));
  byId("position-manipulability").value = Number(manipulability(jacobian.slice(0, 3)).toPrecision(4));
  redraw();
}

function redraw() {
  if (!extent) return;
  const showCloud = byId("show-workspace").checked;
  if (showCloud) {
    const count = Math.min(30000, Math.round(300000 / q.length));
    cloud ??= samplePostures(arm, constants, ranges, count, ({ tool }) => tool.origin);
  }
  const now = posture(arm, constants, q);
  const fitted = seen.length > 0 && ballAround(seen, extent);
  const isOut = (point) => distance(point, fitted.centre) > fitted.radius - 0.1 * extent.reach;
  if (!fitted || outlineOf(now, extent).some(isOut)) seen.push(now);
  drawing.draw({
    posture: now,
    extent,
    ball: ballAround(showCloud ? samples : seen, extent),
    cloud: showCloud && cloud,
    active,
    showMasses: byId("show-masses")?.checked,
    showAxes: byId("show-axes").checked,
    showFrames: byId("show-frames").checked,
  });
}

/** What is wider than its card says so, as a phone shows no scroll bar. */
function markWide() {
  for (const box of document.querySelectorAll(".scroll")) box.classList.toggle("wide", box.scrollWidth > box.clientWidth + 1);
}

for (const button of document.querySelectorAll("[data-view]")) {
  button.addEventListener("click", () => {
    Object.assign(drawing.camera, VIEWS[button.dataset.view], { zoom: 1 });
    refit();
  });
}
for (const toggle of document.querySelectorAll(".switches input")) toggle.addEventListener("change", redraw);
for (const { name } of arm.frames) element(byId("subject"), "option", { textContent: name });
byId("subject").hidden = arm.frames.length === 0;
byId("subject").addEventListener("change", refresh);
byId("zero").addEventListener("click", showZero);
byId("bent").addEventListener("click", showBent);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
new ResizeObserver(redraw).observe(drawing.canvas);
addEventListener("resize", markWide);
orbit(drawing, redraw);

reshape();
const plane = planeOf(samples);
if (plane) VIEWS.plane = viewOf(plane);
document.querySelector("[data-view=plane]").hidden = !plane;
Object.assign(drawing.camera, VIEWS.plane);
showBent();
markWide();
