// Playwright drives only its own patched Firefox, so Puppeteer drives the one that students have.
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findFirefox, HOW_TO_GET_FIREFOX } from '../scripts/firefox.js';

const pane = (name: string) => `section[aria-label="${name}"]`;

test('in Firefox a program is written, run, stepped, kept and shared', async ({ baseURL }) => {
  test.slow();
  const executablePath = findFirefox();
  if (!executablePath) throw new Error(HOW_TO_GET_FIREFOX);
  await using browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const press = (name: string) => page.locator(`::-p-xpath(//button[@aria-label="${name}" or .="${name}"])`).click();
  const expectText = (selector: string, text: string) =>
    expect.poll(() => page.evaluate((it) => document.querySelector(it)?.textContent ?? '', selector)).toContain(text);

  await page.goto(baseURL!);
  await expectText(pane('Output'), 'Finished');
  await page.click('[contenteditable="true"]');
  await page.evaluate(() => getSelection()!.selectAllChildren(document.activeElement!));
  await page.keyboard.type('def answer = 2 + 5 * 8; print(answer)');
  await expectText(pane('Parse tree'), 'print(answer)');
  await press('Run');
  await expectText('[role="log"]', '42');
  await press('Last step');
  await expectText(pane('Output'), 'Up to this step');
  await expectText(pane('Scope chain'), 'answer = 42');

  await page.reload();
  await expectText(pane('Program'), '2 + 5 * 8');
  await press('Share');
  const link = await page
    .locator('input[aria-label="Link"]')
    .map((box) => box.value)
    .wait();
  await page.goto(`${baseURL}#code=print%201`);
  await expectText(pane('Program'), 'print 1');
  await page.goto(link);
  await expectText(pane('Program'), '2 + 5 * 8');
  expect(errors).toEqual([]);
});
