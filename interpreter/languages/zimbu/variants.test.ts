import { describe, expect, it } from 'vitest';
import { analyse, applyFix, parse, rename, Timeline } from '../../index';
import { attempt, projectOf } from '../../testing';

const zimbu = (text) => projectOf(text, 'main.zu');
const MAIN = 'FUNC Main() int\n  IO.print(Boat.oars)\n  RETURN 0\n}\n';
const IN_SECTION = 'CLASS Boat\n  SHARED\n    int oars = 2\n  }\n}\n';

describe.each([
  ['namespaces', 'CLASS Boat\n}\nNAMESPACE Boat\n  int oars = 2\n}\n'],
  ['classModules', 'MODULE Boat\n  int oars = 2\n}\nCLASS Boat\n}\n'],
  ['dottedShared', 'CLASS Boat\n}\nint Boat.oars = 2\n'],
])('%s', (pragma, placing) => {
  it.each(['\n', '\r\n'])('offers the pragma, or a SHARED section, with lines that end in %j', async (ending) => {
    const ended = (text) => text.replace(/\r?\n/g, ending);
    const text = ended(placing + MAIN);
    const [{ fixes }] = (await analyse(zimbu(text))).diagnostics;
    expect(fixes.map((fix) => applyFix(text, fix))).toEqual([
      expect.stringMatching(`^#pragma ${pragma}\\s+${placing.slice(0, 10)}`),
      ended(IN_SECTION + MAIN),
    ]);
  });

  it('can be turned on from outside the text', async () => {
    const { output, diagnostics } = await attempt({ ...zimbu(placing + MAIN), pragmas: [pragma] });
    expect([output, diagnostics]).toEqual(['2\n', []]);
  });

  it('keeps its pragma and its form in the reading', async () => {
    const text = `#pragma ${pragma}\n${placing}`;
    expect((await parse('zimbu', text)).reading).toBe(text.trimEnd());
  });
});

it('leaves a pragma inside a string alone', async () => {
  const { diagnostics } = await parse('zimbu', `string s = ''"\n#pragma namespaces\n"''\n`);
  expect(diagnostics).toEqual([]);
});

describe('the scope chain', () => {
  const titles = ({ scopes }) => scopes.slice(0, -2).map(({ kind, name }) => `${kind} ${name}`);

  it.each([
    ['namespaces', 'CLASS Boat\n}\nNAMESPACE Boat\n  int oars\n  int seats = ‸oars\n}', ['namespace Boat']],
    [
      'classModules',
      'CLASS Boat\n  int $seats = ‸oars\n}\nMODULE Boat\n  int oars\n}',
      ['object scope Boat', 'shared scope Boat', 'module Boat'],
    ],
    [
      'dottedShared',
      'CLASS Boat\n}\nint Boat.oars\nFUNC Boat.seats() int\n  RETURN ‸oars\n}',
      ['method seats', 'shared scope Boat'],
    ],
    [
      'outerSharedVisible',
      'CLASS Boat\n  CLASS Bench\n    int $seats = ‸oars\n  }\n  SHARED\n    int oars\n  }\n}',
      ['object scope Bench', 'shared scope Bench', 'shared scope Boat'],
    ],
  ])('under %s ends where the name is', async (pragma, marked, expected) => {
    const text = `#pragma ${pragma}\n${marked}\n${MAIN}`;
    const chain = (await analyse(zimbu(text.replace('‸', '')))).scopesAt(text.indexOf('‸') + 1);
    expect(titles(chain)).toEqual(expected);
    expect(chain.lookup.found.scope).toBe(expected.length - 1);
    expect(chain.lookup.refused).toBeUndefined();
  });

  it('shows a module’s values at a step in the class beside it', async () => {
    const text = `#pragma classModules\nCLASS Boat\n  FUNC $seats() int\n    RETURN oars\n  }\n}\nMODULE Boat\n  int oars = 2\n}\n`;
    const { program, journal } = await attempt(zimbu(text + MAIN.replace('oars', 'NEW().seats()')));
    const timeline = new Timeline(program, journal, () => undefined);
    const moments = Array.from({ length: timeline.measure().steps }, (_, step) => timeline.momentAt(step + 1, {}));
    const { chain } = moments.find(({ sentence }) => sentence === '`oars` is 2');
    expect(chain.scopes.find(({ kind }) => kind === 'module').entries).toMatchObject([{ name: 'oars', value: '2' }]);
  });
});

it('offers to keep either of two rival pragmas, though a remark follows each', async () => {
  const lines = ['#pragma outerSharedVisible # the first\n', '#pragma noSharedShadowing # the second\n'];
  const [{ fixes }] = (await parse('zimbu', lines.join(''))).diagnostics;
  expect(fixes.map((fix) => applyFix(lines.join(''), fix))).toEqual(lines);
});

describe('renaming a class', () => {
  async function renamed(text) {
    const at = text.indexOf('CLASS Boat') + 7;
    const place = { file: 'main.zu', span: { from: at, to: at } };
    const { refusal, edits } = await rename(zimbu(text), new Set(), place, 'Raft');
    return refusal ? { refusal } : applyFix(text, { edits: edits.get('main.zu') });
  }

  it('renames it before the dot of its shared items', async () => {
    const text = `#pragma dottedShared\nCLASS Boat\n}\nint Boat.oars\n${MAIN}`;
    expect(await renamed(text)).toBe(text.replaceAll('Boat', 'Raft'));
  });

  it('is refused if it would part the class from a namespace that a use needs', async () => {
    const text = `#pragma namespaces\nCLASS Boat\n}\nNAMESPACE Boat\n  int oars\n}\n${MAIN}`;
    expect(await renamed(text.replace('  RETURN', '  Boat boat\n  RETURN'))).toHaveProperty('refusal');
  });
});
