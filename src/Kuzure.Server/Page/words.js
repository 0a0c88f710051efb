import { byId, html, setChildren } from './dom.js';
import { language, t, tagName } from './strings.js';

const pageSize = 200;

const known = (...parts) => parts.filter((part) => part !== '*').join('・');
const badge = (key) => html('span', { class: 'badge', lang: language() }, t(key));

function row({ surface, normal, lemma, key, reading, pos, unknown }) {
  const [tag, subTag, type, form] = pos;
  const changed = normal !== surface;
  const normalForm = changed && normal ? html('ins', {}, normal) : normal;
  return html(
    'tr',
    changed ? { class: 'changed' } : {},
    html('th', { scope: 'row' }, surface),
    html('td', { class: 'normal' }, normalForm || badge('deleted')),
    html('td', { class: 'lemma', 'data-name': t('lemma') }, known(lemma)),
    html('td', { class: 'lemma', 'data-name': t('key') }, key),
    html('td', { class: 'reading', 'data-name': t('reading') }, known(reading)),
    html(
      'td',
      { class: 'tag' },
      html('span', { lang: language() }, tagName(tag)),
      known(subTag) && html('span', { class: 'note' }, subTag),
      unknown && badge('unknown'),
    ),
    html('td', { class: 'conjugation note' }, known(type, form)),
  );
}

export function showWords(tokens) {
  const words = tokens.filter((token) => token.surface.trim() !== '');
  const body = byId('words');
  const more = byId('more');
  const addPage = () => {
    body.append(...words.slice(body.rows.length, body.rows.length + pageSize).map(row));
    more.hidden = body.rows.length === words.length;
  };

  setChildren(body, []);
  addPage();
  more.onclick = addPage;
  byId('word-count').textContent = t('wordCount', words.length);
  byId('words-card').hidden = words.length === 0;
}
