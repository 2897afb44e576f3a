// The steps that an exception takes. No lowering can place them, because any expression may raise.
import type { Site, Step } from '../core/core';
import { abridged } from '../source/phrases';
import { callText } from './call-text';
import type { CallRecord } from './records';
import type { Thrown } from './signals';
import { state } from './state';

// The whole message is in Output if nothing catches the exception, and a sentence has one line.
const LONGEST_MESSAGE = 90;

export const stepAt = (
  { source, span, routine, scope }: Site,
  sentence: () => string,
  exception?: Step['exception'],
): Step => ({
  source,
  span,
  routine,
  scope,
  sentence,
  exception,
  showsValue: false,
  endsStatement: true,
});

export const messageOf = ({ value }: Thrown): string => state.runtime.explain(value).message;

/** A message starts with the kind of its exception. */
export const kindOf = (thrown: Thrown): string => abridged(messageOf(thrown).split(/: |\n/, 1)[0], LONGEST_MESSAGE);

export function raisingStep(site: Site, thrown: Thrown): Step {
  function sentence(): string {
    const { from, to } = site.span;
    const code = abridged(site.source.lines.text.slice(from, to).replace(/\s+/g, ' '), 44);
    return `\`${code}\` ${state.runtime.raises} ${abridged(messageOf(thrown).split('\n', 1)[0], LONGEST_MESSAGE)}`;
  }
  return stepAt(site, sentence, 'raising');
}

export function leavingStep(site: Site, thrown: Thrown, call: CallRecord | undefined): Step {
  const name = (): string => (call && !call.signature?.anonymous ? `\`${callText(call)}\`` : site.routine);
  return stepAt(site, () => `${kindOf(thrown)} is not caught here, so it leaves ${name()}`, 'leaving');
}

export function uncaughtStep(site: Site, thrown: Thrown): Step {
  const failing = thrown.catchable && state.world.eventsRead > 0 ? 'the handling of this event' : 'the run';
  return stepAt(site, () => `Nothing catches ${kindOf(thrown)}, so ${failing} fails`, 'uncaught');
}
