// Shows a Model on a JSXGraph board, and passes drags to it.
'use strict';
/* global JXG, Model */

const INK = '#1f2937';
const CURVE_INK = '#1d4ed8';
const CLAIM_INK = '#c2410c';
const LOCUS_INK = '#047857';

/** @type {(from: Xy, direction: Xy, distance: number) => Xy} */
const along = (from, direction, distance) => [from[0] + distance * direction[0], from[1] + distance * direction[1]];

/** @type {(from: Xy, to: Xy) => Xy} */
function unitBetween(from, to) {
  const size = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [(to[0] - from[0]) / size, (to[1] - from[1]) / size];
}

/** @type {(shape: ShapeData, data: Xy[], dots: Xy[], pixel: number) => Xy[]} */
function straightPath(shape, data, dots, pixel) {
  const isLine = shape.kind === 'line';
  const direction = isLine ? unitBetween([0, 0], data[1]) : unitBetween(data[0], data[1]);
  const spanned = data.slice(isLine ? 2 : 0).concat(shape.dots.map((index) => dots[index]));
  const places = spanned.map((p) => (p[0] - data[0][0]) * direction[0] + (p[1] - data[0][1]) * direction[1]);
  const [first, last] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [-1e4 * pixel, 1e4 * pixel];
  const extra = shape.overhangs ? pixel * (last - first < 1e-3 * pixel ? 170 : 28) : 0;
  return [along(data[0], direction, first - extra), along(data[0], direction, last + extra)];
}

/** @type {(data: Xy[]) => Xy[]} */
function conicPath([origin, linear, [xx, xy], [yy]]) {
  /** @type {Xy[]} */
  const path = [];
  let before = 0;
  const pieces = 480;
  for (let i = 0; i <= pieces; ++i) {
    const x = Math.cos(Math.PI * i / pieces);
    const y = Math.sin(Math.PI * i / pieces);
    const quadratic = xx * x * x + 2 * xy * x * y + yy * y * y;
    // A hyperbola passes through infinity here.
    if (quadratic * before < 0) path.push([NaN, NaN]);
    path.push(along(origin, [x, y], -2 * (linear[0] * x + linear[1] * y) / quadratic));
    before = quadratic;
  }
  return path;
}

/** @type {(shape: ShapeData, data: Xy[], pixel: number) => Xy[]} */
function markPath(shape, [start, corner, end], pixel) {
  const first = unitBetween(corner, start);
  const second = unitBetween(corner, end);
  const turn = Math.atan2(first[0] * second[1] - first[1] * second[0], first[0] * second[0] + first[1] * second[1]);
  if (shape.kind === 'right_angle') {
    const side = along(corner, first, 10 * pixel);
    const isRight = Math.abs(Math.cos(turn)) < 1e-6;
    return isRight ? [side, along(side, second, 10 * pixel), along(corner, second, 10 * pixel)] : [];
  }
  return Array.from({length: 17}, (_, i) => {
    const angle = Math.atan2(first[1], first[0]) + turn * i / 16;
    return along(corner, [Math.cos(angle), Math.sin(angle)], 28 * pixel);
  });
}

/** @type {(value: number) => string} */
const decimal = (value) => value.toFixed(6).replace(/^-(?=[0.]*$)/, '');

/** @type {(model: Model, reading: ReadingData) => string} */
function readingText(model, reading) {
  const numbers = reading.numbers.map((quantity) => decimal(model.number(quantity)));
  if (numbers.length > 0) return numbers.length === 1 ? numbers[0] : `(${numbers.join(', ')})`;
  let degrees = reading.degrees;
  for (const [place, multiple] of reading.turns) {
    const [x, y] = model.point(place);
    degrees += multiple * Math.atan2(y, x) * 180 / Math.PI;
  }
  if (reading.turns.some(([, , isDirected]) => isDirected)) degrees = (degrees % 180 + 180) % 180;
  return `${decimal(degrees)}°`;
}

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

class View {
  /** @param {FigureData} data */
  constructor(data) {
    this.model = new Model(data);
    this.places = this.model.dots();
    this.board = JXG.JSXGraph.initBoard('board', {
      boundingbox: data.view, keepaspectratio: true, showCopyright: false, showInfobox: false,
      pan: {needShift: false, needTwoFingers: true}, zoom: {wheel: true, needShift: true},
    });
    this.addLocus(data);
    data.shapes.forEach((shape) => this.addShape(shape));
    this.points = data.dots.map((dot, index) => this.addDot(dot, index));
    this.cells = data.readings.map((reading) => {
      const row = /** @type {HTMLTableElement} */ (element('readings')).insertRow();
      row.insertCell().textContent = reading.text;
      return row.insertCell();
    });
    this.sliders = data.sliders.map(({name, parameter}) => this.addSlider(name, parameter));
    this.show();
    this.board.update();
  }

  /** @param {FigureData} data */
  addLocus({arcs, spots}) {
    const style = {strokeColor: LOCUS_INK, highlight: false, fixed: true, tabindex: null, layer: 8};
    for (const {points, discarded} of arcs) {
      this.board.create('curve', [points.map(([x]) => x), points.map(([, y]) => y)],
          {...style, strokeWidth: discarded ? 1.3 : 2.6, dash: discarded ? 2 : 0, layer: 7});
    }
    for (const {place, hole} of spots) {
      this.board.create('point', place, {...style, withLabel: false, size: 5, fillColor: hole ? 'white' : LOCUS_INK});
    }
  }

  /** @param {ShapeData} shape */
  addShape(shape) {
    const {model, board} = this;
    const isCurved = shape.kind === 'circle' || shape.kind === 'conic';
    const plainInk = isCurved ? CURVE_INK : INK;
    const style = {
      strokeColor: shape.claimed ? CLAIM_INK : plainInk, strokeWidth: shape.claimed ? 2.4 : 1.1,
      highlight: false, fixed: true, tabindex: null, layer: shape.claimed ? 7 : 6,
    };
    if (shape.kind === 'circle') {
      const center = board.create('point', [() => model.point(shape.data[0])], {visible: false});
      board.create('circle', [center, () => Math.sqrt(model.number(shape.data[1][0]))], style);
      return;
    }
    const curve = board.create('curve', [[], []], style);
    curve.updateDataArray = () => {
      const data = shape.data.map((place) => model.point(place));
      const pixel = 1 / board.unitX;
      let path;
      if (shape.kind === 'conic') path = conicPath(data);
      else if (shape.kind.endsWith('angle')) path = markPath(shape, data, pixel);
      else path = straightPath(shape, data, this.places, pixel);
      curve.dataX = path.map(([x]) => x);
      curve.dataY = path.map(([, y]) => y);
    };
  }

  /**
   * @param {DotData} dot
   * @param {number} index
   */
  addDot(dot, index) {
    const isFree = dot.parameters.length > 0;
    const ink = dot.claimed ? CLAIM_INK : INK;
    const point = this.board.create('point', this.places[index], {
      name: dot.label, withLabel: dot.label !== '', fixed: !isFree, highlight: isFree, layer: isFree ? 10 : 9,
      size: isFree ? 5 : 2, strokeColor: ink, strokeWidth: 1.5, fillColor: isFree ? '#fde047' : ink,
      label: {offset: dot.offset, anchorX: 'middle', anchorY: 'middle', fontSize: 19, highlight: false, cssClass: 'name'},
    });
    point.on('drag', () => {
      this.model.drag(dot, [point.X(), point.Y()]);
      this.show();
    });
    return point;
  }

  /**
   * @param {string} name
   * @param {number} parameter
   * @returns {() => void} Brings the slider up to date.
   */
  addSlider(name, parameter) {
    const start = this.model.inputs.parameters[parameter];
    const reach = Math.max(1, 1.5 * Math.abs(start));
    const label = element('sliders').appendChild(document.createElement('label'));
    const text = label.appendChild(document.createElement('span'));
    const input = label.appendChild(document.createElement('input'));
    Object.assign(input, {type: 'range', name, min: start - reach, max: start + reach, step: 'any'});
    input.addEventListener('input', () => {
      this.model.moveParameters([parameter], [input.valueAsNumber]);
      this.show();
      this.board.update();
    });
    return () => {
      input.valueAsNumber = this.model.inputs.parameters[parameter];
      text.textContent = `${name} = ${input.valueAsNumber.toFixed(3)}`;
    };
  }

  show() {
    const {model} = this;
    this.places = model.dots();
    this.points.forEach((point, i) => point.setPositionDirectly(JXG.COORDS_BY_USER, this.places[i]));
    this.cells.forEach((cell, i) => { cell.textContent = readingText(model, model.data.readings[i]); });
    this.sliders.forEach((refresh) => refresh());
    element('truth').textContent = model.holds(model.data.claim) ? 'holds here, up to rounding' : 'fails here';
    element('obstacle').textContent = model.obstacle === '' ? '' : `Stopped: the figure needs that ${model.obstacle}.`;
  }
}

Object.assign(window, {porism: new View(JSON.parse(element('figure').textContent || ''))});
