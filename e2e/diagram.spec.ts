import { expect, test, type Playground } from './fixtures';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const diagram = ({ page }: Playground) => page.getByRole('group', { name: 'Object diagram' });
const slider = ({ page }: Playground) => page.getByRole('slider', { name: 'Timeline' });
const boxOf = (playground: Playground, words: string) =>
  diagram(playground)
    .getByRole('img', { name: new RegExp(words) })
    .boundingBox();

async function draw(playground: Playground, code: string, language = 'grace') {
  await playground.page.goto(`./#code=${encodeURIComponent(code)}&lang=${language}`);
  await expect(playground.editor).toBeVisible();
  await expect(playground.page.locator('body')).not.toHaveAttribute('aria-busy');
  await playground.run();
  await expect(slider(playground)).toHaveAttribute('aria-valuetext', /steps/, { timeout: 20_000 });
  await playground.page.getByRole('tab', { name: 'Object diagram' }).click();
  await expect(diagram(playground).getByRole('img').first()).toBeVisible();
}

/** Lists what lies outside the pane, text under 11 px, and arrows that pass through a box. */
const faultsOf = (playground: Playground) =>
  diagram(playground).evaluate((svg) => {
    const all = <Kind extends Element>(selector: string) => [...svg.querySelectorAll<Kind>(selector)];
    const pane = svg.getBoundingClientRect();
    const isOutside = ({ left, right, top, bottom }: DOMRect) =>
      left < pane.left || right > pane.right || top < pane.top || bottom > pane.bottom;
    const boxes = all('.diagram-fill').map((box) => box.getBoundingClientRect());
    const passesThroughBox = (line: SVGPathElement) => {
      // An arrow starts at a dot inside its own box.
      for (let along = 14; along < line.getTotalLength(); along += 3) {
        const { x, y } = line.getPointAtLength(along).matrixTransform(line.getScreenCTM());
        if (boxes.some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom)) return true;
      }
      return false;
    };
    return [
      ...all('.diagram-box, .diagram-tag, .diagram-arrow').filter((part) => isOutside(part.getBoundingClientRect())),
      ...all<SVGTextElement>('text').filter(
        (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a < 11,
      ),
      ...all<SVGPathElement>('.diagram-line').filter(passesThroughBox),
    ].map((part) => part.outerHTML.slice(0, 200));
  });

test('draws a tree as a tree, legibly, and saves it', async ({ playground }) => {
  await draw(
    playground,
    `class Question { String text; Question yes, no
  Question(t, y, n) { text = t; yes = y; no = n } }
def answer(t) { new Question(t, null, null) }
def game = new Question("flies", new Question("sings", answer("lark"), answer("bat")), new Question("swims", null, answer("cat")))`,
    'mother',
  );
  await expect.poll(() => faultsOf(playground)).toEqual([]);
  const [flies, sings, swims, lark, bat, cat] = await Promise.all(
    ['flies', 'sings', 'swims', 'lark', 'bat', 'cat'].map((word) => boxOf(playground, `text is .${word}`)),
  );
  expect([sings.y, lark.y, bat.y]).toEqual([swims.y, cat.y, cat.y]);
  expect([flies.y + flies.height < sings.y, sings.y + sings.height < lark.y]).toEqual([true, true]);
  const inOrder = [lark, sings, bat, flies, swims, cat].map(({ x }) => x);
  expect(inOrder).toEqual(inOrder.toSorted((a, b) => a - b));

  const svg = await playground.download(() => playground.choose('Save the diagram as a picture', /SVG/));
  expect(svg.name).toBe('object-diagram.svg');
  expect(svg.buffer.toString()).toMatch(/lark.*>game</s);
  const png = await playground.download(() => playground.choose('Save the diagram as a picture', /PNG/));
  expect(png.buffer.subarray(1, 4).toString()).toBe('PNG');
});

test('moves a tag along a chain that stays still', async ({ playground }) => {
  await draw(
    playground,
    `def buffer = object { }
class wagon(n, w) {
    def load is public = n
    def behind is public = w
}
var train := buffer
for (1..9) do { n -> train := wagon(n, train) }
var guard := train
while { guard.load > 1 } do { guard := guard.behind }`,
  );
  const places = () =>
    diagram(playground)
      .getByRole('img', { name: /^wagon/ })
      .evaluateAll((boxes) => boxes.map((box) => box.getBoundingClientRect()).map(({ x, y }) => ({ x, y })));
  const tag = diagram(playground).locator('.diagram-tag', { hasText: 'guard' });
  await playground.button('Last step').click();
  await expect.poll(() => faultsOf(playground)).toEqual([]);
  const before = await places();
  expect(before).toHaveLength(9);
  // The newest wagon is the first of the train.
  expect(before.toReversed()).toEqual(before.toSorted((a, b) => a.y - b.y || a.x - b.x));

  for (const load of [2, 3, 4]) {
    const points = diagram(playground).getByRole('img', { name: new RegExp(`guard points to wagon number ${load}`) });
    await expect(async () => {
      await playground.button('Step back').click();
      await expect(points).toBeVisible({ timeout: 100 });
    }).toPass({ intervals: [0] });
    expect(await places()).toEqual(before);
    const label = await tag.boundingBox();
    const wagon = await boxOf(playground, `^wagon number ${load}:`);
    const across = Math.max(label.x - wagon.x - wagon.width, wagon.x - label.x - label.width);
    const down = Math.max(label.y - wagon.y - wagon.height, wagon.y - label.y - label.height);
    expect(Math.max(across, down)).toBeLessThan(3);
  }
});

test('keeps a ring, a grid and a deep recursion inside the pane', async ({ playground }) => {
  await draw(
    playground,
    `CLASS Bead
  int $id
  Bead $back
  Bead $on
}
FUNC sink(int n) int
  IF n == 0
    IO.print("bottom")
    RETURN 0
  }
  RETURN sink(n - 1)
}
FUNC Main() int
  Bead clasp = NEW()
  clasp.on = clasp
  clasp.back = clasp
  FOR i IN 1 TO 5
    Bead bead = {id: i, back: clasp.back, on: clasp}
    clasp.back.on = bead
    clasp.back = bead
  }
  list<list<int>> board = [[1, 2, 3], [40, 50, 60]]
  RETURN sink(60)
}`,
    'zimbu',
  );
  await playground.output.getByText('bottom').click();
  await expect(diagram(playground).getByRole('img', { name: /^Scopes that are folded: \d\d more/ })).toBeVisible();
  await expect(diagram(playground).getByRole('img', { name: /n is 0/ })).toBeVisible();
  await expect.poll(() => faultsOf(playground)).toEqual([]);
  const upper = await boxOf(playground, '0 is 1;');
  const lower = await boxOf(playground, '0 is 40;');
  expect([lower.x, lower.width]).toEqual([upper.x, upper.width]);
  expect(lower.y).toBeGreaterThan(upper.y);
  await playground.expectAccessible();
});
