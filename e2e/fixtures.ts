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

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`)).toEqual([]);
  }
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
