import { t } from './strings.js';

export const byId = (id) => document.getElementById(id);

// Strings among the children become text nodes: nothing on this page is ever parsed as HTML.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

export const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Like replaceChildren, for more children than a call can take as arguments. */
export function setChildren(node, children) {
  node.replaceChildren(fill(document.createDocumentFragment(), {}, children));
}

/** Calls back once typing pauses, but never on text that an IME is still composing. */
export function onTyped(field, callback) {
  const pauseMs = 60;
  let timer;
  const schedule = (event) => {
    clearTimeout(timer);
    if (!event.isComposing) timer = setTimeout(callback, pauseMs);
  };
  field.addEventListener('input', schedule);
  field.addEventListener('compositionstart', () => clearTimeout(timer));
  field.addEventListener('compositionend', schedule);
}

export const linesIn = (id) => byId(id).value.split('\n');

/** The user's own words and names, as members of a request. They hold on every tab. */
export const ownWords = () => ({ words: linesIn('user-words'), names: linesIn('user-names') });

/** Makes a field as tall as its text, up to the height that the style sheet allows. */
export function fit(field) {
  if (!field.offsetParent) return;
  const { scrollX, scrollY } = window;
  field.style.height = 'auto';
  field.style.height = `${field.scrollHeight + field.offsetHeight - field.clientHeight}px`;
  scrollTo(scrollX, scrollY);
}

/** Keeps a field so as it is typed in, shown, or given another width. */
export function keepFitting(field) {
  let width = 0;
  field.addEventListener('input', () => fit(field));
  new ResizeObserver(() => {
    if (field.offsetWidth !== width) requestAnimationFrame(() => fit(field));
    width = field.offsetWidth;
  }).observe(field);
}

/** Makes a button copy what a function gives, and say so for a while. */
export function offerCopy(button, text) {
  const noticeMs = 3000;
  // Browsers offer the clipboard only over HTTPS and on loopback.
  button.hidden = !navigator.clipboard;
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(text());
    button.textContent = t('copied');
    setTimeout(() => (button.textContent = t(button.dataset.text)), noticeMs);
  });
}
