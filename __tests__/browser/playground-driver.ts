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

  async open(fragment = '', { address = this.save(), prepare = undefined, ...options } = {}) {
    await this.closePage();
    const page = await this.browser.newPage({
      viewport: { width: 1280, height: 720 },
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
    if (prepare) await page.addInitScript(prepare);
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

  code = () => this.page.$$eval('.cm-line', (lines) => lines.map((line) => line.textContent).join('\n'));
  /** What the code printed, on each side, or once if it made no query. */
  outputs = () =>
    this.page.$$eval('.run .output', (panes) =>
      panes.filter((pane) => pane.checkVisibility()).map((pane) => pane.textContent),
    );

  fill(selector, text) {
    return this.page.fill(selector, text);
  }

  /** Pastes over all the code. */
  async write(code) {
    await this.press('#code', 'Control+a');
    await this.page.$eval(
      '#code',
      (editor, text) => {
        const paste = new Event('paste', { bubbles: true, cancelable: true });
        editor.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }));
      },
      code,
    );
  }

  /** By way of the contents. */
  async go(id) {
    await this.page.click('#open-contents');
    await this.page.click(`#contents a[href="#${id}"]`);
    await this.page.waitForFunction(() => !document.querySelector('#contents').open);
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await this.settled();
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

  /** Takes the lines of an output to pick, or what to type into each field. */
  async guess(...parts) {
    const choices = await this.page.$$eval('.choice', (labels) => labels.map((label) => label.textContent.trim()));
    if (choices.length > 0) await this.page.click(`.choice:nth-child(${choices.indexOf(parts.join(' ')) + 1})`);
    else for (const [i, part] of parts.entries()) await this.fill(`.field:nth-child(${i + 1}) input`, part);
    await this.click('#check');
  }

  async run(code) {
    await this.write(code);
    await this.press('#code', 'Control+Enter');
    await this.settled();
  }

  /** The output and the work at the end of a lesson, for each side. A profile stands for both. */
  async ending() {
    if (await this.page.$('.profile')) {
      const [output, work] = [await this.text('#plain-output'), await this.text('.nested')];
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
      // It takes a link to a lesson for a skip link, once the contents have scrolled it out of sight.
      const { violations } = await window.axe.run({ rules: { 'skip-link': { enabled: false } } });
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
