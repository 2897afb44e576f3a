import { facts } from './facts';

const SPELLINGS = new Map([...facts.strings.escapes].map(([letter, value]) => [value, `\\${letter}`]));

/** The text as it would be written between double quotes. */
export const escaped = (text: string): string =>
  text.replace(
    /[\p{Cc}\\"]/gu,
    (unit) => SPELLINGS.get(unit) ?? `\\x${unit.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** Flags, a width, a precision and a letter, as in `-8s` and `.2f`. */
export const FORMAT = /([-+0]*)(\d{0,4})(?:\.(\d{1,2}))?([dxXobcfegs])/;
