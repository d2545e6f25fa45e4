// The playground's driver, with the parts that differ under Puppeteer.
import { launchFirefox } from '../support/firefox';
import { countWorkers, Playground } from './playground-driver';

export class FirefoxPlayground extends Playground {
  constructor() {
    super(launchFirefox);
  }

  /** Firefox takes its colour scheme when it starts. */
  async restartIn(colorScheme) {
    await this.browser.close();
    this.browser = await launchFirefox(colorScheme);
  }

  async open(fragment = '', { address = this.save(), viewport = { width: 1280, height: 720 } } = {}) {
    await this.closePage();
    // A context of its own has none of the work that an earlier test stored.
    const page = await (await this.browser.createBrowserContext()).newPage();
    this.page = page;
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => this.mishaps.push(error.message));
    await page.setViewport(viewport);
    await page.goto(`${address}#${fragment}`);
    await page.evaluate(countWorkers);
    await this.settled();
    return page;
  }

  titled = (title) =>
    this.page.waitForFunction((wanted) => document.querySelector('#title').textContent === wanted, {}, title);
  text = (selector) => this.page.$eval(selector, (element) => element.innerText);
  both = (selector) => Promise.all(['#written', '#optimized'].map((side) => this.text(`${side} ${selector}`)));
  value = (selector) => this.page.$eval(selector, (field) => field.value);

  fill(selector, text) {
    const insert = (field, inserted) => {
      field.focus();
      field.select();
      document.execCommand('insertText', false, inserted);
    };
    return this.page.$eval(selector, insert, text);
  }

  async press(selector, chord) {
    const { keyboard } = this.page;
    const keys = chord.split('+');
    await this.page.focus(selector);
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  }
}
