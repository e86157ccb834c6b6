// Fields for amounts with units. What is typed stays as it is; a note says how it was read, or why not.

// In SI units: about what an arrow key adds, and what the last decimal is worth.
const STEPS = { length: 0.002, angle: 0.0175, mass: 0.1, inertia: 0.001, none: 0.1 };
const RESOLUTION = 1e-4;
const NO_UNIT = { name: "", word: "", dimension: "none", size: 1 };

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const AMOUNT = new RegExp(String.raw`^([+-]?)\s*(${NUMBER})?\s*(?:(?:(?<=[\d.]\s*)\*\s*)?(pi|π))?\s*(?:/\s*(${NUMBER}))?\s*(.*)$`, "s");

const symbolOf = ({ name }) => ({ deg: "°", rotations: "rot" })[name] ?? name;
const decimalsOf = ({ size }) => Math.max(0, Math.round(Math.log10(size / RESOLUTION)));
const stepOf = ({ dimension, size }) => 10 ** Math.round(Math.log10(STEPS[dimension] / size));
const amountText = (value, unit) => `${Number(value.toPrecision(8))}${unit.name === "deg" ? "" : " "}${symbolOf(unit)}`.trim();

/**
 * Reads text such as 45, 1/2 in or 3pi/4, and returns it in a unit, or NaN. As in a description, a
 * multiple of pi is radians.
 */
function readAmount(text, unit, units) {
  const [, sign, factor, pi, divisor, suffix] = AMOUNT.exec(text.trim().toLowerCase().replaceAll("−", "-"));
  const name = suffix || (pi ? "rad" : unit.name);
  const typed = [...units, NO_UNIT].find((other) => [other.name, other.word, symbolOf(other)].includes(name));
  if (!(factor || pi) || typed?.dimension !== unit.dimension) return NaN;
  const value = (sign === "-" ? -1 : 1) * ((factor ?? 1) / (divisor ?? 1)) * (pi ? Math.PI : 1) * (typed.size / unit.size);
  return Number.isFinite(value) ? value : NaN;
}

function element(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** A labelled row for one amount. Its text is the only record of the value. */
class Field {
  constructor(parent, id, label, unit, units, onChange) {
    Object.assign(this, { unit, units, onChange });
    this.row = element(parent, "div", { className: "control" });
    element(this.row, "label", { htmlFor: id, textContent: label });
    this.input = element(this.row, "input", { id, type: "text", autocomplete: "off", spellcheck: false });
    this.input.ariaLabel = unit.word ? `${label} in ${unit.word}` : label;
    this.input.setAttribute("aria-describedby", `${id}-note`);
    element(this.row, "small", { textContent: symbolOf(unit) });
    this.note = element(this.row, "p", { id: `${id}-note`, className: "note", ariaLive: "polite" });
    this.input.addEventListener("input", onChange);
    this.stepOn(this.input, { ArrowUp: 1, ArrowDown: -1 }, (value) => this.write(value));
  }

  /** The amount in the field's unit, or NaN. */
  get value() {
    return readAmount(this.input.value, this.unit, this.units);
  }

  write(value) {
    this.input.value = Number(value.toPrecision(12));
  }

  stepOn(control, directions, write) {
    control.addEventListener("keydown", (event) => {
      const value = this.value + directions[event.key] * stepOf(this.unit);
      if (Number.isNaN(value) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      write(Number(value.toFixed(12)));
      this.onChange();
    });
  }

  /** Says how the text was read, unless it is a plain number, and then any remark. */
  explain(remark = "") {
    const { value, unit } = this;
    const example = { angle: "0.5, pi/2 or 30 deg", length: "0.5, 40 mm or 1/2 in" }[unit.dimension] ?? "0.5 or 1/4";
    const reading = Number(this.input.value) === value ? "" : `Read as ${amountText(value, unit)}.`;
    this.input.ariaInvalid = Number.isNaN(value);
    this.note.textContent = Number.isNaN(value) ? `Type a number, such as ${example}.` : `${reading} ${remark}`.trim();
  }
}

/** A field with a slider. The slider keeps to the limits; a typed value may pass them, with a note. */
class JointField extends Field {
  constructor(...field) {
    super(...field);
    const { id, ariaLabel } = this.input;
    this.slider = element(this.row, "input", { id: `${id}-slider`, type: "range", step: "any", autocomplete: "off", ariaLabel });
    this.input.before(this.slider);
    this.slider.addEventListener("input", () => {
      this.slide(this.slider.valueAsNumber, decimalsOf(this.unit));
      this.onChange();
    });
    this.stepOn(this.slider, { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }, (value) => this.slide(value, 9));
  }

  /** Writes the nearest value with so many decimals that the slider can reach. */
  slide(value, decimals) {
    const scale = 10 ** decimals;
    const [least, most] = [Math.ceil(this.slider.min * scale - 1e-6), Math.floor(this.slider.max * scale + 1e-6)];
    this.write(least > most ? Number(this.slider.min) : Math.min(most, Math.max(least, Math.round(value * scale))) / scale);
  }

  /** Takes the limits, each of which may be undefined, and the slider's usual range, in SI units. */
  setLimits(limits, range) {
    this.limits = limits.map((limit) => (limit === undefined ? limit : limit / this.unit.size));
    [this.slider.min, this.slider.max] = range.map((end) => Number((end / this.unit.size).toPrecision(14)));
  }

  /** Brings the slider to the text. It grows to hold the value on a side that has no limit. */
  explain() {
    const { value, unit, slider, limits: [lower, upper] = [] } = this;
    if (lower === undefined && value < slider.min) slider.min = value;
    if (upper === undefined && value > slider.max) slider.max = value;
    if (!Number.isNaN(value)) Object.assign(slider, { value, ariaValueText: `${Number(value.toPrecision(8))} ${unit.word}` });
    const slack = 1e-9 / unit.size;
    super.explain(
      lower > upper ? `The lower limit, ${amountText(lower, unit)}, is above the upper, ${amountText(upper, unit)}.`
      : value < lower - slack ? `Below the limit of ${amountText(lower, unit)}.`
      : value > upper + slack ? `Above the limit of ${amountText(upper, unit)}.`
      : "");
  }
}
