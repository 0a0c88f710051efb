import { byId, html, setChildren } from './dom.js';
import { t } from './strings.js';

/**
 * Cuts tokens into runs of unchanged text and single changes. What is deleted joins the word before it: きた + ー.
 */
function pieces(tokens) {
  const words = [];
  for (const { surface, normal } of tokens) {
    const last = words.at(-1);
    if (normal === '' && last?.normal.trim()) last.surface += surface;
    else words.push({ surface, normal });
  }

  const runs = [];
  for (const word of words) {
    if (word.surface !== word.normal) runs.push(word);
    else if (typeof runs.at(-1) === 'string') runs[runs.length - 1] += word.normal;
    else runs.push(word.normal);
  }
  return runs;
}

// The old spelling is drawn from an attribute, so that selecting the text copies the normal form alone.
const change = ({ surface, normal }) => html('ins', { 'data-was': surface }, html('span', {}, normal));

export function showNormal(tokens) {
  const runs = pieces(tokens);
  setChildren(
    byId('normal'),
    runs.map((run) => (typeof run === 'string' ? run : change(run))),
  );
  const changes = runs.filter((run) => typeof run !== 'string');
  byId('changes').textContent = tokens.length ? t('changes', changes.length) : '';
}
