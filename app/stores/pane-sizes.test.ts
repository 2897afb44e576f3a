import { expect, it } from 'vitest';
import sample from '../storage/samples/pane-sizes-1.json?raw';
import { readPaneSizes } from './pane-sizes';

it('reads version 1', () => {
  expect(readPaneSizes(sample)).toEqual({ editor: 25.5, scopes: 70, 'guide/width': 40 });
});

it.each([
  undefined,
  '',
  'null',
  sample.slice(0, 30),
  '{"version":2,"dividers":{"editor":30}}',
  '{"version":1,"dividers":{"editor":"30"}}',
  '{"version":1,"dividers":{"editor":-1}}',
  '{"version":1,"dividers":{"editor":1e999}}',
])('gives the defaults for %j', (text) => expect(readPaneSizes(text)).toEqual({}));
