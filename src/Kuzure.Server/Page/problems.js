import { language, t } from './strings.js';

const payloadTooLarge = 413;

const fieldNames = { words: '単語', rules: '置き換えルール', tags: '品詞' };

// The server explains a refusal in English. These are the causes that the page's own fields can give, in Japanese.
const causes = [
  [/^the word is empty/, () => '単語が空です'],
  [/^the word is longer than (\d+)/, (most) => `単語が ${most} 文字を超えています`],
  [/^the name that starts '(.*)' is longer than (\d+)/, (name, most) => `人名「${name}…」が ${most} 文字を超えています`],
  [/^a quote is not closed/, () => '引用符（"）が閉じられていません'],
  [/^(\d+) fields/, (count) => `項目が ${count} 個あります。「単語,品詞,読み,正規形,キー」の形で書いてください`],
  [
    /^'(.*)' is not a tag that '(.*)' can have; use (.*) or a conjugation type/,
    (tag, word, usual) => `「${word}」の品詞に「${tag}」は使えません。${usual.replaceAll(', ', '、')}、または活用型を指定してください`,
  ],
  [
    /^'(.*)' conjugates, so its normal form must be an? (verb)?/,
    (word, isVerb) => `「${word}」は活用するため、正規形も${isVerb ? '動詞' : '「い」で終わる形容詞'}にしてください`,
  ],
  [/^expected `a → b`/, () => '「変更前 → 変更後」の形で書いてください'],
  [/^line (\d+) makes (\S+) /, (line, word) => `「${word}」の置き換え先が ${line} 行目と食い違っています`],
  [/^the rules for (.*) go round in a circle/, (word) => `「${word}」のルールが循環しています`],
];

function inJapanese({ status, detail }) {
  const [, field, line, cause] = /^(?:In "(\w+)", (?:line (\d+): )?)?(.*)/s.exec(detail);
  const place = fieldNames[field] ? `「${fieldNames[field]}」${line ? `の ${line} 行目` : ''}：` : '';
  for (const [pattern, write] of causes) {
    const match = pattern.exec(cause);
    if (match) return `${place}${write(...match.slice(1))}。`;
  }
  return status >= 500 ? 'サーバーでエラーが起きました。ログを確認してください。' : `${place}入力を処理できませんでした。`;
}

/** What to tell the user of a request that failed. One that got no answer has no status and no detail. */
export function describe(problem) {
  if (problem.status === payloadTooLarge) return t('tooLong');
  if (!problem.detail) return t('unreachable');
  return language() === 'ja' ? inJapanese(problem) : problem.detail;
}
