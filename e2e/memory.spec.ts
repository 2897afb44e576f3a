import { expect, Playground, test } from './fixtures';

// Filling most of a gigabyte takes some seconds, and one such test at a time is enough for a small machine.
test.describe.configure({ mode: 'default', timeout: 120_000 });
const SLOW = { timeout: 100_000 };

test('a run that keeps every list ends with a located message, and the next run works', async ({ playground }) => {
  await playground.run('def all = list.empty\nwhile { true } do { all.add(list.withAll(1..1000)) }');
  await expect(playground.output.getByRole('alert')).toContainText(/run out of memory\s*line 2/, SLOW);
  await playground.write('print(6 * 7)');
  await playground.run();
  await expect(playground.output).toContainText('42');
});

test('an endless linked list that only a method holds ends in the same way', async ({ playground }) => {
  await playground.run(`class node { var next is public := 0 }
method build {
    def head = node
    var tail := head
    while { true } do { tail.next := node; tail := tail.next }
    head
}
build`);
  await expect(playground.output.getByRole('alert')).toContainText(/run out of memory\s*line [15]/, SLOW);
});

test('a run that makes far more than the limit, but drops it, goes on to its end', async ({ playground }) => {
  await playground.run(`def row = list.withAll(1..1000)
repeat 25 times {
    def table = list.empty
    repeat 20000 times { table.add(row.copy) }
}
print "All {2 * 2} GB were dropped"`);
  await expect(playground.output).toContainText('All 4 GB were dropped', SLOW);
});

test('the visit after a tab died during a run says so, once', async ({ playground, page, context }) => {
  const notice = /closed suddenly while a program was running/;
  async function visit() {
    const other = await context.newPage();
    await new Playground(other).open();
    // A new tab gives the others a moment to say that they are still open.
    await other.waitForTimeout(2500);
    return other;
  }
  await playground.run('print "started"\nwhile { true } do { }');
  await expect(playground.output).toContainText('started');
  await expect((await visit()).getByText(notice)).toBeHidden();

  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  await expect((await visit()).getByText(notice)).toBeVisible();
  await expect((await visit()).getByText(notice)).toBeHidden();
});
