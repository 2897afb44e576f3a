// Reads the web pages in which course sites keep what a student typed or pasted. Node has no DOM to do it.

/** The names of the characters from U+00A0 on, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute
  micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave
  Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml
  Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth
  ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

const OTHERS = `amp& lt< gt> quot" apos' ne≠ le≤ ge≥ rarr→ pi\u03c0 infin∞ euro€ hellip… ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo”
  lsaquo‹ rsaquo›`;

const ENTITIES = new Map([
  ...LATIN_1.split(/\s+/).map((name, at) => [name, String.fromCharCode(0xa0 + at)] as const),
  ...OTHERS.split(/\s+/).map((pair) => [pair.slice(0, -1), pair.slice(-1)] as const),
]);

const LAST_CODE_POINT = 0x10ffff;

export const withoutEntities = (html: string): string =>
  html.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, digits?: string, name: string = '') => {
    if (digits === undefined) return ENTITIES.get(name) ?? entity;
    const code = Number(`0${digits}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity;
  });

export const isHtml = (text: string): boolean => /<(html|body|a|p|pre|div|br|plist)[\s>/]/i.test(text);

const BLOCK = '(?:p|div|pre|li|tr|h[1-6]|blockquote|ul|ol|table|body)';
const BLOCK_EDGES = new RegExp(String.raw`(?:</?${BLOCK}\b[^<>]*>(?:\s*(?=</?${BLOCK}\b)|\n)?)+`, 'gi');

/** The text as it was typed, with its lines and their indentation. */
export function textOfHtml(html: string): string {
  const body = html.slice(Math.max(0, html.search(/<body\b/i)));
  const lines = body.replace(/<br\b[^<>]*>\n?/gi, '\n').replace(BLOCK_EDGES, '\n');
  return withoutEntities(lines.replace(/<[/!]?[a-z][^<>]*>/gi, '')).replaceAll('\u00a0', ' ');
}

/** The text of each part that is set as code. */
export const preformattedIn = (html: string): string[] =>
  html
    .split(/<pre\b[^<>]*>/i)
    .slice(1)
    .map((rest) => textOfHtml(rest.split(/<\/pre>/i, 1)[0]));
