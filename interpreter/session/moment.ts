// Describes the machine as it stands, paused just after a step.
import { chainFrom, lookupView, mentionAt } from '../analysis/scopes';
import type { LookupView, ScopeChainView } from '../analysis/views';
import type { Site, Step } from '../core/core';
import type { Activation } from '../engine/activation';
import type { Frame } from '../engine/frame';
import { machine } from '../engine/machine';
import { showValue } from '../engine/show';
import type { Value } from '../engine/values';
import { pathTo } from './call-tree';
import type { Program } from './compile';
import { diagramOf, type LiveState } from './diagram';
import { activationsFrom, liveScope, valueOfVariable, variableBindings, type Changes } from './live-scopes';
import { foldStack, framesFrom } from './stack';
import { loopView } from './trace-table';
import { loopsUnderWay } from './whereabouts';
import type { Moment, MomentOptions } from './views';

// A student follows a recursion frame by frame until there are too many to read.
export const UNFOLDED_REPEATS = 12;
// The diagram draws the objects that this many of the innermost calls have made and not yet stored.
const PENDING_CALLS = 8;

// A recursion can have a loop under way at every level.
const MOST_LOOPS = 20;

export interface Call {
  readonly frame: Frame;
  readonly site: Site;
  readonly activation: Activation | undefined;
  /** Where its stretch of the machine's trail ends. */
  readonly to: number;
}

export function callsUnderWay(step: Step): Call[] {
  const calls: Call[] = [];
  let to = machine.trailTop;
  for (let frame: Frame | undefined = machine.frame; frame; frame = frame.caller) {
    const site = frame === machine.frame ? step : frame.site;
    if (site) calls.push({ frame, site, activation: frame.activation, to });
    to = frame.trailBase;
  }
  return calls;
}

const trailOf = ({ frame, to }: Call): { step: Step; value: Value }[] => machine.trailOf(frame, to);

/** Adds where a method was found, which for a member is known only now that its receiver is. */
function withReceiver(lookup: LookupView, step: Step, call: Call): LookupView {
  const receiver = trailOf(call).findLast(
    (each) => each.step.span.from === step.span.from && each.step.span.to <= lookup.span.from,
  );
  const shape = typeof receiver?.value === 'object' ? receiver.value.shape : undefined;
  const feature = shape?.layout && shape.features.get(lookup.name);
  if (!feature) return lookup;
  const where = feature.origin ? `, which has it ${feature.origin}` : ', which declares it';
  return { ...lookup, sentence: `\`${lookup.name}\` is looked for in its receiver, \`${shape.name}\`${where}.` };
}

function chainOf(call: Call, step: Step | undefined, program: Program, changes: Changes): ScopeChainView {
  const activations = [...activationsFrom(call.activation)];
  const globals = activations.filter(({ scope }) => scope.global).flatMap(variableBindings);
  const chain = chainFrom(call.site.scope);
  const scopes = chain.map((lexical) =>
    liveScope(
      lexical,
      activations.find((activation) => activation.scope.lexical === lexical),
      changes,
      globals,
    ),
  );
  const names = step?.lookup && program.names(step.source.file);
  const mention = step?.lookup && names && mentionAt(names, step.lookup.from + (step.lookup.to - step.lookup.from) / 2);
  if (!step || !mention) return { scopes };
  const lookup = lookupView(mention, chain, scopes);
  return { scopes, lookup: lookup.member ? withReceiver(lookup, step, call) : lookup };
}

const liveStateOf = (calls: readonly Call[]): LiveState => ({
  calls,
  pending: calls.slice(0, PENDING_CALLS).flatMap((call) => trailOf(call).map(({ value }) => value)),
});

/** Words the step at which the machine is paused. */
export function sentenceOf(step: Step): string {
  const value = machine.lastValue;
  const activation = machine.frame?.activation;
  return step.sentence(showValue(value), (variable) => showValue(valueOfVariable(variable, activation)), value);
}

export function describeMoment(program: Program, written: number, changes: Changes, options: MomentOptions): Moment {
  const step = machine.lastStep;
  const calls = callsUnderWay(step);
  const call = calls[options.frame ?? 0] ?? calls[0];
  const evaluated = trailOf(call).filter((each) => each.step.showsValue);
  return {
    step: machine.steps,
    sentence: sentenceOf(step),
    place: { file: call.site.source.file, span: call.site.span },
    written,
    stack: foldStack(
      calls.map((each) => each.site),
      framesFrom(machine.frame),
      UNFOLDED_REPEATS,
    ),
    calls: machine.frame && pathTo(machine.frame.call),
    loops: loopsUnderWay(MOST_LOOPS).map(loopView),
    exception: step.exception,
    chain: chainOf(call, call === calls[0] ? step : undefined, program, changes),
    values: evaluated.map((each) => ({ span: each.step.span, text: showValue(each.value) })),
    diagram: options.diagram && diagramOf(program, liveStateOf(calls), changes, options.diagram.unfolded),
  };
}
