import { describe, expect, it } from 'vitest';
import { analyse, readerOf, Timeline } from '../index';
import { attempt, projectOf } from '../testing';

/** Points at the start of `words`, at the end of the run or at the first step whose sentence has `at`. */
async function pointing(name, text) {
  const project = projectOf(text, name);
  const { program, journal } = await attempt(project);
  const timeline = new Timeline(program, journal, readerOf(project));
  const analysis = await analyse(project);
  return (words, at) => {
    const offset = text.indexOf(words);
    const { nodes, selected } = analysis.treeAt(offset);
    let step = at ? 1 : timeline.measure().steps;
    while (at && !timeline.momentAt(step).sentence.includes(at)) step++;
    const { now, last } = timeline.valueAt({ file: name, offset, expression: nodes[selected].span, step, frame: 0 });
    return [now, last?.text];
  };
}

const GRACE = `var total := 0
method add(amount) { total := total + amount * 2 }
add(1)
add(5)
if (total < 0) then { print(total - 1) }
`;
const MOTHER = `def total = 0
def add(amount) { total = total + amount * 2 }
add(1)
add(5)
if (total < 0) println(total - 1)
`;
const ZIMBU = `int total = 0
PROC add(int amount)
  total = total + amount * 2
}
FUNC Main() int
  add(1)
  add(5)
  IF total < 0
    IO.print(total - 1)
  }
  RETURN 0
}
`;

describe('the value of what is pointed at', () => {
  it.each([
    ['main.grace', GRACE],
    ['main.mother', MOTHER],
    ['main.zu', ZIMBU],
  ])('is the one that it last had in %s', async (name, text) => {
    const point = await pointing(name, text);
    expect(point('* 2')).toEqual([undefined, '10']);
    expect(point('* 2', '`total` is now 2')).toEqual([undefined, '2']);
    expect(point('total + amount')).toEqual(['12', '2']);
    expect(point('total')).toEqual(['12', undefined]);
    expect(point('amount')).toEqual([undefined, '5']);
    expect(point('amount', '`total` is now 2')).toEqual(['1', undefined]);
    expect(point('- 1')).toEqual([undefined, undefined]);
  });

  it('shows an object as it was then, and runs nothing again', async () => {
    const point = await pointing('main.grace', 'def all = list [1]\nall.add(2)\nall.add(3)');
    expect(point('add(2)')).toEqual([undefined, 'list [1, 2]']);
    expect(point('all.add(3)')).toEqual(['list [1, 2, 3]', 'list [1, 2]']);
  });
});
