// The hops of a value, in words.
import type { Routine, Site } from '../../core/core';
import { state } from '../../engine/state';
import { Instance } from '../../engine/values';
import { abridged } from '../../source/phrases';
import type { HopView } from '../views';
import { hopsOf, type Origin } from './origins';

const LONGEST_CODE = 44;

export function quoted({ source, span }: Site): string {
  const text = source.lines.text.slice(span.from, Math.min(span.to, span.from + 200));
  return `\`${abridged(text.replace(/\s+/g, ' '), LONGEST_CODE)}\``;
}

/** A block or a closure has a description in place of a name. */
const titleOf = ({ name }: Routine): string => (/^an? /.test(name) ? name : `\`${name}\``);

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

const ENDINGS = { assignment: 'an assignment', loop: 'a loop', heading: 'no statement that gives a value' };

/** What a routine ended with, if its result came straight from there. */
function endingOf({ hop, previous }: Origin, isNothing: boolean): string | undefined {
  if (hop.kind !== 'result' || !hop.statement) return undefined;
  const { site, form } = hop.statement;
  if (isNothing && form) return ENDINGS[form];
  const isWithin =
    previous?.site.source === site.source &&
    previous.site.span.from >= site.span.from &&
    previous.site.span.to <= site.span.to;
  if (!isWithin || !BEGINNINGS.includes(previous.hop.kind)) return undefined;
  const isIf = previous.hop.kind === 'noBranch' && /^`if\b/.test(quoted(previous.site));
  return isIf ? 'an `if` whose condition was false' : quoted(site);
}

const BEGINNINGS: readonly Origin['hop']['kind'][] = ['constant', 'computed', 'answer', 'made', 'noBranch'];

function sentenceOf({ hop, site }: Origin): string {
  switch (hop.kind) {
    case 'assignment':
      return `It was stored in \`${hop.name}\`.`;
    case 'binding':
      return `It was given the name \`${hop.name}\`.`;
    case 'argument':
      return `It was passed to ${titleOf(hop.routine)} as \`${hop.name}\`.`;
    case 'result':
      return `It was the result of ${titleOf(hop.routine)}.`;
    case 'operand':
      return `It was worked out by ${quoted(site)}, from another NaN.`;
    case 'inserted':
      return `It was put there by ${quoted(site)}.`;
    case 'gap':
      return `It was passed on ${hop.hops.toLocaleString('en')} more times.`;
    case 'computed':
      return `It was worked out by ${quoted(site)}.`;
    case 'made':
      return `It was made by ${quoted(site)}.`;
    default:
      return `It came from ${quoted(site)}.`;
  }
}

/** Latest first. */
export function describeHops(origin: Origin | undefined, isNothing: boolean, lastStep: number): HopView[] {
  const views: HopView[] = [];
  for (const each of hopsOf(origin)) {
    const { hop, site } = each;
    const ending = isNothing ? endingOf(each, isNothing) : undefined;
    const sentence =
      ending && hop.kind === 'result' ? `${capitalised(titleOf(hop.routine))} ended with ${ending}.` : sentenceOf(each);
    views.push({ sentence, step: Math.min(each.step, lastStep), place: { file: site.source.file, span: site.span } });
    if (ending) break;
  }
  return views;
}

/** Ends the sentence "`root` is `done`…". Returns undefined if the value was made at the place of the failure. */
export function causeOf(origin: Origin, failedAt: Site): { site: Site; text: string } | undefined {
  const isNothing = origin.value === state.runtime.nothing;
  const isOwnObject = origin.value instanceof Instance && origin.value.shape.kind === 'object';
  const lineOf = ({ source, span }: Site): string =>
    `line ${source.lines.position(span.from).line}${source === failedAt.source ? '' : ` of ${source.file}`}`;
  const hops = [...hopsOf(origin)];
  if (isOwnObject) {
    // Where it was made says little. What matters is how it got here.
    const { hop, site } = hops[Math.max(0, hops.findIndex((each) => each.hop.kind !== 'argument') - 1)];
    if (hop.kind === 'argument')
      return { site, text: `, which was passed to ${titleOf(hop.routine)} as \`${hop.name}\` on ${lineOf(site)}.` };
    if (hop.kind === 'assignment') return { site, text: `, which was stored in \`${hop.name}\` on ${lineOf(site)}.` };
    return hop.kind === 'result'
      ? { site, text: `, which was the result of ${titleOf(hop.routine)} on ${lineOf(site)}.` }
      : undefined;
  }
  for (const each of hops) {
    const { hop, site } = each;
    const ending = endingOf(each, isNothing);
    if (ending && hop.kind === 'result')
      return { site, text: ` because ${titleOf(hop.routine)} ended on ${lineOf(site)} with ${ending}.` };
    if (hop.kind === 'result' && !each.previous)
      return { site, text: `, which was the result of ${titleOf(hop.routine)} on ${lineOf(site)}.` };
    if (!each.previous && 'name' in hop)
      return { site, text: `, which \`${hop.name}\` was given by ${quoted(site)} on ${lineOf(site)}.` };
    if (BEGINNINGS.includes(hop.kind))
      return each === hops[0] && hop.kind !== 'made'
        ? undefined
        : { site, text: `, which came from ${quoted(site)} on ${lineOf(site)}.` };
  }
  return undefined;
}
