// Appended to a page by tests and benchmarks. Drags points with pointer events, and leaves what it saw,
// as JSON, in the element #log.
'use strict';
/* global porism, JXG, plan */

function dragPoint(name, path, record) {
  const {board, model} = porism;
  const index = model.data.dots.findIndex((dot) => dot.name === name);
  const corner = board.containerObj.getBoundingClientRect();
  const send = (type, [x, y]) => {
    const [, left, top] = new JXG.Coords(JXG.COORDS_BY_USER, [x, y], board).scrCoords;
    const place = {clientX: corner.left + 1 + left, clientY: corner.top + 1 + top};
    const details = {pointerId: 1, pointerType: 'mouse', isPrimary: true, buttons: 1, bubbles: true, cancelable: true};
    // JSXGraph drops moves that come faster than a screen could show them.
    board.touchMoveLast = 0;
    board.containerObj.dispatchEvent(new PointerEvent(type, {...place, ...details}));
  };
  const start = model.dots()[index];
  const size = model.data.view[1] - model.data.view[3];
  const at = ([dx, dy]) => [start[0] + size * dx, start[1] + size * dy];
  send('pointerdown', start);
  for (const offset of path) {
    send('pointermove', at(offset));
    record(at(offset));
  }
  send('pointerup', at(path[path.length - 1]));
}

function frame(pointer) {
  const {model, points} = porism;
  return {
    pointer,
    points: Object.fromEntries(model.data.dots.map((dot, i) => [dot.name, [points[i].X(), points[i].Y()]])),
    numbers: Object.fromEntries(model.data.sliders.map(({name, parameter}) => [name, model.inputs.parameters[parameter]])),
    readings: [...document.querySelectorAll('#readings td:last-child')].map((cell) => cell.textContent),
    obstacle: document.getElementById('obstacle').textContent,
  };
}

/** Sums the milliseconds in a method. Laying out is forced, since it is part of painting. */
function timed(object, method, total, afterwards) {
  const original = object[method];
  object[method] = (...args) => {
    const start = performance.now();
    const result = original.apply(object, args);
    afterwards();
    total.milliseconds += performance.now() - start;
    return result;
  };
}

const log = {frames: [frame([0, 0])], computing: {milliseconds: 0}, painting: {milliseconds: 0}};
timed(porism.model, 'drag', log.computing, () => {});
timed(porism.board, 'update', log.painting, () => porism.board.containerObj.getBoundingClientRect());
for (const {point, path, slider, value} of plan) {
  if (point) dragPoint(point, path, (pointer) => log.frames.push(frame(pointer)));
  if (!slider) continue;
  const input = document.querySelector(`input[name="${slider}"]`);
  input.value = value;
  input.dispatchEvent(new Event('input'));
  log.frames.push(frame([0, 0]));
}
log.title = document.querySelector('h1').textContent;
const output = document.createElement('script');
Object.assign(output, {id: 'log', type: 'application/json', textContent: JSON.stringify(log).replace(/</g, '\\u003c')});
document.body.replaceChildren(output);
