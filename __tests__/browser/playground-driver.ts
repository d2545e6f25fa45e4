// Opens the built playground from a `file:` address, in a folder that holds nothing else.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../support/chromium';
import { node } from '../support/processes';

export class Playground {
  page;
  /** Errors on the page, and requests for anything but the page. A test fails if it leaves any. */
  mishaps = [];
  browser;
  folder;
  html;

  constructor() {
    beforeAll(async () => {
      this.folder = mkdtempSync(join(tmpdir(), 'lazinq class '));
      const path = join(this.folder, 'playground.html');
      node(['playground/build.mjs', path]);
      this.html = readFileSync(path, 'utf8');
      this.browser = await launchChromium();
    });
    afterEach(async () => {
      await this.page?.close();
      expect(this.mishaps.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await this.browser.close();
      rmSync(this.folder, { recursive: true });
    });
  }

  save(html = this.html) {
    const path = join(this.folder, 'playground.html');
    writeFileSync(path, html);
    return pathToFileURL(path).href;
  }

  async open(fragment = '', { address = this.save(), ...options } = {}) {
    await this.page?.close();
    const page = await this.browser.newPage({
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => this.mishaps.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.mishaps.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(address) && !url.startsWith('data:')) this.mishaps.push(url);
    });
    await page.addInitScript(() => {
      window.workersStarted = 0;
      window.Worker = class extends Worker {
        constructor(address) {
          super(address);
          window.workersStarted++;
        }
      };
    });
    this.page = page;
    await page.goto(`${address}#${fragment}`);
    await this.settled();
    return page;
  }

  settled = () => this.page.waitForSelector('body[aria-busy="false"]');
  titled = (title) => this.page.getByRole('heading', { name: title }).waitFor();
  text = (selector) => this.page.innerText(selector);
  both = (selector) =>
    Promise.all(['#written', '#optimized'].map((side) => this.page.textContent(`${side} ${selector}`)));
  workersStarted = () => this.page.evaluate(() => window.workersStarted);

  async click(selector) {
    await this.page.click(selector);
    await this.settled();
  }

  async guess(text) {
    await this.page.fill('#guess', text);
    await this.page.press('#guess', 'Enter');
    await this.settled();
  }

  async run(code) {
    await this.page.fill('#code', code);
    await this.page.press('#code', 'Control+Enter');
    await this.settled();
  }

  async paste(link) {
    await this.page.click('#open');
    await this.page.fill('#pasted', link);
    await this.page.press('#pasted', 'Enter');
  }
}
