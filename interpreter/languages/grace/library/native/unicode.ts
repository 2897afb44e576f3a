import { unicodeBaseName, unicodeReadableName } from 'unicode-name';
import { nativeObject } from '../../../../engine/natives';
import type { Instance, Value } from '../../../../engine/values';
import { expectIntegerIn, expectString } from '../../runtime/arguments';

const LAST_CODE_POINT = 0x10ffff;

const categories = 'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co'
  .split(' ')
  .map((name) => ({ name, pattern: new RegExp(`\\p{${name}}`, 'u') }));

const characterOf = (code: Value): string =>
  String.fromCodePoint(expectIntegerIn(code, 'create(_)', 0, LAST_CODE_POINT));

let codesByName: Map<string, number> | undefined;

function indexNames(): Map<string, number> {
  const codes = new Map<string, number>();
  for (let code = 0; code <= LAST_CODE_POINT; code += 1) {
    const character = String.fromCodePoint(code);
    // Most code points are unassigned or private, and a pattern rules those out faster than the table can.
    if (/[\p{Cn}\p{Co}\p{Cs}]/u.test(character)) continue;
    codes.set(unicodeBaseName(character) ?? unicodeReadableName(character) ?? '', code);
  }
  return codes;
}

export const module: Instance = nativeObject('Unicode database', {
  'code(_)': (_, text) => expectString(text, 'name(_)').codePointAt(0) ?? NaN,
  'character(_)': (_, code) => characterOf(code),
  'name(_)': (_, code) => unicodeBaseName(characterOf(code)) ?? unicodeReadableName(characterOf(code)) ?? '',
  'codeNamed(_)': (_, name) => (codesByName ??= indexNames()).get(expectString(name, 'lookup(_)')) ?? -1,
  'category(_)'(_, code) {
    const character = characterOf(code);
    return categories.find(({ pattern }) => pattern.test(character))?.name ?? 'Cn';
  },
});
