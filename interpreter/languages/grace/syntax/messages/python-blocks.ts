import type { Diagnostic, Edit } from '../../../../source/diagnostic';
import { error, lineAfter } from '../../../../source/messages';
import { forHeading, headingAt, methodHeading, unwrapped } from './heading';
import { code, type Site } from './site';

const HEADINGS: readonly (readonly [RegExp, (...groups: string[]) => string])[] = [
  [/^if\b(.+?)(?:\bthen *)?:$/, (test) => `if (${unwrapped(test)}) then {`],
  [/^(?:elif|elseif|else if)\b(.+):$/, (test) => `} elseif { ${unwrapped(test)} } then {`],
  [/^else *:$/, () => '} else {'],
  [/^while\b(.+):$/, (test) => `while { ${unwrapped(test)} } do {`],
  [/^for +(\w+) +in +(.+?) *:$/, forHeading],
  [/^(?:def|method) +(\w+) *\((?:self,?)?(.*)\) *:$/, methodHeading],
  [/^method +(\w+) *:$/, (name) => `method ${name} {`],
  [/^class +(\w+)(?:\(\))? *:$/, (name) => `class ${name} {`],
  [/^try *:$/, () => 'try {'],
  [/^except(?: +(\w+))?(?: +as +(\w+))? *:$/, (kind = 'Exception', name = '_') => `} catch { ${name}: ${kind} ->`],
  [/^finally *:$/, () => '} finally {'],
];

function inGrace(heading: string): string | undefined {
  if (!heading.endsWith(':')) return undefined;
  const [pattern, rewrite] = HEADINGS.find(([each]) => each.test(heading)) ?? [];
  return pattern && rewrite?.(...(pattern.exec(heading) ?? []).slice(1));
}

/** A line that ends with a colon, as Python starts a block. */
export function pythonBlock(site: Site): Diagnostic | undefined {
  const heading = headingAt(site, site.start);
  const grace = inGrace(heading.text);
  if (!grace) return undefined;
  return error(
    'colon-block',
    heading,
    'Grace puts a block between braces; it does not start one with a colon.',
    `Write ${code(grace)}, and end the block with \`}\` on a line of its own.`,
    grace.startsWith('}') ? undefined : { title: 'Write it with braces', edits: bracing(site) },
  );
}

/** Whether this is the `else:` or the like of a statement that has had the message already. */
export function continuesPythonBlock(site: Site): boolean {
  const { tokens, start } = site;
  if (!inGrace(headingAt(site, start).text)?.startsWith('}')) return false;
  let above = start - 1;
  while (above > 0 && !(tokens[above].first && tokens[above].indent <= tokens[start].indent)) above--;
  return above >= 0 && inGrace(headingAt(site, above).text) !== undefined;
}

/** Rewrites the statement's heading, those nested under it, and any `else` that follows it. */
function bracing(site: Site): Edit[] {
  const { tokens, text, start } = site;
  const edits: Edit[] = [];
  const open: number[] = [];
  for (let index = start; index === start || open.length > 0; index++) {
    const token = tokens[index];
    if (!token.first && index > start) continue;
    const heading = headingAt(site, index);
    const grace = inGrace(heading.text);
    const continues = grace?.startsWith('}') ?? false;
    let closers = '';
    for (let level = open.at(-1); level !== undefined && level >= token.indent; level = open.at(-1)) {
      open.pop();
      if (!continues || level > token.indent) closers += lineAfter(text, tokens[index - 1], level, '}').insert;
    }
    if (closers) edits.push({ ...lineAfter(text, tokens[index - 1], 0, ''), insert: closers });
    if (grace && (index === start || continues || open.length > 0)) {
      edits.push({ from: heading.from, to: heading.to, insert: grace });
      open.push(token.indent);
    }
  }
  return edits;
}
