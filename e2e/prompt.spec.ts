import { expect, test, type Playground } from './fixtures';

const BANK = `var balance := 10
method withdraw(amount) {
    balance := balance - amount * 2
}
for (1..3) do { n -> withdraw(n) }
print(balance)`;

function promptOf({ output }: Playground) {
  const box = output.getByRole('textbox', { name: 'Evaluate' });
  const last = output.getByRole('list', { name: 'Entries and their values' }).getByRole('listitem').last();
  const enter = async (text: string) => {
    await box.fill(text);
    await box.press('Enter');
  };
  return { box, last, enter };
}

test('the prompt works by itself, then with the names of a run, and survives Stop', async ({ playground }) => {
  const { box, last, enter } = promptOf(playground);
  await playground.open(BANK);
  await enter('3 + 4 * 2');
  await expect(last).toHaveText(/11$/);
  await expect(playground.region('Parse tree').getByRole('group', { name: 'Reading' })).toContainText('3 + (4 * 2)');
  await enter('balance');
  await expect(last).toContainText('once it has run');

  await playground.run();
  await expect(playground.output.getByRole('status')).toHaveText('Finished');
  await box.pressSequentially('method refund {\nbalance := balance + 5\n}\nrefund\nbalance\n');
  await expect(last).toHaveText(/^balance3$/);
  await enter('refund; print "going"; while { true } do { }');
  await expect(last).toContainText(/going\s*Working/);
  await playground.button('Stop').click();
  await expect(last).toContainText('Stopped');
  await enter('refund; balance');
  await expect(last).toHaveText(/8$/);

  await playground.run();
  await expect(last).toBeHidden();
  await expect(playground.output.getByRole('status')).toHaveText('Finished');
  await enter('balance');
  await expect(last).toHaveText(/^balance-2$/);
});

test('the prompt has fixes, history and completion, and an entry can ask for input', async ({ playground }) => {
  const { box, last, enter } = promptOf(playground);
  await playground.open('print 1');
  await enter('var balance := 0');
  await enter('balance = 1');
  await last.getByRole('button', { name: /:=/ }).click();
  await expect(box).toHaveText('balance := 1');
  await box.press('ArrowUp');
  await expect(box).toHaveText('balance = 1');
  await box.fill('');
  await box.pressSequentially('bala');
  await expect(playground.page.getByRole('option', { name: /balance/ })).toBeVisible();
  await box.press('Escape');
  await enter('import "io" as io; io.ask "Name?"');
  await last.getByRole('textbox', { name: 'Input' }).pressSequentially('Ann\n');
  await expect(last).toHaveText(/"Ann"$/);
  await playground.expectAccessible();
});

test('a condition is sought, a watch follows the timeline, and the pointer shows values', async ({ playground }) => {
  const { box, last, enter } = promptOf(playground);
  const watches = playground.output.getByRole('list', { name: 'Watches' });
  await playground.run(BANK);
  await box.fill('balance * 10');
  await playground.button('Watch').click();
  await expect(watches).toContainText('-20');
  await box.fill('balance < 5');
  await playground.button('Seek').click();
  await expect(playground.region('Stepping')).toContainText('balance is now 4');
  await expect(watches).toContainText('40');

  await enter('balance := 99; amount');
  await expect(last).toHaveText(/at step \d+2$/);
  await playground.button('Step back').click();
  await expect(watches).toContainText('80');
  await playground.editor.getByText('*', { exact: true }).hover();
  await expect(playground.region('Program')).toContainText('amount * 2 was 4');
});
