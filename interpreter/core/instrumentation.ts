// Adds sites (where a failure is reported) and steps (what the stepper shows) to core, for the lowering of any language.
import type { LexicalScope } from '../analysis/names';
import { abridged } from '../source/phrases';
import type { Span } from '../source/span';
import { constant, sequence } from './build';
import type { Expression, Signature, Site, Source, Step, Variable } from './core';

/** Where in a file the lowering is. A language's own context extends it. */
export interface InstrumentationContext {
  readonly source: Source;
  readonly scope: LexicalScope;
  /** The method or block around the code, as a call stack names it. */
  readonly routine: string;
  readonly inlinedAt?: Site;
  readonly instrument:
    | 'steps'
    | 'sites' // It can be blamed, but takes no steps: an annotation.
    | 'nothing'; // A library's code, or code whose failure is its caller's fault.
  /** How the language says that an expression had this value: "answered 3". */
  readonly outcome: (value: string) => string;
  /** How many levels around this one are being lowered on the JavaScript stack. */
  readonly depth: number;
  /** Work that has been put off until the JavaScript stack is shallow again. It grows while it is being done. */
  readonly postponed: (() => void)[];
}

// Each level takes some twenty calls to lower, and a browser's worker has a small stack.
const DEEPEST_ON_STACK = 30;

/**
 * Lowers at once, unless the code is so deeply nested that it must wait for the stack to empty.
 * `setAside` copies whatever in the context will have changed by then.
 */
export function withinStack<Context extends InstrumentationContext>(
  context: Context,
  lower: (context: Context) => Expression,
  setAside: (context: Context) => Context = (same) => same,
): Expression {
  if (context.depth < DEEPEST_ON_STACK) return lower(context);
  const items: Expression[] = [];
  const later = { ...setAside(context), depth: 0 };
  context.postponed.push(() => items.push(lower(later)));
  return { kind: 'sequence', items };
}

export const withoutSteps = <Context extends InstrumentationContext>(context: Context): Context =>
  context.instrument === 'steps' ? { ...context, instrument: 'sites' } : context;

export const blamingCaller = <Context extends InstrumentationContext>(context: Context): Context => ({
  ...context,
  instrument: 'nothing',
});

export function siteAt(context: InstrumentationContext, span: Span): Site | undefined {
  const { source, scope, routine, instrument, inlinedAt } = context;
  return instrument === 'nothing' ? undefined : { source, span, routine, scope, inlinedAt };
}

export function textAt({ source }: InstrumentationContext, { from, to }: Span): string {
  return abridged(source.lines.text.slice(from, Math.min(to, from + 200)).replace(/\s+/g, ' '), 44);
}

export type StepDetails = Pick<Step, 'sentence'> &
  Partial<Pick<Step, 'showsValue' | 'endsStatement' | 'lookup' | 'exception'>>;

export function step(context: InstrumentationContext, span: Span, body: Expression, details: StepDetails): Expression {
  const { source, scope, routine, instrument } = context;
  if (instrument !== 'steps') return body;
  const { sentence, showsValue = true, endsStatement = false, lookup, exception } = details;
  const taken = { source, span, routine, scope, sentence, exception, showsValue, endsStatement, lookup };
  return { kind: 'step', body, step: taken };
}

export function statement(context: InstrumentationContext, span: Span, body: Expression): Expression {
  const site = context.instrument === 'steps' && siteAt(context, span);
  return site ? { kind: 'statement', site, body } : body;
}

/** The usual step: an expression has its value. */
export const valueStep = (context: InstrumentationContext, span: Span, body: Expression, lookup?: Span): Expression =>
  step(context, span, body, { lookup, sentence: (value) => `\`${textAt(context, span)}\` ${context.outcome(value)}` });

/** Makes an expression's last step the one that ends its statement, adding a step if it has none. */
export function endingStatement(context: InstrumentationContext, span: Span, value: Expression): Expression {
  const last = value.kind === 'step' ? value : valueStep(context, span, value);
  return last.kind === 'step' ? { ...last, step: { ...last.step, endsStatement: true } } : last;
}

/** The step that shows the value that `target` has been given by the statement at `span`. */
export function assignmentStep(
  context: InstrumentationContext,
  span: Span,
  target: Span,
  value: Expression,
  lookup?: Span,
): Expression {
  const sentence = (text: string): string => `\`${textAt(context, target)}\` is now ${text}`;
  return step(context, span, value, { sentence, lookup, showsValue: false, endsStatement: true });
}

/** A step that ends its statement and says what happens next. Its value is not shown beside the code. */
export const remark = (
  context: InstrumentationContext,
  span: Span,
  value: Expression,
  sentence: Step['sentence'],
): Expression => step(context, span, value, { sentence, showsValue: false, endsStatement: true });

/** The step after the test of a branch or a loop, which says what follows from it. */
export const conditionStep = (
  context: InstrumentationContext,
  span: Span,
  test: Expression,
  ifTrue: string,
  ifFalse: string,
): Expression =>
  remark(context, span, test, (text, _, value) => `The condition is ${text}, so ${value === true ? ifTrue : ifFalse}`);

/** The step that opens a method or block, and says what its parameters hold. */
export function entryStep(
  context: InstrumentationContext,
  span: Span,
  opening: string,
  parameters: readonly Variable[],
): Expression {
  const named = parameters.filter((parameter) => parameter.declaration);
  const sentence: Step['sentence'] = (_, valueOf) =>
    [opening, named.map((each) => `\`${each.name}\` = ${valueOf(each)}`).join(', ')].filter(Boolean).join(', with ');
  return statement(context, span, remark(context, span, constant(false), sentence));
}

export const hiddenParameter = (name: string): Variable => ({ name, role: 'parameter' });

/** The signature of a routine whose calls are written `name(1, 2)`. */
export const signatureOf = (name: string, parameters: readonly Variable[]): Signature => ({
  parameters,
  write: (args) => `${name}(${args.join(', ')})`,
});

/** A block with no parameters is only a way to put code off, and is not shown as a call. */
export const anonymousSignature = (noun: string, parameters: readonly Variable[]): Signature | undefined =>
  parameters.length > 0 ? { ...signatureOf(noun, parameters), anonymous: true } : undefined;

function partOfLoop(context: InstrumentationContext, span: Span, body: Expression, loop: 'whole' | 'turn'): Expression {
  const site = context.instrument === 'steps' && siteAt(context, span);
  return site ? { kind: 'statement', site, body, loop } : body;
}

/** Marks a loop that the student wrote, so that it can have a trace table. */
export const wholeLoop = (context: InstrumentationContext, span: Span, body: Expression): Expression =>
  partOfLoop(context, span, body, 'whole');

/** Marks the body of the loop at `span`, which is one row of its trace table. */
export const turnOfLoop = (context: InstrumentationContext, span: Span, body: Expression): Expression =>
  partOfLoop(context, span, body, 'turn');

/** Puts a step before the code of a `finally`, which the language calls `keyword`. */
export function cleanupStep(
  context: InstrumentationContext,
  span: Span,
  keyword: string,
  body: Expression,
): Expression {
  const sentence = (): string => `\`${keyword}\` runs, as it does however the code before it ends`;
  const details = { sentence, showsValue: false, endsStatement: true, exception: 'cleanup' } as const;
  return sequence([statement(context, span, step(context, span, constant(false), details)), body]);
}
