import { Endpoint } from './api.js';
import { byId, onTyped } from './dom.js';
import { showNormal } from './normal.js';
import { Sentences } from './sentences.js';
import { t } from './strings.js';
import { showWords } from './words.js';

const lines = (id) => byId(id).value.split('\n');

export function startAnalysis() {
  const field = byId('text');
  const endpoint = new Endpoint('v1/analyze', byId('analysis'));
  const sentences = new Sentences(field);
  let result = { text: '', normalized: '', tokens: [] };

  function show() {
    showNormal(result.tokens);
    showWords(result.tokens);
    byId('copy').disabled = result.normalized === '';
    byId('copy').textContent = t('copy');
  }

  async function analyze() {
    const level = byId('level').querySelector(':checked').value;
    const options = { level, words: lines('user-words'), names: lines('user-names') };
    const answer = await endpoint.post({ text: field.value, ...options });
    if (!answer) return;
    result = answer;
    show();
    sentences.set(result.tokens, options);
  }

  for (const id of ['text', 'user-words', 'user-names']) onTyped(byId(id), analyze);
  byId('level').addEventListener('change', analyze);
  for (const example of byId('examples').children) {
    example.addEventListener('click', () => {
      field.value = example.textContent;
      analyze();
    });
  }

  // Browsers offer the clipboard only over HTTPS and on loopback.
  byId('copy').hidden = !navigator.clipboard;
  byId('copy').addEventListener('click', async () => {
    await navigator.clipboard.writeText(result.normalized);
    byId('copy').textContent = t('copied');
  });
  document.addEventListener('languagechange', show);
  analyze();
}
