import { Endpoint } from './api.js';
import { byId, fit, offerCopy, onTyped, ownWords } from './dom.js';
import { startFurigana } from './furigana.js';
import { showNormal } from './normal.js';
import { Sentences } from './sentences.js';
import { t } from './strings.js';
import { showWords } from './words.js';

export function startAnalysis() {
  const field = byId('text');
  const endpoint = new Endpoint('v1/analyze', byId('analysis'));
  const sentences = new Sentences(field);
  const showFurigana = startFurigana();
  let result = { text: '', normalized: '', tokens: [] };

  function show() {
    showNormal(result.tokens);
    showWords(result.tokens);
    byId('copy').disabled = result.normalized === '';
    byId('copy').textContent = t('copy');
  }

  async function analyze() {
    const level = byId('level').querySelector(':checked').value;
    const options = { level, ...ownWords() };
    const answer = await endpoint.post({ text: field.value, ...options });
    if (!answer) return;
    result = answer;
    show();
    showFurigana(result.text, options);
    sentences.set(result, options);
  }

  for (const id of ['text', 'user-words', 'user-names']) onTyped(byId(id), analyze);
  byId('level').addEventListener('change', analyze);
  for (const example of byId('examples').children) {
    example.addEventListener('click', () => {
      field.value = example.textContent;
      fit(field);
      analyze();
    });
  }

  offerCopy(byId('copy'), () => result.normalized);
  document.addEventListener('languagechange', show);
  analyze();
}
