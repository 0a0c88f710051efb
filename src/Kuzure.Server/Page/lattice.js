import { svg } from './dom.js';
import { placeRivals } from './rivals.js';
import { t, tagName } from './strings.js';

// In CSS pixels. A gap lies on each side of a junction, where paths part and meet.
const [laneCount, laneHeight, top, boxHeight, gap, padding, marginWidth] = [3, 60, 30, 44, 12, 9, 30];
const fontSizes = { word: 16, tag: 11, typed: 14 };

const ruler = document.createElement('canvas').getContext('2d');

function measure(text, kind) {
  ruler.font = `${fontSizes[kind]}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

function shorten(text) {
  const characters = [...text.replace(/\s/g, '␣')];
  return characters.length > 24 ? `${characters.slice(0, 23).join('')}…` : characters.join('');
}

const wordOf = (edge) => shorten(edge.normal) || '∅';
const tagOf = (edge) => tagName(edge.pos[0]);
const laneMiddle = (lane) => top + lane * laneHeight + boxHeight / 2;
const label = (kind, x, y, text) => svg('text', { class: kind, x, y, 'font-size': fontSizes[kind] }, text);

/** The x of each offset in the text: as far left as leaves room for every box that ends there. */
function columns(boxes, length) {
  const xs = [gap / 2];
  for (let end = 1; end <= length; end++) {
    xs[end] = Math.max(xs[end - 1], ...boxes.filter((box) => box.edge.end === end).map((box) => xs[box.edge.start] + box.width + 2 * gap));
  }
  return xs;
}

function drawBox({ edge, lane, surface }, xs) {
  const [left, right, y] = [xs[edge.start] + gap, xs[edge.end] - gap, top + lane * laneHeight];
  const middle = (left + right) / 2;
  return svg('g', { class: `edge ${edge.chosen ? 'chosen' : 'rival'}${edge.normal === surface ? '' : ' changed'}` },
    svg('title', {}, `${surface} → ${edge.normal}\n${edge.pos.filter((part) => part !== '*').join('・')}`),
    edge.chosen && label('typed', middle, top - 11, shorten(surface)),
    svg('rect', { x: left, y, width: right - left, height: boxHeight, rx: 8 }),
    label('word', middle, y + 20, wordOf(edge)),
    label('tag', middle, y + 36, tagOf(edge)));
}

/** A rival's line leaves the chosen path at one junction, runs along its lane, and returns at another. */
function drawDetour({ start, end, lane }, xs) {
  const [left, right, from, to] = [xs[start], xs[end], laneMiddle(0), laneMiddle(lane)];
  const d = `M${left},${from}V${to - gap}q0,${gap} ${gap},${gap}H${right - gap}q${gap},0 ${gap},${-gap}V${from}`;
  return svg('path', { class: 'detour', d });
}

function drawMargin({ end, lane, margin }, xs) {
  const [right, y] = [xs[end] - gap - 4, top + lane * laneHeight];
  return svg('g', { class: 'margin' },
    svg('rect', { x: right - marginWidth, y: y - 9, width: marginWidth, height: 14, rx: 7 }),
    svg('text', { x: right - marginWidth / 2, y: y + 1.5 }, `−${margin.toFixed(margin < 10 ? 1 : 0)}`));
}

export function drawLattice({ text, edges }) {
  const characters = [...text];
  const chosen = edges.filter((edge) => edge.chosen);
  const rivals = placeRivals(edges, laneCount);
  const boxes = [{ path: chosen, lane: 0 }, ...rivals].flatMap(({ path, lane }) => path.map((edge) => {
    const surface = characters.slice(edge.start, edge.end).join('');
    const widths = [measure(wordOf(edge), 'word'), measure(tagOf(edge), 'tag'), measure(shorten(surface), 'typed')];
    return { edge, lane, surface, width: Math.max(...widths) + 2 * padding };
  }));

  const xs = columns(boxes, characters.length);
  const y = laneMiddle(0);
  const spell = (path) => path.map(wordOf).join(' / ');
  const drawing = {
    width: Math.ceil(xs.at(-1) + gap / 2),
    height: top + Math.max(0, ...rivals.map((rival) => rival.lane)) * laneHeight + boxHeight + 4,
    role: 'img',
    'aria-label': t('latticeSummary', spell(chosen), rivals.map((rival) => spell(rival.path)).join(', ')),
  };
  return svg('svg', drawing,
    rivals.map((rival) => drawDetour(rival, xs)),
    svg('path', { class: 'best', d: `M${xs[0]},${y}H${xs.at(-1)}` }),
    [0, ...chosen.map((edge) => edge.end)].map((offset) => svg('circle', { cx: xs[offset], cy: y, r: 3.5 })),
    boxes.map((box) => drawBox(box, xs)),
    rivals.map((rival) => drawMargin(rival, xs)));
}
