import { describe, expect, it } from 'vitest';
import { packFragment } from '../../interpreter/project/link';
import { checkBracketing } from '../checks/bracketing';
import { decodeAnyLink } from '../exercise/links';
import { encodePractice } from './link';
import { practiceQuestion } from './questions';

const questions = (practice, indexes) => Promise.all(indexes.map((index) => practiceQuestion(practice, index)));

describe.each([
  [
    'grace',
    ['juxtaposition', 'operators right ^; left arguments; left +; none =='],
    [
      'a + b == c',
      'a == b ^ c',
      'a + b == c ^ d',
      'a + xs.size + c == d',
      'xs.size ^ b + c == d ^ e',
      'a + b ^ c + d == xs.size + -f',
      'a + abs b ^ abs c == d + e == f',
    ],
  ],
  [
    'grace',
    ['juxtaposition'],
    [
      'a * b - c',
      'a - b + c',
      'a / b * c * d',
      'a < xs.size < c ++ d',
      'xs.size * b - c / d * e',
      'a - b < c / d ++ -e / -f',
      'a * b && c * d + -e ++ f',
    ],
  ],
  [
    'grace',
    [],
    [
      'a * b - c',
      'a - b + c',
      'a / b * c * d',
      'a + xs.size - c / d',
      'xs.size - b - c - d - e',
      'a / b + xs.at 1 - d - e + abs 2',
      'a - abs 2 + abs 2 - d * e - f',
    ],
  ],
  [
    'mother',
    [],
    [
      'a * b - c',
      'a - b + c',
      'a / b * c * d',
      'a ** !b ** c < d',
      '!a / b * c || d + e',
      'a || b ** xs[c] / d ** e + xs.size',
      'a - xs.size && xs.size || d - e || f',
    ],
  ],
  [
    'zimbu',
    [],
    [
      'x = a * b - c',
      'x = a - b + c',
      'x = a / b * c * d',
      'x = a < !b < c && d',
      'x = !a / b * c .. d + e',
      'x = a .. b < xs[c] / d < e + p.size',
      'x = a - p.size == p.size .. d - e .. f',
    ],
  ],
])('in %s with %j', (language, pragmas, frozen) => {
  it('asks questions that can be answered, and that grow', async () => {
    const asked = await questions({ language, pragmas, seed: 7 }, [0, 1, 2, 3, 6, 9, 12, 500]);
    for (const question of asked) {
      const { passed, faulty, expected } = await checkBracketing(question, language);
      expect({ passed, faulty }).toEqual({ passed: false, faulty: undefined });
      expect((await checkBracketing(question, language, expected)).passed).toBe(true);
    }
    expect(new Set(asked.map(({ text }) => text)).size).toBe(asked.length);
    expect(asked[7].text.length).toBeGreaterThan(asked[0].text.length + 10);
  });

  // A link promises these, so a change to them needs a new version of the link.
  it('asks what version 1 asked', async () => {
    const asked = await questions({ language, pragmas, seed: 2026 }, [0, 1, 4, 7, 10, 13, 14]);
    expect(asked.map(({ text }) => text.split('\n').at(-1))).toEqual(frozen);
  });
});

it('says what is wrong with the rules', async () =>
  expect(await practiceQuestion({ language: 'grace', pragmas: ['operators * /'], seed: 1 }, 0)).toContain(
    'A level starts with',
  ));

it('says when the rules allow no question', async () =>
  expect(await practiceQuestion({ language: 'grace', pragmas: ['operators none == <'], seed: 1 }, 0)).toContain(
    'no two operators',
  ));

const PRACTICE = { language: 'grace', pragmas: ['juxtaposition', 'operators left + -; right ^'], seed: 2026 };

it('reads the link that it writes', () =>
  expect(decodeAnyLink(encodePractice(PRACTICE))).toEqual({ kind: 'practice', practice: PRACTICE }));

it('opens a frozen link of version 1', () =>
  expect(
    decodeAnyLink('#practice1=3fLDqh3SMAEpVsoqrShJBJeWwCwClMoHphBQtVQMKQW1FXStoUVhnFIs0E2pqSlKVkYGRma1AA'),
  ).toEqual({ kind: 'practice', practice: PRACTICE }));

it.each([
  [{ ...PRACTICE, language: 'cobol' }, '`cobol`'],
  [{ ...PRACTICE, seed: -1 }, 'cut short or changed'],
  [{ ...PRACTICE, pragmas: ['private \nprint 1'] }, 'cut short or changed'],
])('refuses a link to %j', (content, message) =>
  expect(decodeAnyLink(packFragment('practice', JSON.stringify(content))).message).toContain(message),
);
