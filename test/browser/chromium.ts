import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
/** Far more than anything takes, for the sake of busy machines. */
export const PATIENCE = { timeout: 30_000, interval: 20 };

function findChromium(): string {
  const paths = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
  if (found === undefined) throw new Error('Chromium is not on PATH. Install it, or put its path in CHROMIUM.');
  return found;
}

/** One browser for a test file. Each page that it opens fails its test by throwing, or by breaking its own policy. */
export function sharedChromium(): (url: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterAll(() => browser?.close());

  return async (url, options) => {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, ...options });
    const faults: string[] = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (line) => /Content Security Policy|Trusted/.test(line.text()) && faults.push(line.text()));
    page.on('request', (request) => request.url().startsWith(url) || faults.push(`It fetched ${request.url()}.`));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** What a screen reader is told of a panel, on one line. */
export async function panelText(page: Page, panel = 0): Promise<string> {
  const label = await page.locator('.glass').nth(panel).getAttribute('aria-label');
  return (label ?? '').replace(/\s+/g, ' ').trim();
}

/** Waits until a panel's text has a part. */
export async function shows(page: Page, part: string | RegExp, panel = 0): Promise<void> {
  await expect.poll(() => panelText(page, panel), PATIENCE).toMatch(part);
}

/** Waits until an element's text has a part. */
export async function reads(page: Page, selector: string, part: string | RegExp): Promise<void> {
  await expect.poll(() => page.locator(selector).innerText(), PATIENCE).toMatch(part);
}

/** The dots that the first panel's canvas shows as on, as lines of `#` and `.`. It must be a graphic module. */
export function drawnDots(page: Page, width: number, height: number): Promise<string> {
  return page
    .locator('.dots')
    .first()
    .evaluate(
      (canvas: HTMLCanvasElement, [columns, rows]) => {
        const margin = (canvas.width * rows - canvas.height * columns) / (2 * (canvas.height - canvas.width));
        const pitch = canvas.width / (columns + 2 * margin);
        const { data } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(
          0,
          0,
          canvas.width,
          canvas.height,
        );
        let art = '';
        for (let y = 0; y < rows; y++) {
          for (let x = 0; x < columns; x++) {
            const at = Math.floor((margin + y + 0.4) * pitch) * canvas.width + Math.floor((margin + x + 0.4) * pitch);
            art += Math.abs(data[4 * at + 1] - data[1]) > 100 ? '#' : '.';
          }
          art += '\n';
        }
        return art.trimEnd();
      },
      [width, height],
    );
}
