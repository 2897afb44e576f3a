import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** The page, with the things that a person does on it. */
export class Playground {
  constructor(readonly page: Page) {}

  region = (name: string) => this.page.getByRole('region', { name, exact: true });
  button = (name: string) => this.page.getByRole('button', { name, exact: true });

  get editor() {
    return this.region('Program').getByRole('textbox', { name: /^Text of/ });
  }

  get output() {
    return this.region('Output');
  }

  /** Opens the code through a hand-written link, or the page as on a first visit. */
  async open(code?: string) {
    await this.page.goto(code === undefined ? './' : `./#code=${encodeURIComponent(code)}`);
    await expect(this.editor).toBeVisible();
    await expect(this.page.locator('body')).not.toHaveAttribute('aria-busy');
  }

  async run(code?: string) {
    if (code !== undefined) await this.open(code);
    await this.button('Run').click();
  }

  /** Replaces the editor's text, as pasting would. */
  async write(text: string) {
    await this.editor.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  /** The lines that the editor has in view. */
  async text() {
    return (await this.editor.locator('.cm-line').allTextContents()).join('\n');
  }

  /** Runs all of axe's rules, and then those on colour again in the dark theme. */
  async expectAccessible() {
    const axe = () => new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await axe().analyze();
    await this.page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    violations.push(...(await axe().withRules(['color-contrast', 'link-in-text-block']).analyze()).violations);
    await this.page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' });
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`)).toEqual([]);
  }

  async choose(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** The name and the bytes of the file that the action downloads. */
  async download(action: () => Promise<void>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
  }

  /** Gives the files to the picker that the action opens. */
  async upload(action: () => Promise<void>, files: { name: string; buffer: Uint8Array }[]) {
    const [picker] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await picker.setFiles(files.map(({ name, buffer }) => ({ name, mimeType: '', buffer: Buffer.from(buffer) })));
  }
}

/** A site of the test's own, on any free port. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close };
}

/** Every test fails on an error in the console, which is also where a breach of the page's policy shows. */
export const test = base.extend<{ playground: Playground; consoleErrors: string[] }>({
  consoleErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (error) => errors.push(String(error.error())));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  playground: ({ page }, use) => use(new Playground(page)),
});
