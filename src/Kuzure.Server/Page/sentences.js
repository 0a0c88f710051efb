import { Endpoint } from './api.js';
import { byId } from './dom.js';
import { drawLattice } from './lattice.js';
import { t } from './strings.js';

// In UTF-16 units. A sentence is cut at the first word boundary past the one, and inside a word at the other.
const usualLength = 80;
const maxLength = 300;

/** Cuts tokens where the server's sentences end, and leaves out the white space between those. */
function split(tokens, ends) {
  const sentences = [];
  let open = null;
  let offset = 0;
  for (const token of tokens) {
    const isBreak = /[\r\n]/.test(token.surface);
    if (!open && token.surface.trim()) {
      open = { start: offset, text: '' };
      sentences.push(open);
    }
    if (open && !isBreak) open.text += token.surface;
    if (isBreak || open?.text.length >= usualLength || ends.has(token.end)) open = null;
    offset += token.surface.length;
  }
  return sentences;
}

/** Shows the lattice of one sentence at a time: the one at the caret, or the one paged to. */
export class Sentences {
  #endpoint = new Endpoint('v1/lattice', byId('lattice-card'));
  #splitter = new Endpoint('v1/sentences', byId('lattice-card'));
  #field;
  #sentences = [];
  #options = {};
  #index = 0;
  #lattice = null;

  constructor(field) {
    this.#field = field;
    byId('previous').addEventListener('click', () => this.#turnTo(this.#index - 1));
    byId('next').addEventListener('click', () => this.#turnTo(this.#index + 1));
    for (const type of ['click', 'keyup']) {
      field.addEventListener(type, (event) => event.isComposing || this.#turnTo(this.#atCaret()));
    }
    document.addEventListener('languagechange', () => this.#draw());
  }

  async set({ text, tokens }, options) {
    const answer = await this.#splitter.post({ text, ...options });
    if (!answer) return;
    this.#sentences = split(tokens, new Set(answer.sentences.map((sentence) => sentence.end)));
    this.#options = options;
    const typing = document.activeElement === this.#field;
    this.#load(typing ? this.#atCaret() : Math.min(this.#index, this.#sentences.length - 1));
  }

  #atCaret() {
    return Math.max(
      0,
      this.#sentences.findLastIndex((sentence) => sentence.start < this.#field.selectionStart),
    );
  }

  #turnTo(index) {
    if (index !== this.#index && this.#sentences[index]) this.#load(index);
  }

  async #load(index) {
    this.#index = Math.max(0, index);
    const sentence = this.#sentences[this.#index];
    if (sentence) {
      byId('lattice-card').hidden = false;
      const lattice = await this.#endpoint.post({ text: sentence.text.slice(0, maxLength), ...this.#options });
      if (!lattice) return;
      this.#lattice = lattice;
    } else {
      this.#endpoint.cancel();
      this.#lattice = null;
    }
    this.#draw();
  }

  #draw() {
    const count = this.#sentences.length;
    byId('lattice-card').hidden = !this.#lattice;
    byId('pager').hidden = count < 2;
    byId('sentence').textContent = t('sentence', this.#index + 1, count);

    // A disabled button would drop the keyboard's focus.
    byId('previous').setAttribute('aria-disabled', this.#index === 0);
    byId('next').setAttribute('aria-disabled', this.#index === count - 1);
    if (this.#lattice) byId('lattice').replaceChildren(drawLattice(this.#lattice));
  }
}
