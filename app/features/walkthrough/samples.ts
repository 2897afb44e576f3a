// The walkthroughs in the Examples menu.
import { writeWalkthrough, type Note } from '../../../coursework';
import type { Project } from '../../../interpreter';
import { SAMPLE_LANGUAGE, SAMPLE_TITLES, type SampleId } from './sample-titles';

interface SampleNote {
  /** The note is pinned to the last place where the program has this code. */
  readonly code: string;
  readonly kind?: 'node' | 'move';
  readonly role?: string;
  readonly occurrence?: number;
  readonly ask?: string;
  readonly caption: string;
}

interface Sample {
  readonly text: string;
  readonly views: Readonly<Record<string, string>>;
  readonly notes: readonly SampleNote[];
}

const expression: Sample = {
  text: 'def price = 4\ndef total = 20 - price * 3 - 1\nprint(total)\n',
  views: {},
  notes: [
    {
      code: 'price',
      kind: 'move',
      role: 'decide',
      caption:
        'Before anything runs, the **parser** reads the line. It has `20 - price` and meets `*`, so it must decide which operator gets `price`.',
    },
    {
      code: 'price * 3',
      kind: 'node',
      role: 'operator request',
      caption: '`*` binds tighter than `-`, so `price * 3` is one branch of the tree.',
    },
    {
      code: '20 - price * 3',
      kind: 'node',
      role: 'operator request',
      caption:
        'The two `-` bind equally, so the left one is grouped first. The other then subtracts `1` from all of this.',
    },
    {
      code: 'price * 3',
      caption:
        'Now the program runs. Values start at the leaves of the tree and move **up**: `price` is 4, so this branch answers 12.',
    },
    {
      code: '20 - price * 3 - 1',
      ask: 'value',
      caption:
        'One operator is left.\n\n---\n\nIt is `(20 - 12) - 1`. Grouped the other way, `20 - (12 - 1)`, it would have been 9.',
    },
    {
      code: 'print(total)',
      caption:
        'The shape of the tree fixed the order of the work. Put parentheses around `20 - price` and watch the tree change.',
    },
  ],
};

const recursion: Sample = {
  text: 'method factorial(n) {\n    if (n == 0) then {\n        return 1\n    }\n    n * factorial(n - 1)\n}\n\nprint(factorial(3))\n',
  views: { 'Scope chain': 'calls' },
  notes: [
    { code: 'n == 0', caption: '`factorial(3)` has begun. Its `n` is not 0, so it cannot answer yet.' },
    {
      code: 'n - 1',
      caption: 'It needs `factorial(2)` first. It will **wait** here, halfway through line 5, and keep its own `n`.',
    },
    {
      code: 'n == 0',
      occurrence: 4,
      ask: 'line',
      caption:
        'Four calls are now under way, each with an `n` of its own. In this one `n` is 0.\n\n---\n\nThis is the **base case**: it answers without another call.',
    },
    {
      code: 'factorial(n - 1)',
      caption:
        'The answer goes back to the call that waited **last**, `factorial(1)`, which can now finish its multiplication.',
    },
    {
      code: 'n * factorial(n - 1)',
      occurrence: 3,
      ask: 'value',
      caption: 'We are back in the first call.\n\n---\n\nIts `n` is still 3, and `factorial(2)` answered 2.',
    },
    {
      code: 'print(factorial(3))',
      caption: 'The calls went down from 3 to 0, and the multiplications happened on the way back up.',
    },
  ],
};

const references: Sample = {
  text: 'def mine = list [10, 20]\ndef yours = mine\ndef spare = mine.copy\n\nyours.add(30)\nspare.add(99)\nprint(mine.size)\n',
  views: { 'Scope chain': 'diagram' },
  notes: [
    {
      code: 'def mine = list [10, 20]',
      role: 'effect',
      caption:
        'A name does not contain a list. It **refers** to one, so the diagram draws the name as a tag on the list.',
    },
    {
      code: 'def yours = mine',
      role: 'effect',
      caption: 'This copies the reference, and not the list. There are two names, but still **one** list.',
    },
    { code: 'def spare = mine.copy', role: 'effect', caption: '`copy` makes a second list, with the same elements.' },
    {
      code: 'yours.add(30)',
      ask: 'variable mine',
      caption:
        'Line 5 does not mention `mine`.\n\n---\n\nBoth names refer to the list that grew, so both see the change.',
    },
    {
      code: 'spare.add(99)',
      ask: 'output',
      caption: 'Now the copy has grown too.\n\n---\n\n`spare` is another list, so `mine` still has three elements.',
    },
  ],
};

const SAMPLES: Readonly<Record<SampleId, Sample>> = { expression, recursion, references };

const FILE = 'main.grace';
const RUN = { seed: 1, inputs: [], clock: [], events: [] };

function noteOf(
  { text, views }: Sample,
  { code, kind, role = 'value', occurrence = 1, ask, caption }: SampleNote,
): Note {
  const from = text.lastIndexOf(code);
  const anchor = { file: FILE, text, span: { from, to: from + code.length } };
  const pinned = 'Scope chain' in views ? [] : ['Parse tree'];
  // A pane that has nothing to say yet gives its room to the others.
  const isQuiet = !code.startsWith('print') && ask !== 'output';
  const away = [...(pinned.length > 0 ? ['Scope chain'] : []), ...(isQuiet ? ['Output'] : [])];
  const arrangement = { version: 1, pinned, away, views: kind === 'move' ? { 'Parse tree': 'parser' } : views };
  if (!kind)
    return {
      caption,
      anchor,
      arrangement,
      pin: { kind: 'step', role, occurrence, run: RUN, frame: 0, sentence: '', ask },
    };
  const start = text.lastIndexOf('\n', from) + 1;
  return {
    caption,
    anchor: { ...anchor, also: { from: start, to: start } },
    arrangement,
    pin: { kind, role, occurrence },
  };
}

export function sampleProject(id: SampleId): Project {
  const sample = SAMPLES[id];
  const notes = sample.notes.map((note) => noteOf(sample, note));
  const walkthrough = writeWalkthrough({ title: SAMPLE_TITLES[id].title, notes });
  return { language: SAMPLE_LANGUAGE, main: FILE, files: [{ name: FILE, text: sample.text }], walkthrough };
}
