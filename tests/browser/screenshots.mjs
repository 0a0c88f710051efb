// Saves the page in each size, language, colour scheme and tab: KUZURE=path/to/kuzure node screenshots.mjs FOLDER
import { join } from 'node:path';
import { desktop, launchChromium, phone, startServer } from './session.mjs';

const folder = process.argv[2] ?? '../../artifacts/screenshots';
const browser = await launchChromium();
const server = await startServer();
try {
  for (const [size, device] of Object.entries({ desktop, phone })) {
    for (const [locale, colorScheme] of [
      ['en', 'light'],
      ['ja', 'light'],
      ['en', 'dark'],
      ['ja', 'dark'],
    ]) {
      const page = await browser.newPage({ ...device, locale, colorScheme, deviceScaleFactor: 1.5 });
      await page.goto(server.address);
      for (const [tab, ready] of [
        ['analysis', '#lattice svg'],
        ['variants', '.group'],
        ['counts', '#counted li'],
      ]) {
        await page.locator(`#${tab}-tab`).click();
        await page.locator(ready).first().waitFor();
        await page.screenshot({ path: join(folder, `${tab}-${size}-${locale}-${colorScheme}.png`), fullPage: true });
      }
      await page.close();
    }
  }
} finally {
  await browser.close();
  await server.stop();
}
