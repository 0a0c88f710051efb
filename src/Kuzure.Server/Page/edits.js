/** Where each line of a text starts, and what it holds. */
export const linesOf = (text) =>
  [...text.matchAll(/[^\n]*\n?/g)].map((line) => ({ text: line[0].trimEnd(), start: line.index }));

/** The index in a line of a column, which counts code points from 1. */
export function indexOf(line, column, from = { index: 0, column: 1 }) {
  let { index } = from;
  for (let i = from.column; i < column; i++) index += line.codePointAt(index) > 0xffff ? 2 : 1;
  return index;
}

/** The edits that may be made as they are: a manual one would break a link, markup or a verb's form. */
export const applicable = (edits) => edits.filter((edit) => edit.safety !== 'manual');

/** The text with edits that were found in it. */
export function applyEdits(text, edits) {
  const lines = linesOf(text);
  let result = '';
  let copied = 0;
  let last = {};
  for (const { line, column, from, to } of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const index = indexOf(lines[line - 1].text, column, last.line === line ? last : undefined);
    const start = lines[line - 1].start + index;
    last = { line, column, index };
    if (start < copied || !text.startsWith(from, start)) continue;
    result += text.slice(copied, start) + to;
    copied = start + from.length;
  }
  return result + text.slice(copied);
}
