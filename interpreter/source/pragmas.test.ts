import { expect, it } from 'vitest';
import { applyFix } from './diagnostic';
import { pragmasOf, settingPragmas } from './pragmas';

const set = (text, wanted) => applyFix(text, settingPragmas(text, wanted));

it('reads pragmas among the comments at the top, and no further', () =>
  expect(pragmasOf('// a\n#pragma one\r\n\n#pragma two // b\nprint 1\n#pragma three\n')).toEqual(['one', 'two']));

it('adds a line', () => expect(set('print 1', ['one'])).toBe('#pragma one\nprint 1'));

it('swaps one line for another, and keeps the rest', () =>
  expect(set('#pragma one\n#pragma two // b\nx', ['two', 'three'])).toBe('#pragma three\n#pragma two // b\nx'));

it('removes a last line that has no ending', () => expect(set('#pragma one', [])).toBe(''));

it('keeps an interpreter line first', () => expect(set('#!/bin/x\nx', ['one'])).toBe('#!/bin/x\n#pragma one\nx'));

it('keeps an argument with its name', () =>
  expect(pragmasOf('#pragma one  left * /;  none < // why\nx')).toEqual(['one left * /; none <']));

it('rewrites an argument where it stands', () =>
  expect(set('#pragma two\n#pragma one a // b\nx', ['two', 'one c'])).toBe('#pragma two\n#pragma one c // b\nx'));
