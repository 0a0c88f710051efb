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
