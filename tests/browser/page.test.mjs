import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { desktop, launchChromium, phone, startServer } from './session.mjs';

let browser, server;
before(async () => ([browser, server] = await Promise.all([launchChromium(), startServer()])));
after(() => Promise.all([browser?.close(), server?.stop()]));

/** Runs a test on a fresh page, which must raise no error and ask no other host for anything. */
function onPage(name, body, options = {}) {
  test(name, async () => {
    const page = await browser.newPage({ ...desktop, locale: 'en-US', ...options });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(`${server.address}/`) || faults.push(request.url()));
    try {
      await page.goto(server.address);
      await page.locator('#lattice svg').waitFor();
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  });
}

const texts = (page, selector) => page.locator(selector).allTextContents();

/** Waits until the elements' texts, joined, are as expected. */
async function shows(page, selector, expected) {
  const deadline = Date.now() + 15_000;
  let actual;
  while ((actual = (await texts(page, selector)).join('')) !== expected && Date.now() < deadline)
    await page.waitForTimeout(25);
  assert.equal(actual, expected);
}

onPage('typing shows the normal form with each change marked', async (page) => {
  await page.fill('#text', 'きょーは猫がすごーい');
  await shows(page, '#normal', 'きょうは猫がすごい');
  assert.deepEqual(
    await page.locator('#normal ins').evaluateAll((all) => all.map((ins) => [ins.dataset.was, ins.textContent])),
    [
      ['きょー', 'きょう'],
      ['すごーい', 'すごい'],
    ],
  );
  await shows(page, '#changes', '2 changes');
});

onPage('each word has its tag, lemma, key and reading', async (page) => {
  await page.fill('#text', '猫が走った');
  await shows(page, '#words th', '猫が走った');
  assert.deepEqual(await texts(page, '#words tr:last-child > *'), [
    '走った',
    '走った',
    '走る',
    '走る',
    'はしった',
    'verb',
    '子音動詞ラ行・タ形',
  ]);
});

onPage('furigana stand over the kanji of the normal form', async (page) => {
  await page.fill('#text', '猫が食べてるー');
  await shows(page, '#furigana', '猫ねこが食たべている');
  assert.deepEqual(await texts(page, '#furigana rt'), ['ねこ', 'た']);
});

onPage('the input box grows and shrinks with its text', async (page) => {
  const height = async (text) => {
    await page.fill('#text', text);
    return page.locator('#text').evaluate((field) => [field.clientHeight, field.scrollHeight]);
  };
  const [short] = await height('猫');
  const [shown, needed] = await height('猫が走った。'.repeat(40));
  assert.ok(shown > 2 * short && shown === needed, `${short} ${shown} ${needed}`);
  assert.ok((await height('猫\n'.repeat(500)))[0] < desktop.viewport.height);
  assert.equal((await height('猫'))[0], short);
});

onPage('the lattice shows the chosen path and its rivals, none covering another', async (page) => {
  await page.fill('#text', 'きょーがっこーはないよっ。');
  await shows(page, '.edge.chosen .word', 'きょうがっこうはないよ。');
  assert.ok((await page.locator('.edge.rival').count()) > 0);
  const boxes = await page
    .locator('.edge rect')
    .evaluateAll((all) => all.map((rect) => rect.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  assert.deepEqual(
    boxes.filter((a) => boxes.some((b) => overlap(a, b))),
    [],
  );
});

onPage('the lattice follows the caret and pages through the sentences', async (page) => {
  await page.fill('#text', '𠮷田さんが来た。\n\n犬もいる😊猫もいる');
  await shows(page, '.typed', '猫もいる');
  await page.click('#previous');
  await shows(page, '.typed', '犬もいる😊');
  await page.press('#text', 'ControlOrMeta+Home');
  await shows(page, '.typed', '𠮷田さんが来た。');
  await shows(page, '#sentence', 'Sentence 1 of 3');
});

onPage('the level and own words change the result', async (page) => {
  await page.fill('#text', 'ぽよぽを見てる');
  await shows(page, '#normal', 'ぽよぽを見ている');
  await page.getByText('Spelling', { exact: true }).click();
  await shows(page, '#normal', 'ぽよぽを見てる');
  await page.click('#analysis summary');
  await page.fill('#user-words', 'ぽよぽ,名詞,ぽよぽ,ポヨポ\n');
  await shows(page, '#normal', 'ポヨポを見てる');
});

onPage('nothing is sent while an IME composes, and the committed text is', async (page) => {
  await page.fill('#text', '');
  await shows(page, '#normal', '');
  const sent = [];
  page.on('request', (request) => sent.push(request.postDataJSON().text));
  const ime = await page.context().newCDPSession(page);
  for (const text of ['n', 'ね', 'ねk', 'ねこ']) {
    await ime.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await page.waitForTimeout(150);
  }
  assert.deepEqual(sent, []);
  await ime.send('Input.insertText', { text: '猫' });
  await shows(page, '#normal', '猫');
  assert.equal(await page.inputValue('#text'), '猫');
});

onPage('a slow answer never replaces a newer one', async (page) => {
  const held = new Promise((resolve) => page.route('**/v1/analyze', resolve, { times: 1 }));
  await page.fill('#text', '犬');
  const slow = await held;
  await page.fill('#text', '猫');
  await shows(page, '#normal', '猫');
  await slow.continue();
  await page.waitForTimeout(200);
  assert.deepEqual(await texts(page, '#normal'), ['猫']);
});

onPage('markup in the text stays text', async (page) => {
  const text = '<b id="typed">サーバー</b>&amp;"<svg/>サーバ';
  await page.fill('#text', text);
  await shows(page, '#normal', text);
  await shows(page, '.typed', text.replace(' ', '␣'));
  await page.click('#variants-tab');
  await page.fill('#document', text);
  await shows(page, '#group-count', '1 group');
  assert.match((await texts(page, '.place')).join(''), /<\/b>&amp;/);
  await page.click('#counts-tab');
  await page.fill('#posts', text);
  await page.locator('#counted p', { hasText: '</b>' }).first().waitFor({ state: 'attached' });
  assert.equal(await page.locator('b:not([lang]), #typed').count(), 0);
});

onPage('variant groups list their places, and a place selects its word', async (page) => {
  await page.click('#variants-tab');
  await page.fill('#document', 'サーバーを止める。\nサーバーとサーバーとサーバーとビール。\n😀ビルのサーバを動かす。');
  await shows(page, '.form h3 [lang=ja]', 'サーバーサーバ');
  assert.deepEqual(await texts(page, '.form.preferred h3 > *'), ['サーバー', '4 times', 'preferred']);
  await page.click('.form .more');
  assert.equal(await page.locator('.form.preferred .place').count(), 4);
  await page.getByRole('button', { name: 'Line 3' }).click();
  assert.equal(
    await page.locator('#document').evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd)),
    'サーバ',
  );
});

const withClipboard = { permissions: ['clipboard-read', 'clipboard-write'] };

async function copied(page, button) {
  await page.click(button);
  await shows(page, button, 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

onPage(
  'a group is applied alone, undone, turned round and copied',
  async (page) => {
    const text = '😀サーバーとサーバーとサーバーの問い合わせ\n問い合わせと😀サーバ、サーバの問合せ';
    const toServer = page.getByRole('button', { name: 'Change 2 places to サーバー' });
    await page.click('#variants-tab');
    await page.fill('#document', text);
    await toServer.click();
    assert.equal(await copied(page, '#copy-document'), text.replace('サーバ、サーバ', 'サーバー、サーバー'));
    await shows(page, '#group-count', '1 group');
    await page.click('#undo');
    await toServer.waitFor();
    assert.equal(await page.inputValue('#document'), text);
    await page.getByRole('button', { name: 'Keep this' }).first().click();
    await page.getByRole('button', { name: 'Change 3 places to サーバ' }).waitFor();
    await page.click('#unify');
    await shows(page, '#group-count', 'None found');
    assert.equal(await page.inputValue('#document'), '😀サーバとサーバとサーバの問い合わせ\n問い合わせと😀サーバ、サーバの問い合わせ');
  },
  withClipboard,
);

onPage('rules and kinds change what is found', async (page) => {
  await page.click('#variants-tab');
  await page.fill('#document', 'サーバーとサーバーとサーバの設定');
  await page.click('#style summary');
  await page.getByLabel('Katakana', { exact: true }).uncheck();
  await shows(page, '#group-count', 'None found');
  await page.fill('#rules', '設定 → 構成');
  await page.getByRole('button', { name: 'Change 1 place to 構成' }).click();
  assert.equal(await page.inputValue('#document'), 'サーバーとサーバーとサーバの構成');
});

onPage(
  'words are counted by key, and copy as cells that are not formulas',
  async (page) => {
    await page.click('#counts-tab');
    await page.fill('#posts', '猫とネコ\nネコ=');
    await shows(page, '#counted-total', '1 word in 2 lines');
    assert.deepEqual(await texts(page, '#counted :is(b, .count, .note span)'), ['猫', '3', 'ネコ 2、猫 1']);
    await page.selectOption('#tags', 'all');
    await shows(page, '#counted-total', '3 words in 2 lines');
    const rows = (await copied(page, '#copy-counts')).split('\n');
    assert.equal(rows[0], '猫\t名詞\t3\t2\tネコ 2、猫 1');
    assert.match(rows[1], /^'=\t.*\t'= 1$/);
  },
  withClipboard,
);

onPage(
  'new words copy as lines of a dictionary',
  async (page) => {
    await page.click('#counts-tab');
    await page.fill('#posts', '昨日ヌポった\nまだヌポらない\nすぐヌポればいい\n毎日ヌポります');
    await shows(page, '#new-words b', 'ヌポる');
    assert.match(await copied(page, '#copy-new-words'), /^ヌポる,動詞/);
  },
  withClipboard,
);

onPage(
  'the Japanese page gives each cause in Japanese',
  async (page) => {
    const explains = async (field, text, message) => {
      await page.fill(field, text);
      await page.getByRole('alert').getByText(message).first().waitFor();
      await page.fill(field, '');
    };
    await page.click('#analysis summary');
    await explains('#user-words', '猫\n,名詞', '「単語」の 2 行目：単語が空です。');
    await explains('#user-words', '猫'.repeat(201), '単語が 200 文字を超えています');
    await explains('#user-words', '"猫', '引用符');
    await explains('#user-words', '猫,a,b,c,d,e', '項目が 6 個あります');
    await explains('#user-words', '猫,めいしし', '「猫」の品詞に「めいしし」は使えません。名詞、人名');
    await explains('#user-words', 'ググる,動詞,ぐぐる,ネット', '正規形も動詞に');
    await explains('#user-names', '猫'.repeat(201), '人名「猫');
    await page.click('#variants-tab');
    await page.click('#style summary');
    await explains('#rules', '猫', '「置き換えルール」の 1 行目：「変更前 → 変更後」');
    await explains('#rules', '猫 → 犬\n猫 → 鳥', '1 行目と食い違っています');
    await explains('#rules', '猫 → 犬\n犬 → 猫', '循環');
  },
  { locale: 'ja-JP' },
);

onPage(
  'everything works from the keyboard',
  async (page) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'ArrowRight');
    assert.ok(await page.isVisible('#variants'));
    await press('Home', 'Tab', 'ArrowLeft', 'Tab', 'Tab', 'Enter');
    assert.equal(await page.inputValue('#level :checked'), 'spelling');
    await shows(page, '#normal', 'まじで分からない');
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await shows(page, '#copy', 'Copied');
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), 'まじで分からない');
  },
  withClipboard,
);

onPage(
  'the language follows the browser, and a choice outlives a reload',
  async (page) => {
    await shows(page, '#normal-title', '正規形');
    await page.click('#language');
    await shows(page, '#normal-title', 'Normal form');
    await page.reload();
    await shows(page, '#normal-title', 'Normal form');
    assert.equal(await page.getAttribute('html', 'lang'), 'en');
  },
  { locale: 'ja-JP' },
);

onPage(
  'a phone never scrolls sideways',
  async (page) => {
    const text = `https://example.com/${'a'.repeat(400)}、サーバーとサーバがすご${'ー'.repeat(99)}い`;
    await page.fill('#text', text);
    await shows(page, '#words th', text);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
    await page.tap('#variants-tab');
    await page.fill('#document', text);
    await shows(page, '#group-count', '1 group');
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
    await page.tap('#counts-tab');
    await page.selectOption('#tags', 'all');
    await page.fill('#posts', text);
    await page.locator('#counted b', { hasText: 'example.com' }).waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
  },
  phone,
);

onPage('a long text lists its words a page at a time', async (page) => {
  await page.fill('#text', '猫が走った。'.repeat(2000));
  await shows(page, '#word-count', '8,000 words');
  await page.click('#more');
  assert.equal(await page.locator('#words tr').count(), 400);
});

onPage('a failure is explained, and the next success clears it', async (page) => {
  await page.route('**/v1/analyze', (route) => route.abort(), { times: 1 });
  await page.fill('#text', '犬');
  await page.getByRole('alert').getByText('does not answer').waitFor();
  await page.route('**/v1/analyze', (route) => route.continue({ postData: ' '.repeat(2 ** 20 + 1) }), { times: 1 });
  await page.fill('#text', '鳥');
  await page.getByRole('alert').getByText('too long').waitFor();
  await page.fill('#text', '猫');
  await shows(page, '#normal', '猫');
  await shows(page, '#analysis .error', '');
});

test('the server prints no text that it was sent, and ends cleanly on SIGTERM', async () => {
  const own = await startServer();
  for (const body of ['{"text": "秘密"}', '{"text": "秘密'])
    await (await fetch(`${own.address}/v1/analyze`, { method: 'POST', body })).text();
  assert.deepEqual(await own.stop(), { status: 0, printed: '' });
});
