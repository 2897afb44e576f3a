import { expect, it } from 'vitest';
import { readSettings } from './settings-store';

it('opens the frozen sample of version 1', () =>
  expect(readSettings('{"version":1,"theme":"dark","textScale":1.3}')).toEqual({
    version: 1,
    theme: 'dark',
    textScale: 1.3,
    projector: false,
  }));

it('gives way to the defaults', () => expect(readSettings('{"version":1,"the')).toMatchObject({ theme: 'system' }));
