const count = (n, noun) => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;

// Each row is English, then Japanese.
const strings = {
  tagline: ['Reads Japanese as people type it', '崩れた日本語を、そのまま解析'],
  otherLanguage: ['日本語', 'English'],
  tools: ['Tools', '機能'],
  analysisTab: ['Analyse', '解析と正規化'],
  countsTab: ['Count words', '単語の集計'],
  variantsTab: ['Variant spellings', '表記ゆれ'],
  privacy: [
    'Your text goes to this server only, and is not stored.',
    '入力した文章はこのサーバーにだけ送られ、保存されません。',
  ],

  asTyped: ['As typed', '入力'],
  textHint: ['Type or paste Japanese', '日本語を入力するか、貼り付けてください'],
  examples: ['Examples', '例文'],
  level: ['How much to rewrite', '正規化のレベル'],
  levelNone: ['None', 'なし'],
  levelSpelling: ['Spelling', '表記のみ'],
  levelStandard: ['Standard', '標準'],
  ownWords: ['Your own words and names', '単語と人名を追加'],
  wordsField: ['Words, one a line', '単語（1 行に 1 語）'],
  wordsHint: ['word,tag,reading,normal form', '単語,品詞,読み,正規形'],
  namesField: ['Names, one a line', '人名（1 行に 1 人）'],
  namesHint: ['さくら', 'さくら'],

  normalForm: ['Normal form', '正規形'],
  changes: [(n) => (n ? count(n, 'change') : 'No changes'), (n) => (n ? `${n} か所を変更` : '変更なし')],
  copy: ['Copy', 'コピー'],
  copied: ['Copied', 'コピーしました'],

  furigana: ['Furigana', 'ふりがな'],

  lattice: ['Lattice', 'ラティス'],
  sentence: [(i, n) => `Sentence ${i} of ${n}`, (i, n) => `${i} / ${n} 文目`],
  previous: ['Previous sentence', '前の文'],
  next: ['Next sentence', '次の文'],
  keyChosen: ['Chosen path', '選ばれた経路'],
  keyChanged: ['Rewritten word', '書き換えた語'],
  keyRival: ['Rival, and how far it falls behind', 'ほかの候補とスコアの差'],
  latticeSummary: [
    (path, rivals) => `Chosen path: ${path}. Rivals: ${rivals || 'none'}.`,
    (path, rivals) => `選ばれた経路：${path}。ほかの候補：${rivals || 'なし'}。`,
  ],

  words: ['Words', '単語'],
  wordCount: [(n) => count(n, 'word'), (n) => `${n} 語`],
  lemma: ['Lemma', '原形'],
  key: ['Key', 'キー'],
  reading: ['Reading', '読み'],
  tag: ['Part of speech', '品詞'],
  conjugation: ['Conjugation', '活用'],
  unknown: ['unknown', '未知語'],
  deleted: ['deleted', '削除'],
  more: ['Show more', 'さらに表示'],

  posts: ['Posts or answers, one a line', '投稿や回答（1 行に 1 件）'],
  postsHint: ['Paste a chat log or a column of a survey', 'チャットのログや、アンケートの列を貼り付けてください'],
  counted: ['Commonest words', 'よく使われる語'],
  countedTotal: [
    (words, lines) => `${count(words, 'word')} in ${count(lines, 'line')}`,
    (words, lines) => `${lines} 行に ${words} 語`,
  ],
  inLines: [(n) => `In ${count(n, 'line')}`, (n) => `${n} 行に出現`],
  whichWords: ['Words to count', '集計する語'],
  contentWords: ['Content words', '内容語'],
  nouns: ['Nouns', '名詞'],
  names: ['Names', '固有名詞'],
  verbs: ['Verbs', '動詞'],
  adjectives: ['Adjectives', '形容詞'],
  allWords: ['All words', 'すべて'],
  newWords: ['Words that the dictionary lacks', '辞書にない語'],
  copyEntries: ['Copy as a dictionary', '辞書としてコピー'],

  document: ['Document', '文章'],
  documentHint: ['Paste a manual, an article or a chat log', 'マニュアルや記事、チャットのログを貼り付けてください'],
  groups: ['One word, several spellings', '見つかった表記ゆれ'],
  groupCount: [(n) => (n ? count(n, 'group') : 'None found'), (n) => (n ? `${n} 組` : '見つかりませんでした')],
  preferred: ['preferred', '推奨'],
  keep: ['Keep this', 'こちらを使う'],
  apply: [(to, n) => `Change ${count(n, 'place')} to ${to}`, (to, n) => `${n} か所を「${to}」に統一`],
  unify: ['Make all certain changes', '確実なものを一括統一'],
  undo: ['Undo', '元に戻す'],
  doubtful: ['check', '要確認'],
  manual: ['by hand', '手で修正'],
  style: ['Your rules, and what to look for', 'ルールと検出する種類'],
  rulesField: ['Rules, one a line', '置き換えルール（1 行に 1 つ）'],
  rulesHint: ['ログイン → サインイン', 'ログイン → サインイン'],
  ignoreField: ['Words to leave alone', 'そのままにする語'],
  kinds: ['Kinds to look for', '検出する種類'],
  katakana: ['Katakana', 'カタカナ'],
  okurigana: ['Okurigana', '送り仮名'],
  script: ['Kanji or kana', '漢字とかな'],
  usage: ['Formal nouns and short verbs', '形式名詞・短い動詞'],
  kanji: ['Another kanji', '漢字の違い'],
  numeral: ['Numerals', '数字・助数詞'],
  width: ['Width', '全角と半角'],
  latin: ['Latin case', '英字の表記'],
  loanword: ['Latin or katakana', '英字とカタカナ'],
  rule: ['Your rule', 'ルール'],
  times: [(n) => count(n, 'time'), (n) => `${n} 回`],
  line: [(n) => `Line ${n}`, (n) => `${n} 行目`],

  tooLong: [
    'This text is too long for the server. Use the command line for large files.',
    '文章が長すぎます。大きなファイルにはコマンドラインを使ってください。',
  ],
  unreachable: [
    'The server does not answer. Is “kuzure serve” still running?',
    'サーバーが応答しません。kuzure serve が動いているか確認してください。',
  ],
};

// The top-level tags of JUMAN and IPADIC.
const englishTags = new Map(
  Object.entries({
    名詞: 'noun',
    動詞: 'verb',
    形容詞: 'adjective',
    副詞: 'adverb',
    助詞: 'particle',
    助動詞: 'auxiliary',
    判定詞: 'copula',
    指示詞: 'demonstrative',
    連体詞: 'adnominal',
    接続詞: 'conjunction',
    感動詞: 'interjection',
    接頭辞: 'prefix',
    接頭詞: 'prefix',
    接尾辞: 'suffix',
    特殊: 'symbol',
    記号: 'symbol',
    フィラー: 'filler',
    未定義語: 'undefined',
  }),
);

export const language = () => document.documentElement.lang;

export function t(key, ...values) {
  const text = strings[key][language() === 'ja' ? 1 : 0];
  return typeof text === 'function' ? text(...values) : text;
}

export const tagName = (tag) => (language() === 'en' && englishTags.get(tag)) || tag;

export function setLanguage(code) {
  document.documentElement.lang = code;
  for (const node of document.querySelectorAll('[data-text]')) node.textContent = t(node.dataset.text);
  for (const node of document.querySelectorAll('[data-label]')) node.setAttribute('aria-label', t(node.dataset.label));
  for (const node of document.querySelectorAll('[data-placeholder]')) node.placeholder = t(node.dataset.placeholder);
  document.dispatchEvent(new Event('languagechange'));
}
