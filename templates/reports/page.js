// Builds the controls, and keeps the drawing and the numbers in step with them.

const byId = (id) => document.getElementById(id);
const arm = JSON.parse(byId("arm").dataset.arm);
const drawing = new Drawing(byId("drawing"));
const unitNamed = (name) => arm.units.find((unit) => unit.name === name) ?? NO_UNIT;
const [ANGLE, LENGTH] = [arm.angle, arm.length].map(unitNamed);
const JOINTS = arm.joints.map((_, i) => `q${i + 1}`);
// All of these follow from the fields. The posture is null while the fields give none.
let constants, ranges, samples, extent, cloud, q, now;
let active;
// The postures that the view has been fitted to. It only widens, so the arm does not swim.
let seen = [];

const parameterFields = arm.parameters.map(({ name, unit, value }, i) => {
  const field = new Field(byId("parameters"), `parameter${i + 1}`, name, unitNamed(unit), arm.units, reshape);
  field.write(value);
  return field;
});

const jointFields = arm.joints.map(({ name, turns }, i) => {
  const field = new JointField(byId("joints"), JOINTS[i], `${JOINTS[i]} ${name}`.trim(), turns ? ANGLE : LENGTH, arm.units, refresh);
  field.write(0);
  for (const [event, joint] of [["pointerenter", i], ["focusin", i], ["pointerleave", null], ["focusout", null]]) {
    field.row.addEventListener(event, () => {
      active = joint;
      redraw();
    });
  }
  return field;
});

/** Zero is where a table is checked against the real arm, so it is shown even outside the limits. */
function showZero() {
  jointFields.forEach((field) => field.write(0));
  seen = [];
  refresh();
}

function showBent() {
  if (!constants) return;
  const bent = bentPosture(arm, constants, ranges, extent, VIEWS.plane ?? VIEWS.oblique, jointFields.map(({ unit }) => unit));
  jointFields.forEach((field, i) => field.slide(bent[i] / field.unit.size, decimalsOf(field.unit)));
  seen = [];
  refresh();
}

/** Follows a change of the arm itself. */
function reshape() {
  const values = evaluateConstants(arm, parameterFields.map(({ value }) => value));
  constants = values.every(Number.isFinite) ? values : null;
  if (constants) {
    ranges = jointRanges(arm, constants);
    jointFields.forEach((field, i) => field.setLimits([constants[arm.joints[i].lower], constants[arm.joints[i].upper]], ranges[i]));
    samples = samplePostures(arm, constants, ranges, 300, (sample) => sample);
    extent = extentOf(samples, LENGTH);
    byId("scale").textContent = `grid ${amountText(extent.step / LENGTH.size, LENGTH)}`;
  }
  cloud = null;
  seen = [];
  refresh();
}

/** Without rows, a table keeps its shape and shows dashes. */
function fillTable(table, rows, rowNames, columnNames, decimals = () => 4) {
  table.replaceChildren();
  const head = element(table, "tr");
  ["", ...columnNames].forEach((textContent) => element(head, "th", { textContent, scope: "col" }));
  rowNames.forEach((name, i) => {
    const row = element(table, "tr");
    element(row, "th", { textContent: name, scope: "row" });
    columnNames.forEach((_, column) => {
      const value = rows?.[i][column];
      element(row, "td", rows ? { textContent: value.toFixed(decimals(column)).replace(/^-(?=[0.]*$)/, ""), title: value } : { textContent: "–" });
    });
  });
}

/** Works out all that is shown from the fields. What they do not define is not shown. */
function refresh() {
  const fields = [...parameterFields, ...jointFields];
  fields.forEach((field) => field.explain());
  const isRead = fields.every(({ value }) => !Number.isNaN(value));
  q = jointFields.map(({ value, unit }) => value * unit.size);
  now = isRead && constants ? posture(arm, constants, q) : null;
  const negative = now?.bodies.findIndex(({ mass }) => mass < 0) ?? -1;
  byId("trouble").textContent =
    !isRead ? "There is no pose while a field holds no number."
    : !constants ? "The table is not defined for these parameters."
    : negative >= 0 ? `There are no torques, as the mass of ${arm.bodies[negative].owner} is negative.`
    : "";
  byId("arm").classList.toggle("undefined", !now);

  const chosen = byId("subject").selectedIndex - 1;
  const name = arm.frames[chosen]?.name ?? arm.end;
  byId("point").textContent = name === "tool" ? "the tool point" : `the origin of ${name}`;
  const { frame, section } = now?.named[chosen] ?? { frame: now?.tool, section: Infinity };
  showPose(frame);
  showJacobian(now && jacobianRows(frame.origin, now.joints.filter((joint) => joint.section <= section), now.dof));
  if (arm.bodies.length > 0) {
    const torques = now && negative < 0 ? [holdingTorques(now, arm.gravity.map((index) => constants[index]))] : null;
    fillTable(byId("torques"), torques, [""], arm.joints.map(({ turns }, i) => (turns ? JOINTS[i] : `${JOINTS[i]}, N`)), () => 2);
  }
  redraw();
}

/** The point is in the file's unit, and also in metres, as the generated code gives it. */
function showPose(frame) {
  const units = [...new Set([LENGTH, unitNamed("m")])];
  const rows = frame && poseRows(frame).map((row) => [...row.slice(0, 3), ...units.map(({ size }) => row[3] / size)]);
  const headings = ["x axis", "y axis", "z axis", ...units.map(({ name }) => `point, ${name}`)];
  fillTable(byId("pose"), rows, ["x", "y", "z"], headings, (column) => (column === 3 ? decimalsOf(LENGTH) : 4));
  const rpy = frame && [rollPitchYaw(frame).map((angle) => angle / ANGLE.size)];
  fillTable(byId("rpy"), rpy, [ANGLE.word], ["roll", "pitch", "yaw"], () => decimalsOf(ANGLE));
}

function showJacobian(jacobian) {
  fillTable(byId("jacobian"), jacobian, ["vx", "vy", "vz", "ωx", "ωy", "ωz"], JOINTS);
  for (const [id, rows] of [["manipulability", 6], ["position-manipulability", 3]]) {
    byId(id).value = jacobian ? Number(manipulability(jacobian.slice(0, rows)).toPrecision(4)) : "–";
  }
}

function redraw() {
  if (!now) return;
  const showCloud = byId("show-workspace").checked;
  if (showCloud) {
    const count = Math.min(30000, Math.round(300000 / q.length));
    cloud ??= samplePostures(arm, constants, ranges, count, ({ tool }) => tool.origin);
  }
  const fitted = seen.length > 0 && ballAround(seen, extent);
  const isOut = (point) => distance(point, fitted.centre) > fitted.radius - 0.1 * extent.reach;
  if (!fitted || outlineOf(now, extent).some(isOut)) seen.push(now);
  drawing.draw({
    posture: now,
    toolName: arm.end,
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

/**
 * A browser prints the canvas as it stands, and cuts off what is too wide. So the page takes its
 * printed form beforehand, to be drawn and measured in it.
 */
function setPrinting(isPrinting) {
  byId("screen-style").media = isPrinting ? "not all" : "screen";
  byId("print-style").media = isPrinting ? "all" : "print";
  const boxes = [...document.querySelectorAll(".scroll")];
  boxes.forEach((box) => box.style.removeProperty("--fit"));
  // Text does not shrink quite in proportion.
  const fits = boxes.map((box) => (box.scrollWidth > box.clientWidth + 1 ? (0.97 * box.clientWidth) / box.scrollWidth : 1));
  boxes.forEach((box, i) => box.style.setProperty("--fit", fits[i]));
  redraw();
}

/**
 * Browsers refill controls after Back each in their own way, and without an event. So that is turned
 * off, and the tab's storage keeps them, for this very arm.
 */
function keepControls() {
  const controls = [...document.querySelectorAll("input:not([type=range]), select")];
  const property = ({ type }) => ({ checkbox: "checked", text: "value" })[type] ?? "selectedIndex";
  try {
    const [storage, key] = [sessionStorage, location.pathname + byId("arm").dataset.arm];
    JSON.parse(storage.getItem(key))?.forEach((value, i) => (controls[i][property(controls[i])] = value));
    addEventListener("pagehide", () => storage.setItem(key, JSON.stringify(controls.map((control) => control[property(control)]))));
  } catch {
    // Where storage is forbidden, the page opens afresh.
  }
  reshape();
}

for (const button of document.querySelectorAll("[data-view]")) {
  button.addEventListener("click", () => {
    Object.assign(drawing.camera, VIEWS[button.dataset.view], { zoom: 1 });
    seen = [];
    redraw();
  });
}
for (const toggle of document.querySelectorAll(".switches input")) toggle.addEventListener("change", redraw);
for (const textContent of [arm.end, ...arm.frames.map(({ name }) => name)]) element(byId("subject"), "option", { textContent });
byId("subject").hidden = arm.frames.length === 0;
byId("subject").addEventListener("change", refresh);
byId("zero").addEventListener("click", showZero);
byId("bent").addEventListener("click", showBent);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
new ResizeObserver(redraw).observe(drawing.canvas);
addEventListener("resize", markWide);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
orbit(drawing, redraw);

reshape();
const plane = samples && planeOf(samples);
if (plane) VIEWS.plane = viewOf(plane);
document.querySelector("[data-view=plane]").hidden = !plane;
Object.assign(drawing.camera, VIEWS.plane);
showBent();
keepControls();
markWide();
