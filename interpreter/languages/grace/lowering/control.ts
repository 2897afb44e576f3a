// Control structures become the core's own control flow. A literal block runs in place; any other is applied.
import * as build from '../../../core/build';
import {
  accumulate,
  bind,
  bindAll,
  call,
  callReentrant,
  choice,
  constant,
  operate,
  sequence,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { cleanupStep, siteAt, step, turnOfLoop, wholeLoop } from '../../../core/instrumentation';
import type { Span } from '../../../source/span';
import { loopSource } from '../grace2016/lowering';
import type { Control } from '../names/control';
import { primitives } from '../runtime';
import { selectorOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { matching } from './annotations';
import { condition } from './conditions';
import { DONE, type Context } from './context';
import { lowerExpression } from './expressions';
import { inlineDo } from './inlining';
import { increment, lowerFor, whileLoop } from './loops';
import { inPlace, lowerBlock, type BlockRole } from './routines';

/** One part of a control structure, whose argument has been evaluated unless it is a literal block or a deferred condition. */
class Clause {
  constructor(
    readonly word: string,
    private readonly node: ast.Expression,
    private readonly held: core.Expression,
    private readonly context: Context,
    /** The span of the whole control structure. */
    private readonly whole: Span,
  ) {}

  get site(): core.Site | undefined {
    return siteAt(this.context, this.node.span);
  }

  get value(): core.Expression {
    return this.node.kind === 'block' ? lowerBlock(this.node, this.context) : this.held;
  }

  applyToEach({ value, site }: Clause): core.Expression {
    const { node, context } = this;
    const body = node.kind === 'block' ? lowerBlock(node, context, { loop: this.whole }) : this.held;
    return inlineDo(build.request(value, 'do(_)', [body], site), node, context);
  }

  turn(): core.Expression {
    return turnOfLoop(this.context, this.whole, this.apply());
  }

  cleanUp(): core.Expression {
    return cleanupStep(this.context, this.node.span, this.word, this.apply());
  }

  handle(packet: core.Expression): core.Expression {
    const handling = this.apply([packet], { matched: true, catches: true });
    if (this.node.kind === 'block') return handling;
    const sentence = (): string => 'The exception is caught';
    const details = { sentence, showsValue: false, endsStatement: true, exception: 'catching' } as const;
    return sequence([step(this.context, this.node.span, DONE, details), handling]);
  }

  /** Any block has been checked to have the right number of parameters, or to match, by the time that this runs. */
  apply(args: core.Expression[] = [], blockRole?: BlockRole): core.Expression {
    const { node, held, site, word } = this;
    if (node.kind === 'block' && node.parameters.length === args.length)
      return inPlace(node, args, this.context, blockRole);
    const role = word === 'while' ? 'the condition of `while`' : `what follows \`${word}\``;
    const block = call(
      primitives.requireBlock,
      [node.kind === 'block' ? this.value : held, constant(args.length), constant(role)],
      site,
    );
    return build.request(block, selectorOf([{ name: 'apply', arity: args.length }]), args, site);
  }

  test(): core.Expression {
    const isBlock = this.node.kind === 'block' || this.word === 'while';
    return condition(isBlock ? this.apply() : this.held, `the condition of \`${this.word}\``, this.site);
  }

  matches(subject: core.Expression): core.Expression {
    const { node } = this;
    if (node.kind === 'block') return matching(node.parameters.at(0)?.type, subject, this.context);
    return callReentrant(primitives.matches, [this.held, subject], this.site);
  }
}

function lowerIf(clauses: Clause[]): core.Expression {
  const last = clauses[clauses.length - 1];
  const arms = clauses.flatMap((clause, index) =>
    clause.word === 'then' ? [{ test: clauses[index - 1].test(), then: clause.apply() }] : [],
  );
  return choice(arms, last.word === 'else' ? last.apply() : DONE);
}

/** Every case is tried before any runs, because it is an error for two to match. */
function lowerMatch([first, ...rest]: Clause[], site: core.Site | undefined): core.Expression {
  const cases = rest.filter((clause) => clause.word === 'case');
  const otherwise = rest.find((clause) => clause.word === 'else');
  return bind(first.value, (subject) =>
    accumulate(constant(0), (count) =>
      accumulate(constant(-1), (chosen) => {
        const trials = cases.map((clause, index) =>
          when(clause.matches(subject), sequence([increment(count), write(chosen, constant(index))]), DONE),
        );
        const failure = call(primitives.failMatch, [subject, count], site);
        const arms = cases.map((clause, index) => ({
          test: operate('identical', chosen, constant(index)),
          then: clause.apply([subject], { matched: true }),
        }));
        const several = { test: operate('greater', count, constant(1)), then: failure };
        return sequence([...trials, choice([several, ...arms], otherwise?.apply() ?? failure)]);
      }),
    ),
  );
}

/** In 2016 the first case that fits runs, and the rest are not tried. */
function lowerFirstMatch([first, ...rest]: Clause[], site: core.Site | undefined): core.Expression {
  return bind(first.value, (subject) =>
    choice(
      rest
        .filter((clause) => clause.word === 'case')
        .map((clause) => ({ test: clause.matches(subject), then: clause.apply([subject], { matched: true }) })),
      rest.find((clause) => clause.word === 'else')?.apply() ??
        call(primitives.failMatch, [subject, constant(0)], site),
    ),
  );
}

function lowerTry([first, ...rest]: Clause[]): core.Expression {
  const catches = rest.filter((clause) => clause.word !== 'finally');
  const cleanup = rest.find((clause) => clause.word === 'finally')?.cleanUp();
  if (catches.length === 0) return { kind: 'try', body: first.apply(), cleanup };
  const thrown: core.Temporary = { kind: 'temporary', reassigned: false };
  const handling = bind(call(primitives.caught, [thrown]), (packet) =>
    choice(
      catches.map((clause) => ({ test: clause.matches(packet), then: clause.handle(packet) })),
      { kind: 'rethrow', thrown },
    ),
  );
  return { kind: 'try', body: first.apply(), handler: { thrown, body: handling }, cleanup };
}

const lowerings: Record<Control, (clauses: Clause[], site: core.Site | undefined) => core.Expression> = {
  if: lowerIf,
  match: lowerMatch,
  try: lowerTry,
  valueOf: ([block]) => block.apply(),
  while: ([test, body]) => whileLoop(test.test(), [body.turn()]),
  doWhile: ([body, test]) =>
    sequence([build.loop((leave) => sequence([body.turn(), when(test.test(), DONE, leave)])), DONE]),
  for: ([collection, body]) => body.applyToEach(collection),
  repeat: ([count, body]) =>
    accumulate(call(primitives.repeatCount, [count.value], count.site), (left) =>
      whileLoop(operate('greater', left, constant(0)), [body.turn(), increment(left, -1)]),
    ),
};

const LOOPS: readonly Control[] = ['while', 'doWhile', 'for', 'repeat'];

export function lowerControl({ parts, span }: ast.Request, control: Control, context: Context): core.Expression {
  const args = parts.map((part) => part.arguments[0]);
  const inPlaceLoop = control === 'for' && lowerFor(args[0], args[1], span, context);
  if (inPlaceLoop) return wholeLoop(context, span, inPlaceLoop);
  const values = args.map((node) => (node.kind === 'block' ? DONE : lowerExpression(node, context)));
  if (control === 'for') values[0] = loopSource(values[0], context);
  // The condition of an `elseif` is evaluated only when it is reached, even if it is not in braces.
  // That of an `if` can wait too, if nothing else is evaluated first. Its check can then be merged with it.
  const isOnlyValue =
    control === 'if' &&
    args.every((node, index) => index === 0 || node.kind === 'block' || parts[index].name.text === 'elseif');
  const isDeferred = (index: number): boolean => parts[index].name.text === 'elseif' || (index === 0 && isOnlyValue);
  const evaluatedFirst = values.map((value, index) => (isDeferred(index) ? DONE : value));
  return bindAll(evaluatedFirst, (held) => {
    const clauses = parts.map(
      (part, index) =>
        new Clause(part.name.text, args[index], (isDeferred(index) ? values : held)[index], context, span),
    );
    const lower = control === 'match' && context.module.unit.older ? lowerFirstMatch : lowerings[control];
    const lowered = lower(clauses, siteAt(context, span));
    return LOOPS.includes(control) ? wholeLoop(context, span, lowered) : lowered;
  });
}
