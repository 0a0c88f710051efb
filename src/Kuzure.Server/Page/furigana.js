import { Endpoint } from './api.js';
import { byId, html, setChildren } from './dom.js';

// In UTF-16 units. Laying out ruby is slow, so only the start of a long text has it.
const maxLength = 5000;

const ruby = ({ text, furigana }) => (furigana ? html('ruby', {}, text, html('rt', {}, furigana)) : text);

/** Gives a function that shows a text with its furigana. */
export function startFurigana() {
  const endpoint = new Endpoint('v1/read', byId('furigana-part'));
  return async (text, options) => {
    const answer = await endpoint.post({ text: text.slice(0, maxLength), ...options });
    if (!answer) return;
    setChildren(byId('furigana'), [...answer.pieces.map(ruby), text.length > maxLength && '…']);
    byId('furigana-part').hidden = !answer.pieces.some((piece) => piece.furigana);
  };
}
