// The figure's numbers: its program in floating point, as in figure/state.cpp, and continuous motion.
'use strict';

/** @typedef {[number, number]} Xy */
/** @typedef {number[]} Quantity A coefficient, then pairs of a node and its exponent. */
/** @typedef {[Quantity, Quantity]} Place */
/** @typedef {{parameters: number[], choices: number[]}} Inputs */
/**
 * @typedef {object} DotData
 * @property {string} name
 * @property {Place} place
 * @property {number[]} parameters Those that dragging changes: two coordinates, or one position.
 * @property {'none' | 'line' | 'bounded' | 'closed'} track The curve of a position.
 * @property {boolean} claimed
 * @property {string} label
 * @property {Xy} offset Of the label, in pixels.
 */
/** @typedef {{kind: string, data: Place[], dots: number[], claimed: boolean, overhangs: boolean}} ShapeData */
/** @typedef {{text: string, numbers: Quantity[], degrees: number, turns: [Place, number, boolean][]}} ReadingData */
/**
 * @typedef {object} FigureData
 * @property {number[][]} operations Each is an operation and two operands.
 * @property {number[][]} gates Each is a kind and two operands.
 * @property {{gate: number, text: string}[]} premises
 * @property {number} claim
 * @property {Inputs} inputs
 * @property {number[]} equations
 * @property {number[]} movable
 * @property {{name: string, parameter: number}[]} sliders
 * @property {DotData[]} dots
 * @property {ShapeData[]} shapes
 * @property {ReadingData[]} readings
 * @property {{points: Xy[], discarded: boolean}[]} arcs Of a locus.
 * @property {{place: Xy, hole: boolean}[]} spots Its isolated points and holes.
 * @property {number[]} view Left, top, right and bottom.
 */

const Op = {constant: 0, parameter: 1, choice: 2, add: 3, subtract: 4, multiply: 5, root: 6};
const Gate = {constant: 0, atom: 1, negation: 2, conjunction: 3, equivalence: 4, tested: 5};
const ROUNDING = 2e-16;
const TOLERANCE = 16;
/** The most that a point may move in one step, on a sphere of diameter 1 over the view. */
const LONGEST_STEP = 0.03;
const MOST_STEPS = 150;

/** @type {(a: number[], b: number[]) => number} */
const innerProduct = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);

/** @type {(inputs: Inputs) => Inputs} */
const copyOf = (inputs) => ({parameters: inputs.parameters.slice(), choices: inputs.choices.slice()});

class Model { // eslint-disable-line no-unused-vars
  /** @param {FigureData} data */
  constructor(data) {
    this.data = data;
    this.inputs = copyOf(data.inputs);
    this.values = new Float64Array(data.operations.length);
    this.errors = new Float64Array(data.operations.length);
    this.slope = new Float64Array(Math.max(-1, ...data.equations) + 1);
    this.truths = new Int8Array(data.gates.length);
    /** The premise at which the last motion stopped. */
    this.obstacle = '';
    this.update();
  }

  update() {
    const {values, errors} = this;
    this.truths.fill(-1);
    for (let id = 0; id < values.length; ++id) {
      const operation = this.data.operations[id];
      const op = operation[0];
      const a = operation[1];
      const b = operation[2];
      let value = a;
      let error = 0;
      if (op === Op.multiply) {
        value = values[a] * values[b];
        error = (Math.abs(values[a]) + errors[a]) * errors[b] + Math.abs(values[b]) * errors[a];
      } else if (op === Op.add || op === Op.subtract) {
        value = op === Op.add ? values[a] + values[b] : values[a] - values[b];
        error = errors[a] + errors[b];
      } else if (op === Op.root) {
        const size = this.sign(a) > 0 ? Math.sqrt(values[a]) : 0;
        value = this.sign(b) < 0 ? -size : size;
        error = size > 0 ? errors[a] / size : Math.sqrt(errors[a]);
      } else if (op !== Op.constant) {
        value = op === Op.parameter ? this.inputs.parameters[a] : this.inputs.choices[a];
      }
      values[id] = value;
      errors[id] = error + ROUNDING * Math.abs(value);
    }
  }

  /** @type {(node: number) => number} */
  sign(node) {
    if (Math.abs(this.values[node]) <= TOLERANCE * this.errors[node]) return 0;
    return this.values[node] > 0 ? 1 : -1;
  }

  /** @type {(quantity: Quantity) => number} */
  number(quantity) {
    let result = quantity[0];
    for (let i = 1; i < quantity.length; i += 2) result *= this.values[quantity[i]] ** quantity[i + 1];
    return result;
  }

  /** @type {(place: Place) => Xy} */
  point(place) {
    return [this.number(place[0]), this.number(place[1])];
  }

  /** @type {() => Xy[]} */
  dots() {
    return this.data.dots.map((dot) => this.point(dot.place));
  }

  /** @type {(gate: number) => boolean} */
  holds(gate) {
    if (this.truths[gate] >= 0) return this.truths[gate] === 1;
    const [kind, left, right] = this.data.gates[gate];
    let truth = left === 1;
    if (kind === Gate.atom) truth = (right & (1 << (this.sign(left) + 1))) !== 0;
    if (kind === Gate.negation || kind === Gate.tested) truth = this.holds(left) === (kind === Gate.tested);
    if (kind === Gate.conjunction) truth = this.holds(left) && this.holds(right);
    if (kind === Gate.equivalence) truth = this.holds(left) === this.holds(right);
    this.truths[gate] = truth ? 1 : 0;
    return truth;
  }

  /** @returns {number[][]} A row for each equation, a column for each movable parameter. */
  slopes() {
    const {values, slope} = this;
    const rows = this.data.equations.map(() => /** @type {number[]} */ ([]));
    for (const parameter of this.data.movable) {
      for (let id = 0; id < slope.length; ++id) {
        const operation = this.data.operations[id];
        const op = operation[0];
        const a = operation[1];
        const b = operation[2];
        if (op === Op.multiply) slope[id] = slope[a] * values[b] + values[a] * slope[b];
        else if (op === Op.add) slope[id] = slope[a] + slope[b];
        else if (op === Op.subtract) slope[id] = slope[a] - slope[b];
        else if (op === Op.root) slope[id] = values[id] === 0 ? 0 : slope[a] / (2 * values[id]);
        else slope[id] = op === Op.parameter && a === parameter ? 1 : 0;
      }
      this.data.equations.forEach((node, i) => rows[i].push(slope[node]));
    }
    return rows;
  }

  /** Newton's method, with the shortest steps in the movable parameters. */
  solve() {
    const {equations, movable} = this.data;
    const isOff = (/** @type {number} */ node) => !(Math.abs(this.values[node]) <= this.errors[node]);
    this.update();
    for (let round = 0; round < 8 && equations.some(isOff); ++round) {
      /** @type {number[][]} */
      const basis = [];
      let step = movable.map(() => 0);
      this.slopes().forEach((slopes, i) => {
        const scale = Math.max(...slopes.map(Math.abs));
        if (!(scale > 1e4 * this.errors[equations[i]])) return;
        let row = slopes.map((entry) => entry / scale);
        const missing = -this.values[equations[i]] / scale - innerProduct(row, step);
        for (const earlier of basis) {
          const share = innerProduct(row, earlier) / innerProduct(earlier, earlier);
          row = row.map((entry, k) => entry - share * earlier[k]);
        }
        const squared = innerProduct(row, row);
        if (!(squared > 1e-14)) return;
        step = step.map((entry, k) => entry + missing / squared * row[k]);
        basis.push(row);
      });
      movable.forEach((parameter, k) => { this.inputs.parameters[parameter] += step[k]; });
      this.update();
    }
  }

  /**
   * How far the dots have moved. On a sphere, so that a point may pass through infinity.
   * @param {Xy[]} before
   * @returns {number} Infinite if a premise fails.
   */
  jumpFrom(before) {
    const broken = this.data.premises.find((premise) => !this.holds(premise.gate));
    if (broken) {
      this.obstacle = broken.text;
      return Infinity;
    }
    const [left, top, right, bottom] = this.data.view;
    const size = Math.hypot(right - left, top - bottom) / 2;
    const height = (/** @type {Xy} */ p) => Math.hypot(size, p[0] - (left + right) / 2, p[1] - (top + bottom) / 2);
    const jumps = this.dots().map((p, i) => {
      if (!Number.isFinite(before[i][0] + before[i][1])) return 0;
      return size * Math.hypot(p[0] - before[i][0], p[1] - before[i][1]) / (height(p) * height(before[i]));
    });
    const longest = Math.max(0, ...jumps);
    return Number.isNaN(longest) ? Infinity : longest;
  }

  /**
   * Follows a change of the parameters. Where a formula's two values swap, the choice swaps too.
   * @param {Xy[]} before
   * @param {boolean} maySwap
   * @returns {boolean}
   */
  follows(before, maySwap) {
    const start = copyOf(this.inputs);
    for (let choice = -1; choice < (maySwap ? start.choices.length : 0); ++choice) {
      this.inputs = copyOf(start);
      if (choice >= 0) this.inputs.choices[choice] *= -1;
      this.solve();
      if (this.jumpFrom(before) <= LONGEST_STEP) return true;
    }
    return false;
  }

  /**
   * Moves along a path of parameters in short steps, and stops where no figure goes on.
   * @param {(from: number, to: number) => void} advance Changes the inputs, for shares of the path.
   */
  travel(advance) {
    const shortest = 2 ** -14;
    let done = 0;
    this.obstacle = '';
    for (let step = 1, count = 0; done < 1 && step >= shortest && count < MOST_STEPS; ++count) {
      const saved = copyOf(this.inputs);
      const before = this.dots();
      const next = Math.min(1, done + step);
      advance(done, next);
      if (this.follows(before, step < 2 * shortest)) {
        done = next;
        step *= 2;
      } else {
        this.inputs = saved;
        this.update();
        step /= 2;
      }
    }
    if (done === 1) this.obstacle = '';
  }

  /** @type {(parameters: number[], targets: number[]) => void} */
  moveParameters(parameters, targets) {
    const shifts = parameters.map((parameter, i) => targets[i] - this.inputs.parameters[parameter]);
    this.travel((from, to) => {
      parameters.forEach((parameter, i) => { this.inputs.parameters[parameter] += (to - from) * shifts[i]; });
    });
  }

  /**
   * A position is the tangent of an angle.
   * @param {DotData} dot
   * @param {Xy} target
   * @returns {number} The angle that brings the dot nearest to the target.
   */
  nearestAngle(dot, target) {
    const [parameter] = dot.parameters;
    const saved = this.inputs.parameters[parameter];
    const edge = Math.PI / 2 - 1e-6;
    let best = Math.atan(saved);
    let least = Infinity;
    for (let round = 0, step = Math.PI / 24; round < 13; ++round, step /= 2) {
      const middle = best;
      const reach = round === 0 && dot.track === 'closed' ? 12 : 1;
      for (let offset = -reach; offset <= reach; ++offset) {
        let angle = middle + offset * step;
        if (dot.track !== 'closed') angle = Math.min(edge, Math.max(dot.track === 'line' ? -edge : 1e-6, angle));
        this.inputs.parameters[parameter] = Math.tan(angle);
        this.update();
        const [x, y] = this.point(dot.place);
        const distance = Math.hypot(x - target[0], y - target[1]);
        if (distance < least) [least, best] = [distance, angle];
      }
      // On a line the nearest point may be many first steps away.
      if (round === 0 && best !== middle && dot.track !== 'closed') [round, step] = [-1, 2 * step];
    }
    this.inputs.parameters[parameter] = saved;
    this.update();
    return best;
  }

  /** @type {(dot: DotData, target: Xy) => void} */
  drag(dot, target) {
    if (dot.track === 'none') {
      this.moveParameters(dot.parameters, target);
      return;
    }
    const [parameter] = dot.parameters;
    const start = Math.atan(this.inputs.parameters[parameter]);
    const turn = this.nearestAngle(dot, target) - start;
    this.travel((_, to) => { this.inputs.parameters[parameter] = Math.tan(start + to * turn); });
  }
}
