import { Endpoint } from './api.js';
import { byId, html, offerCopy, onTyped, ownWords, setChildren } from './dom.js';
import { language, t, tagName } from './strings.js';

const pageSize = 50;
const mostSpellings = 6;

// A spreadsheet would take a cell that starts with one of these for a formula, or for quoted.
const asCell = (text) => String(text).replace(/^[=+\-@"]/, "'$&").replace(/[\t\r\n]/g, ' ');

const spellingsOf = (word, most) => word.spellings.slice(0, most).map(({ text, count }) => `${text} ${count}`);

function drawWord(word, highest) {
  const isPlain = word.spellings.length === 1 && word.spellings[0].text === word.key;
  const spellings = spellingsOf(word, mostSpellings).join('、') + (word.spellings.length > mostSpellings ? '…' : '');
  const summary = html(
    'summary',
    {},
    html('b', { lang: 'ja' }, word.key),
    html('progress', { max: highest, value: word.count, 'aria-hidden': true }),
    html('span', { class: 'count' }, word.count.toLocaleString(language())),
    html('span', { class: 'note' }, tagName(word.tag), !isPlain && html('span', { lang: 'ja' }, spellings)),
  );
  const examples = word.examples.map((use) =>
    html('p', { lang: 'ja' }, use.before, html('mark', {}, use.word), use.after),
  );
  return html('li', {}, html('details', {}, summary, html('p', { class: 'note' }, t('inLines', word.lines)), examples));
}

function drawNewWord({ lemma, pos, count, example }) {
  return html(
    'li',
    {},
    html('b', { lang: 'ja' }, lemma),
    html('span', { class: 'note' }, `${tagName(pos[0])} · ${t('times', count)}`),
    html('p', { lang: 'ja' }, example),
  );
}

export function startCounts() {
  const field = byId('posts');
  const counter = new Endpoint('v1/count', byId('counts'));
  const finder = new Endpoint('v1/discover', byId('new-words-card'));
  let result = { lines: 0, distinct: 0, words: [] };
  let newWords = [];
  let shown = pageSize;

  function show() {
    const { lines, distinct, words } = result;
    setChildren(
      byId('counted'),
      words.slice(0, shown).map((word) => drawWord(word, words[0].count)),
    );
    byId('counted-total').textContent = lines ? t('countedTotal', distinct, lines) : '';
    byId('more-counted').hidden = words.length <= shown;
    byId('copy-counts').disabled = words.length === 0;
  }

  function showNewWords() {
    setChildren(byId('new-words'), newWords.slice(0, pageSize).map(drawNewWord));
    byId('new-words-card').hidden = newWords.length === 0;
  }

  async function count() {
    const tags = byId('tags').value ? [byId('tags').value] : [];
    const request = { text: field.value, ...ownWords() };
    const answer = await counter.post({ ...request, tags });
    if (!answer) return;
    [result, shown] = [answer, pageSize];
    show();
    newWords = (await finder.post(request))?.words ?? newWords;
    showNewWords();
  }

  onTyped(field, count);
  byId('tags').addEventListener('change', count);
  byId('counts-tab').addEventListener('click', count);
  byId('more-counted').addEventListener('click', () => {
    shown += pageSize;
    show();
  });
  offerCopy(byId('copy-counts'), () =>
    result.words
      .map((word) => [word.key, word.tag, word.count, word.lines, spellingsOf(word).join('、')].map(asCell).join('\t'))
      .join('\n'),
  );
  offerCopy(byId('copy-new-words'), () => newWords.map((word) => word.entry).join('\n'));
  document.addEventListener('languagechange', show);
  document.addEventListener('languagechange', showNewWords);
  count();
}
