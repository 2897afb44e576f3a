import { expect, it } from 'vitest';
import { isolateTokens } from './bidi';

const isolated = (code, stretch?) => isolateTokens(code, (token) => `«${token}»`, stretch).join('');

it.each([
  'def x = "plain" // text',
  'def «גובה» = 5',
  '«أ» + «٥» - «ب2»',
  '[«"שלום, עולם"», 1, «"א \\" ב"»]',
  '«"שלום »{«שם» ++ 1}« ולהתראות"»',
  '«"שלום »\\(«שם» + 1)"',
  '«א» := 1 «// הערה ארוכה»',
  '«"נקטע באמצ…»',
])('isolates the right-to-left tokens of %s', (marked) => expect(isolated(marked.replace(/[«»]/g, ''))).toBe(marked));

it('knows that a stretch starts inside a string', () =>
  expect(isolated('"א ב" ++ ג', { from: 3, to: 10 })).toBe('«ב"» ++ «ג»'));
