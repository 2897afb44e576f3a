import { describe, expect, it } from 'vitest';
import { Timeline } from '../index';
import { attempt, projectOf } from '../testing';

/** Runs a program. `at` finds the first moment whose sentence has some words. */
async function stepped(name, text) {
  const { program, journal, diagnostics, output } = await attempt(projectOf(text, name));
  expect(diagnostics).toEqual([]);
  const timeline = new Timeline(program, journal, () => undefined);
  const moments = Array.from({ length: timeline.measure().steps }, (_, index) =>
    timeline.momentAt(index + 1, { diagram: { unfolded: [] } }),
  );
  return { output, moments, at: (words) => moments.find(({ sentence }) => sentence.includes(words)) };
}

const foundEntry = ({ chain: { scopes, lookup } }) => scopes[lookup.found.scope].entries[lookup.found.entry];

describe('a lookup in a parent’s code', () => {
  it('says why it passes a name that the heir has added', async () => {
    const { at } = await stepped(
      'main.grace',
      `def maker = object {
    def total = 1
    class parent { method run { total } }
}
class heir {
    inherit maker.parent
    def total = 100
}
heir.run`,
    );
    const { sentence } = at('`total` is 1').chain.lookup;
    expect(sentence).toContain('or the object `parent` or');
    expect(sentence).toContain('The `total` in the object `heir` does not count');
  });

  it('finds the field, private method or static method that a subclass hides', async () => {
    const { at } = await stepped(
      'main.mother',
      `class A {
    int n = 1
    private tag() { "a" }
    static kind() { "A" }
    def show() { [n, tag(), kind()] }
}
class B extends A {
    int n = 2
    def tag() { "b" }
    static kind() { "B" }
}
new B().show()`,
    );
    expect(foundEntry(at('`n` is 1'))).toMatchObject({ value: '1', origin: 'belongs to A' });
    expect(foundEntry(at('`tag()` returns')).origin).toBe('belongs to A');
    expect(foundEntry(at('`kind()` returns')).origin).toBe('belongs to A');
  });

  it('finds the override, although the heir also requests the method through super', async () => {
    const { at } = await stepped(
      'main.grace',
      `#pragma grace2016
class a.new {
    method size { 1 }
    method twice { 2 * size }
}
class b.new {
    inherits a.new
    method size { super.size + 4 }
}
b.new.twice`,
    );
    expect(foundEntry(at('`size` answered 5')).origin).toBeUndefined();
    expect(foundEntry(at('`super.size` answered 1')).origin).toBe('requested through super');
  });
});

it('credits a parent that is known only when the program runs', async () => {
  const { at } = await stepped(
    'main.grace',
    `#pragma grace2016
class a.new { method size { 1 } }
method heirOf(parent) {
    object {
        inherits parent.new
        method twice { 2 * size }
    }
}
heirOf(a).twice + heirOf(a).size`,
  );
  expect(at('`size` answered').chain.lookup.sentence).toContain('is looked for in its receiver');
  expect(at('`heirOf(a).size` answered').chain.lookup.sentence).toContain('inherited from new');
});

describe('an object is shown', () => {
  it('by its label if it is a singleton', async () => {
    const { at } = await stepped('main.grace', 'def marks = [singleton "nought", singleton "cross", singleton]');
    expect(at('`marks` is now').sentence).toBe('`marks` is now [nought, cross, singleton]');
  });
});

describe('in Zimbu', () => {
  const PROGRAM = `FUNC add(int a, int b = 2) int
  RETURN a + b
}
FUNC count(int ... xs) int
  RETURN xs.Size()
}
FUNC Main() int
  func<int => int> twice = { n => 2 * n }
  RETURN add(7) + count(5, 6)
}
`;

  it('an argument that is not written is not taken for the result of the call', async () => {
    const { at, moments } = await stepped('main.zu', PROGRAM);
    const saying = (start) => moments.map(({ sentence }) => sentence).filter((each) => each.startsWith(start));
    expect(saying('`add(7)`')).toEqual(['`add(7)` returns 9']);
    expect(saying('`count(5, 6)`')).toEqual(['`count(5, 6)` returns 2']);
    expect(at('`b` has no argument, so it gets 2').values).toEqual([]);
    expect(saying('The default of b returns 2')).toHaveLength(1);
  });

  it('a lambda is shown by its type', async () => {
    const { at } = await stepped('main.zu', PROGRAM);
    expect(at('`twice` is now').sentence).toContain('a func<int => int>');
  });
});
