// Opens the built playground from a `file:` address, in a folder that holds nothing else.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { launchChromium } from '../support/chromium';
import { node, ROOT } from '../support/processes';

const SCREENSHOTS = `${ROOT}/.cache/screenshots`;

/** It runs in the page. */
export function countWorkers() {
  window.workersStarted = 0;
  window.Worker = class extends Worker {
    constructor(address) {
      super(address);
      window.workersStarted++;
    }
  };
}

export class Playground {
  page;
  /** Errors on the page, and requests for anything but the page. A test fails if it leaves any. */
  mishaps = [];
  browser;
  folder;
  html;

  constructor(launch = launchChromium) {
    beforeAll(async () => {
      this.folder = mkdtempSync(join(tmpdir(), 'lazinq class '));
      const path = join(this.folder, 'playground.html');
      node(['playground/build.mjs', path]);
      this.html = readFileSync(path, 'utf8');
      this.browser = await launch();
    });
    afterEach(async () => {
      await this.closePage();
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
    await this.closePage();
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
    await page.addInitScript(countWorkers);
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

  fill(selector, text) {
    return this.page.fill(selector, text);
  }

  press(selector, chord) {
    return this.page.press(selector, chord);
  }

  async closePage() {
    await this.page?.close();
    this.page = undefined;
  }

  async click(selector) {
    await this.page.click(selector);
    await this.settled();
  }

  async guess(text) {
    await this.fill('#guess', text);
    await this.press('#guess', 'Enter');
    await this.settled();
  }

  async run(code) {
    await this.fill('#code', code);
    await this.press('#code', 'Control+Enter');
    await this.settled();
  }

  /** The output and the work at the end of a lesson, for each side. A profile stands for both. */
  async ending() {
    if (await this.page.$('.profile')) {
      const [output, work] = [await this.text('#profiled-output'), await this.text('.nested')];
      return { output: [output, output], work: [work, work] };
    }
    await this.press('#position', 'End');
    return { output: await this.both('.output'), work: await this.both('.work') };
  }

  /** Saves a screenshot, and gives what axe-core finds, with the page's width and background. */
  async inspect(name) {
    const { page } = this;
    if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
    await page.evaluate(() => scrollTo(0, 0));
    mkdirSync(SCREENSHOTS, { recursive: true });
    await page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage: true });
    return page.evaluate(async () => {
      const { violations } = await window.axe.run();
      return {
        violations: violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
        width: document.documentElement.scrollWidth,
        background: getComputedStyle(document.body).backgroundColor,
      };
    });
  }

  async paste(link) {
    await this.page.click('#open');
    await this.fill('#pasted', link);
    await this.press('#pasted', 'Enter');
  }
}
