import { svg } from './dom.js';
import { placeRivals } from './rivals.js';
import { t, tagName } from './strings.js';

const laneCount = 3;
const longestLabel = 24;

// In CSS pixels. A gap lies on each side of a junction, where paths part and meet.
const top = 30;
const bottom = 4;
const laneHeight = 60;
const boxHeight = 44;
const boxRadius = 8;
const gap = 12;
const padding = 9;
const junctionRadius = 3.5;
const fontSizes = { word: 16, tag: 11, typed: 14 };

// Measured from the top of a box. The badge shows a rival's margin.
const baselines = { word: 20, tag: 36, typed: -11 };
const badge = { width: 30, height: 14, top: -9, baseline: 1.5, inset: 4 };

const ruler = document.createElement('canvas').getContext('2d');

function measure(text, kind) {
  ruler.font = `${fontSizes[kind]}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

function shorten(text) {
  const characters = [...text.replace(/\s/g, '␣')];
  return characters.length > longestLabel ? `${characters.slice(0, longestLabel - 1).join('')}…` : characters.join('');
}

const wordOf = (edge) => shorten(edge.normal) || '∅';
const tagOf = (edge) => tagName(edge.pos[0]);
const laneTop = (lane) => top + lane * laneHeight;
const laneMiddle = (lane) => laneTop(lane) + boxHeight / 2;

function label(kind, x, boxTop, text) {
  return svg('text', { class: kind, x, y: boxTop + baselines[kind], 'font-size': fontSizes[kind] }, text);
}

function measureBox(edge, lane, characters) {
  const surface = characters.slice(edge.start, edge.end).join('');
  const widths = [measure(wordOf(edge), 'word'), measure(tagOf(edge), 'tag'), measure(shorten(surface), 'typed')];
  return { edge, lane, surface, width: Math.max(...widths) + 2 * padding };
}

/** The x of each offset in the text: as far left as leaves room for every box that ends there. */
function columns(boxes, length) {
  const xs = [gap / 2];
  for (let end = 1; end <= length; end++) {
    const endingHere = boxes.filter((box) => box.edge.end === end);
    xs[end] = Math.max(xs[end - 1], ...endingHere.map((box) => xs[box.edge.start] + box.width + 2 * gap));
  }
  return xs;
}

function drawBox({ edge, lane, surface }, xs) {
  const left = xs[edge.start] + gap;
  const right = xs[edge.end] - gap;
  const y = laneTop(lane);
  const middle = (left + right) / 2;
  return svg(
    'g',
    { class: `edge ${edge.chosen ? 'chosen' : 'rival'}${edge.normal === surface ? '' : ' changed'}` },
    svg('title', {}, `${surface} → ${edge.normal}\n${edge.pos.filter((part) => part !== '*').join('・')}`),
    edge.chosen && label('typed', middle, y, shorten(surface)),
    svg('rect', { x: left, y, width: right - left, height: boxHeight, rx: boxRadius }),
    label('word', middle, y, wordOf(edge)),
    label('tag', middle, y, tagOf(edge)),
  );
}

/** A rival's line leaves the chosen path at one junction, runs along its lane, and returns at another. */
function drawDetour({ start, end, lane }, xs) {
  const down = `M${xs[start]},${laneMiddle(0)}V${laneMiddle(lane) - gap}q0,${gap} ${gap},${gap}`;
  const along = `H${xs[end] - gap}`;
  const up = `q${gap},0 ${gap},${-gap}V${laneMiddle(0)}`;
  return svg('path', { class: 'detour', d: down + along + up });
}

function drawMargin({ end, lane, margin }, xs) {
  const { width, height } = badge;
  const right = xs[end] - gap - badge.inset;
  const y = laneTop(lane);
  const decimals = margin < 10 ? 1 : 0;
  return svg(
    'g',
    { class: 'margin' },
    svg('rect', { x: right - width, y: y + badge.top, width, height, rx: height / 2 }),
    svg('text', { x: right - width / 2, y: y + badge.baseline }, `−${margin.toFixed(decimals)}`),
  );
}

export function drawLattice({ text, edges }) {
  const characters = [...text];
  const chosen = edges.filter((edge) => edge.chosen);
  const rivals = placeRivals(edges, laneCount);
  const paths = [{ path: chosen, lane: 0 }, ...rivals];
  const boxes = paths.flatMap(({ path, lane }) => path.map((edge) => measureBox(edge, lane, characters)));
  const lastLane = Math.max(...paths.map(({ lane }) => lane));

  const xs = columns(boxes, characters.length);
  const y = laneMiddle(0);
  const spell = (path) => path.map(wordOf).join(' / ');
  const drawing = {
    width: Math.ceil(xs.at(-1) + gap / 2),
    height: laneTop(lastLane) + boxHeight + bottom,
    role: 'img',
    'aria-label': t('latticeSummary', spell(chosen), rivals.map((rival) => spell(rival.path)).join(', ')),
  };
  return svg(
    'svg',
    drawing,
    rivals.map((rival) => drawDetour(rival, xs)),
    svg('path', { class: 'best', d: `M${xs[0]},${y}H${xs.at(-1)}` }),
    [0, ...chosen.map((edge) => edge.end)].map((offset) => svg('circle', { cx: xs[offset], cy: y, r: junctionRadius })),
    boxes.map((box) => drawBox(box, xs)),
    rivals.map((rival) => drawMargin(rival, xs)),
  );
}
