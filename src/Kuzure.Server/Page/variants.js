import { Endpoint } from './api.js';
import { byId, fit, html, linesIn, offerCopy, onTyped, ownWords, setChildren } from './dom.js';
import { applicable, applyEdits, indexOf, linesOf } from './edits.js';
import { t } from './strings.js';

// How many places are shown at first, and for each press of the button.
const firstPlaces = 3;
const morePlaces = 50;

// How many characters are shown around a place.
const reachBefore = 8;
const reachAfter = 30;

const kinds = ['katakana', 'okurigana', 'script', 'usage', 'kanji', 'numeral', 'width', 'latin', 'loanword'];

/**
 * Finds a place in the text. A word that conjugates is reported in its dictionary form, so only its stem may be there.
 */
function locate(lines, { line, column }, spelling) {
  const { start, text } = lines[line - 1];
  const from = indexOf(text, column);
  const to = from + spelling.length - (text.startsWith(spelling, from) ? 0 : 1);
  const before = [...text.slice(Math.max(0, from - 2 * reachBefore - 2), from)];
  return {
    range: [start + from, start + to],
    before: (before.length > reachBefore ? '…' : '') + before.slice(-reachBefore).join(''),
    word: text.slice(from, to),
    after: [...text.slice(to, to + 2 * reachAfter)].slice(0, reachAfter).join(''),
  };
}

function action(label, onClick) {
  const node = html('button', { type: 'button' }, label);
  node.addEventListener('click', onClick);
  return node;
}

const kindSwitch = (kind) =>
  html(
    'label',
    {},
    html('input', { type: 'checkbox', value: kind, checked: '' }),
    html('span', { 'data-text': kind }, t(kind)),
  );

const placeName = ({ line, column }) => `${line}:${column}`;

export function startVariants() {
  const field = byId('document');
  const endpoint = new Endpoint('v1/variants', byId('variants'));
  const unifier = new Endpoint('v1/unify', byId('variants'));
  const earlierTexts = [];
  let prefer = [];

  // The last answer, and the text that it is about.
  let groups = [];
  let found = '';
  let lines = [];
  let editAt = new Map();

  const request = () => ({
    text: field.value,
    prefer,
    rules: linesIn('rules'),
    ignore: linesIn('ignore'),
    off: [...byId('kinds').querySelectorAll('input:not(:checked)')].map((box) => box.value),
    ...ownWords(),
  });

  function drawPlace(place, spelling) {
    const edit = editAt.get(placeName(place));
    const { range, before, word, after } = locate(lines, place, edit?.from ?? spelling);
    const button = html(
      'button',
      { type: 'button', class: 'place' },
      html('span', { class: 'note' }, t('line', place.line)),
      html('span', { lang: 'ja' }, before, html('mark', {}, word), after),
      edit && edit.safety !== 'certain' && html('span', { class: 'badge' }, t(edit.safety)),
    );
    button.addEventListener('click', () => {
      // Focus scrolls a field to its caret, but not to a selection.
      field.setSelectionRange(range[0], range[0]);
      field.focus();
      field.setSelectionRange(...range);
    });
    return button;
  }

  /** The first few places, and a button that gives way to the next ones. */
  function drawPlaces(places, spelling, count) {
    const buttons = places.slice(0, count).map((place) => drawPlace(place, spelling));
    if (places.length <= count) return buttons;
    const more = html('button', { type: 'button', class: 'more' }, t('more'));
    more.addEventListener('click', () => {
      const next = drawPlaces(places.slice(count), spelling, morePlaces);
      more.replaceWith(...next);
      next[0].focus();
    });
    return [...buttons, more];
  }

  function drawForm({ text, count, places }, group) {
    const isPreferred = text === group.preferred;
    return html(
      'div',
      { class: isPreferred ? 'form preferred' : 'form' },
      html(
        'h3',
        {},
        html('span', { lang: 'ja' }, text),
        html('span', { class: 'note' }, t('times', count)),
        isPreferred && html('span', { class: 'badge' }, t('preferred')),
        !isPreferred && group.kind !== 'rule' && action(t('keep'), () => keep(text, group)),
      ),
      drawPlaces(places, text, firstPlaces),
    );
  }

  function drawGroup(group) {
    const edits = applicable(group.edits);
    const apply = () => rewrite(found, applyEdits(found, edits));
    return html(
      'li',
      { class: 'group' },
      html(
        'p',
        { class: 'actions' },
        html('span', { class: 'note' }, t(group.kind)),
        edits.length > 0 && action(t('apply', group.preferred, edits.length), apply),
      ),
      group.forms.map((form) => drawForm(form, group)),
    );
  }

  function show() {
    setChildren(byId('groups'), groups.map(drawGroup));
    byId('group-count').textContent = field.value ? t('groupCount', groups.length) : '';
    byId('unify').hidden = !groups.some((group) => group.edits.some((edit) => edit.safety === 'certain'));
    byId('undo').hidden = earlierTexts.length === 0;
  }

  async function find() {
    const asked = request();
    const answer = await endpoint.post(asked);
    if (!answer) return;
    [groups, found, lines] = [answer.groups, asked.text, linesOf(asked.text)];
    editAt = new Map(groups.flatMap((group) => group.edits).map((edit) => [placeName(edit), edit]));
    show();
  }

  function keep(spelling, group) {
    prefer = [...prefer.filter((kept) => !group.forms.some((form) => form.text === kept)), spelling];
    find();
  }

  function setText(text) {
    field.value = text;
    fit(field);
    // The button that was pressed may go, and the keyboard's focus must not go with it.
    byId('groups').focus({ preventScroll: true });
    find();
  }

  // What has been typed since the result was asked for is never overwritten.
  function rewrite(from, to) {
    if (field.value !== from) return;
    earlierTexts.push(from);
    setText(to);
  }

  setChildren(byId('kinds'), kinds.map(kindSwitch));
  for (const id of ['document', 'rules', 'ignore']) onTyped(byId(id), find);
  field.addEventListener('input', () => (earlierTexts.length = 0));
  byId('kinds').addEventListener('change', find);
  byId('variants-tab').addEventListener('click', find);
  byId('undo').addEventListener('click', () => earlierTexts.length && setText(earlierTexts.pop()));
  byId('unify').addEventListener('click', async () => {
    const asked = request();
    const answer = await unifier.post(asked);
    if (answer) rewrite(asked.text, answer.unified);
  });
  offerCopy(byId('copy-document'), () => field.value);
  document.addEventListener('languagechange', show);
  find();
}
