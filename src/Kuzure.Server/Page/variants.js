import { Endpoint } from './api.js';
import { byId, html, onTyped, setChildren } from './dom.js';
import { t } from './strings.js';

// How many places are shown at first, and for each press of the button.
const firstPlaces = 3;
const morePlaces = 50;

// How many characters are shown around a place.
const reachBefore = 8;
const reachAfter = 30;

/**
 * Finds a place in the text. A word that conjugates is reported in its dictionary form, so only its stem may be there.
 */
function locate(lines, { line, column }, spelling) {
  const { start, text } = lines[line - 1];
  let from = 0;
  for (let i = 1; i < column; i++) from += text.codePointAt(from) > 0xffff ? 2 : 1;
  const to = from + spelling.length - (text.startsWith(spelling, from) ? 0 : 1);
  const before = [...text.slice(Math.max(0, from - 2 * reachBefore - 2), from)];
  return {
    range: [start + from, start + to],
    before: (before.length > reachBefore ? '…' : '') + before.slice(-reachBefore).join(''),
    word: text.slice(from, to),
    after: [...text.slice(to, to + 2 * reachAfter)].slice(0, reachAfter).join(''),
  };
}

export function startVariants() {
  const field = byId('document');
  const endpoint = new Endpoint('v1/variants', byId('variants'));
  let groups = [];
  let lines = [];

  function drawPlace(place, spelling) {
    const { range, before, word, after } = locate(lines, place, spelling);
    const button = html(
      'button',
      { type: 'button', class: 'place' },
      html('span', { class: 'note' }, t('line', place.line)),
      html('span', { lang: 'ja' }, before, html('mark', {}, word), after),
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

  function drawForm({ text, count, places }, isPreferred) {
    return html(
      'div',
      { class: isPreferred ? 'form preferred' : 'form' },
      html(
        'h3',
        {},
        html('span', { lang: 'ja' }, text),
        html('span', { class: 'note' }, t('times', count)),
        isPreferred && html('span', { class: 'badge' }, t('preferred')),
      ),
      drawPlaces(places, text, firstPlaces),
    );
  }

  function show() {
    setChildren(
      byId('groups'),
      groups.map(({ preferred, forms }) =>
        html(
          'li',
          { class: 'group' },
          forms.map((form) => drawForm(form, form.text === preferred)),
        ),
      ),
    );
    byId('group-count').textContent = field.value ? t('groupCount', groups.length) : '';
  }

  async function find() {
    const text = field.value;
    const answer = await endpoint.post({ text });
    if (!answer) return;
    lines = [...text.matchAll(/[^\n]*\n?/g)].map((line) => ({ text: line[0].trimEnd(), start: line.index }));
    groups = answer.groups;
    show();
  }

  onTyped(field, find);
  document.addEventListener('languagechange', show);
  find();
}
