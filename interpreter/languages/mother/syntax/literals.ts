import type * as ast from './ast';

export function numberOf(text: string, java: boolean): Pick<ast.Literal, 'value' | 'type' | 'digits'> {
  const isHexadecimal = /^0x/i.test(text);
  const digits = text.replace(isHexadecimal ? /[_l]/gi : /[_lfd]/gi, '');
  const value = Number(java && /^0[0-7_]+l?$/i.test(text) ? `0o${digits}` : digits);
  if (java && !isHexadecimal && /f$/i.test(text)) return { value: Math.fround(value), type: 'float' };
  if (!isHexadecimal && /[.efd]/i.test(text)) return { value, type: 'double' };
  // Written as bits, an `int` may use all 32 of them, and Java then reads the highest as the sign.
  const isBits = /^0[xb]/i.test(text);
  const hasSuffix = /l$/i.test(text);
  if (!hasSuffix && value < (isBits ? 2 ** 32 : 2 ** 31)) return { value: java ? value | 0 : value, type: 'int' };
  if (Number.isSafeInteger(value) || Number.isNaN(value)) return { value, type: 'long' };
  if (java && isBits) {
    const signed = BigInt.asIntN(64, BigInt(digits));
    return { value: Number(signed), type: 'long', digits: String(signed) };
  }
  const printsWithExponent = String(value).includes('e');
  return printsWithExponent && !hasSuffix ? { value, type: 'double' } : { value, type: 'long', digits };
}

/** Java's text block starts on the line after its quotes, and loses the margin that all its lines share. */
export function textBlock(text: string): string {
  const lines = text.replace(/^ *\n/, '').split('\n');
  const margins = lines
    .filter((line, index) => line.trim() || index === lines.length - 1)
    .map((line) => line.search(/\S|$/));
  const margin = margins.reduce((least, each) => Math.min(least, each));
  return lines.map((line) => line.slice(margin).trimEnd()).join('\n');
}
