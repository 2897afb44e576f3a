import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { Linter } from 'eslint';
import sirv from 'sirv';
import { OLDEST_BROWSERS } from '../vite.config';
import { expect, serve, test as base, type Playground } from './fixtures';

interface Host {
  address: string;
  /** Whether to answer with "not found". */
  lacks(request: IncomingMessage): boolean;
  /** The Content-Security-Policy header of every file. */
  policy?: string;
}

const test = base.extend<{ host: Host }>({
  // These tests break things on purpose, and the browser says so in its console.
  host: async ({ consoleErrors }, use) => {
    const files = sirv('dist/page', { dev: true });
    const host: Host = { address: '', lacks: () => false };
    const { address, close } = await serve((request, response) => {
      if (host.policy) response.setHeader('Content-Security-Policy', host.policy);
      if (host.lacks(request)) response.writeHead(404).end();
      else files(request, response);
    });
    host.address = address;
    await use(host);
    close();
    consoleErrors.length = 0;
  },
});

test.describe('an old browser', () => {
  test('is told so, though it cannot parse the bundle', async ({ page, host }) => {
    await page.addInitScript(() => (CSS.supports = () => false));
    await page.route('**/assets/index-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '@' }));
    await page.goto(host.address);
    const message = page.getByRole('alert');
    await expect(message).toContainText('This browser is too old');

    const manual = readFileSync('docs/using-the-page.md', 'utf8').replace(/\s+/g, ' ');
    for (const browser of OLDEST_BROWSERS) {
      const named = new RegExp(browser.replace(/\d/, '\\s+$&'), 'i');
      await expect(message).toContainText(named);
      expect(manual).toMatch(named);
    }
    const asES5 = { languageOptions: { ecmaVersion: 5, sourceType: 'script' } } as const;
    expect(new Linter().verify(readFileSync('dist/page/startup-check.js', 'utf8'), asES5)).toEqual([]);
  });
});

test.describe('after a new deployment', () => {
  const isScript = ({ url }: IncomingMessage) => url.startsWith('/assets/') && url.endsWith('.js');

  for (const [part, open] of [
    ['a dialog', (playground: Playground) => playground.choose('Exercises', 'Mark hand-ins')],
    ['an exercise', (playground: Playground) => playground.choose('Exercises', 'A first course')],
    ['a pane', (playground: Playground) => playground.choose('Examples', 'Where does an argument end?')],
  ] as const)
    test(`${part} that is gone offers a reload, which keeps the text`, async ({ playground, page, host }) => {
      await page.goto(host.address);
      // The first example's run would otherwise lose a script too, and have an alert of its own.
      await expect(page.getByRole('log')).not.toBeEmpty();
      await page.waitForLoadState('networkidle');
      await playground.write('print "mine"');
      host.lacks = isScript;
      await open(playground);
      await expect(page.getByRole('alert')).toContainText('may have been updated');
      host.lacks = () => false;
      await Promise.all([page.waitForEvent('load'), playground.button('Reload').click()]);
      await expect(playground.editor).toHaveText('print "mine"');
      await expect(page.getByRole('alert')).toBeHidden();
    });

  test('a view that is gone leaves the other views of its pane working', async ({ playground, page, host }) => {
    await page.goto(`${host.address}#code=def%20jar%20%3D%201`);
    const pane = playground.region('Scope chain');
    await expect(pane).toContainText('jar');
    host.lacks = isScript;
    await page.getByRole('tab', { name: 'Object diagram' }).click();
    await expect(pane).toContainText('could not be loaded');
    await page.getByRole('tab', { name: 'Scopes' }).click();
    await expect(pane).toContainText('jar');
  });

  test('an expansion that is gone leaves the editor in place', async ({ playground, page, host }) => {
    await page.goto(host.address);
    await playground.write('class jar { }');
    await expect(playground.region('Parse tree')).toContainText('jar');
    host.lacks = isScript;
    await playground.button('Expand').click();
    await expect(page.getByRole('dialog', { name: 'Expansion' })).toContainText('could not be loaded');
    await playground.button('Close').click();
    await expect(playground.editor).toHaveText('class jar { }');
  });

  for (const [part, file] of [
    ['the worker', /interpreter\.worker/],
    ['a part of the worker', /\/language-/],
    ['the page’s own script', /\/index-.*js$/],
  ] as const)
    test(`the loss of ${part} offers a reload`, async ({ playground, page, host }) => {
      host.lacks = ({ url }) => file.test(url);
      await page.goto(`${host.address}#code=print%2042`);
      await expect(page.getByRole('alert')).toContainText(/been updated/);
      host.lacks = () => false;
      await Promise.all([page.waitForEvent('load'), playground.button('Reload').click()]);
      await playground.run();
      await expect(page.getByRole('log')).toHaveText('42');
    });
});

for (const [policy, cause] of [
  ["worker-src 'none'", 'blocks the playground’s worker'],
  ["script-src 'self'", 'forbids the playground’s worker to evaluate code'],
])
  test(`a host’s ${policy} is named as the cause`, async ({ playground, page, host }) => {
    host.policy = policy;
    await page.goto(`${host.address}#code=print%2042`);
    await expect(page.getByRole('alert')).toContainText(new RegExp(`security policy ${cause}.*docs/hosting.md`));
    await playground.run();
    await expect(playground.output.getByRole('alert')).toContainText(cause);
    await expect(playground.button('Reload')).toBeHidden();
  });

test('the policy that the manual gives lets programs run', async ({ playground, page, host }) => {
  host.policy = "worker-src 'self'; script-src 'self' 'unsafe-eval'";
  await page.goto(`${host.address}#code=print%2042`);
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('42');
  await expect(page.getByRole('alert')).toBeHidden();
});

test.describe('a first visit', () => {
  test.use({ serviceWorkers: 'allow' });

  test('says when it is ready offline, and tries again until it is', async ({ playground, page, host }) => {
    test.slow();
    // First the service worker cannot be fetched, and then one of the files that it keeps.
    const outages = ['/sw.js', '/assets/compare-pane'];
    host.lacks = ({ url }) => outages.length > 0 && url.startsWith(outages[0]) && outages.shift() !== undefined;
    await page.goto(host.address);
    await expect(page.getByText('ready to work offline')).toBeVisible({ timeout: 60_000 });
    expect(outages).toEqual([]);

    host.lacks = () => true;
    await page.reload();
    await playground.button('Compare').click();
    await expect(playground.region('Compare')).toBeVisible();
    await expect(page.getByText('ready to work offline')).toBeHidden();
  });
});
