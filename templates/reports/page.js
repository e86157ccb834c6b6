// Builds the controls, and keeps the drawing and the numbers in step with them.

const byId = (id) => document.getElementById(id);
const arm = JSON.parse(byId("arm").dataset.arm);
const drawing = new Drawing(byId("drawing"));
const parameters = arm.parameters.map((parameter) => parameter.value);
const q = arm.joints.map(() => 0);
let constants, ranges, samples, extent, cloud;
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
  const id = `q${i + 1}`;
  const row = controlRow(byId("joints"), id, `${id} ${name}`);
  const slider = element(row, "input", { id, type: "range", step: "any" });
  const field = element(row, "input", { type: "number", step: "any", ariaLabel: `${id} in ${turns ? "degrees" : "metres"}` });
  element(row, "small", { textContent: turns ? "°" : "m" });
  const unit = turns ? Math.PI / 180 : 1;
  slider.addEventListener("input", () => setJoint(i, slider.valueAsNumber * unit));
  field.addEventListener("change", () => setJoint(i, (field.valueAsNumber || 0) * unit));
  return { slider, field, unit };
});

function setJoint(i, value) {
  const { slider, field, unit } = controls[i];
  const [lower, upper] = ranges[i];
  q[i] = Math.min(upper, Math.max(lower, value));
  Object.assign(slider, { min: lower / unit, max: upper / unit, value: q[i] / unit });
  field.value = Number((q[i] / unit).toFixed(arm.joints[i].turns ? 2 : 4));
  slider.ariaValueText = `${field.value} ${arm.joints[i].turns ? "degrees" : "metres"}`;
  refresh();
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
  q.forEach((value, i) => setJoint(i, value));
  refit();
}

function refit() {
  seen = [];
  redraw();
}

function fillTable(table, rows) {
  table.replaceChildren();
  for (const values of rows) {
    const row = element(table, "tr");
    for (const value of values) {
      element(row, "td", { textContent: value.toFixed(4).replace(/^-(?=[0.]*$)/, ""), title: value });
    }
  }
}

function refresh() {
  const now = posture(arm, constants, q);
  const jacobian = jacobianRows(now);
  fillTable(byId("pose"), poseRows(now.tool));
  fillTable(byId("jacobian"), jacobian);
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
  if (!fitted || now.corners.filter(isWithin(extent)).some(isOut)) seen.push(now);
  drawing.draw({
    posture: now,
    extent,
    ball: ballAround(showCloud ? samples : seen, extent),
    cloud: showCloud && cloud,
    showAxes: byId("show-axes").checked,
    showFrames: byId("show-frames").checked,
  });
}

for (const button of document.querySelectorAll("[data-view]")) {
  button.addEventListener("click", () => {
    Object.assign(drawing.camera, VIEWS[button.dataset.view], { zoom: 1 });
    refit();
  });
}
for (const toggle of document.querySelectorAll(".switches input")) toggle.addEventListener("change", redraw);
byId("zero").addEventListener("click", () => {
  q.forEach((_, i) => setJoint(i, 0));
  refit();
});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
new ResizeObserver(redraw).observe(drawing.canvas);
orbit(drawing, redraw);
reshape();
