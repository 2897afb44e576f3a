// Matches the arguments of a call to parameters, and chooses among methods of one name.
import { ungrouped } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { canReach } from './attributes';
import { report, type Context } from './context';
import { convert, costOf, TO_CHILD } from './conversions';
import { checkValue, type Methods } from './expressions';
import { ambiguousCall, noOverload, wrongArguments } from './messages/calls';
import type { Destination } from './messages/types';
import type { MethodEntity } from './model';
import type { Call, Code, Held, Rival } from './typed-tree';
import { canStandFor, FLOAT, INT, mentions, resultOf, resultsIn, sameType, UNKNOWN, type Type } from './types';

export interface Choice extends Pick<Call, 'method' | 'args' | 'written' | 'rivals'> {
  readonly result: Type;
}

interface Candidate {
  readonly method: MethodEntity;
  /** For each argument, the index of its parameter. */
  readonly places: readonly number[];
}

function placed(method: MethodEntity, args: readonly ast.Argument[]): Candidate[] {
  const { parameters } = method;
  const last = parameters.at(-1)?.repeated ? parameters.length - 1 : Infinity;
  const places = args.map(({ name }, index) =>
    name ? parameters.findIndex((each) => each.name === name.text && !each.repeated) : Math.min(index, last),
  );
  const isComplete = parameters.every(
    ({ fallback, repeated }, index) =>
      repeated || (places.includes(index) ? places.indexOf(index) === places.lastIndexOf(index) : fallback),
  );
  return isComplete && places.every((place) => place >= 0 && place < parameters.length) ? [{ method, places }] : [];
}

const wantedBy = ({ method, places }: Candidate, index: number): Type => method.parameters[places[index]].type;

/** The kinds of type that an argument with no type of its own could take. Undefined if it has one. */
function possibleKinds(node: ast.Expression): RegExp | undefined {
  if (node.kind === 'call' && node.left.kind === 'NEW') return /object|list|dict/;
  if (node.kind === 'list' || node.kind === 'dict' || node.kind === 'object') return new RegExp(node.kind);
  return node.kind === 'lambda' ? /callback/ : undefined;
}

/** Puts what the arguments have settled in the place of a type that was left open. */
function settled(type: Type, open: Type | undefined): Type {
  if (!open || !mentions(type, 'open')) return type;
  if (type.kind === 'list') return { ...type, item: settled(type.item, open) };
  if (type.kind !== 'callback') return open;
  return {
    ...type,
    parameters: type.parameters.map((each) => settled(each, open)),
    result: resultOf(resultsIn(type.result).map((each) => settled(each, open))),
  };
}

function totalCost(candidate: Candidate, values: readonly Code[]): number {
  const { method, places } = candidate;
  const unfilled = method.parameters.filter(({ repeated }, index) => repeated || !places.includes(index)).length;
  return values.reduce(
    (sum, value, index) => sum + (costOf(value, wantedBy(candidate, index)) ?? Infinity),
    unfilled / 100,
  );
}

/** The overloads that differ from the chosen one only in their classes, and may fit better when the program runs. */
function rivalsOf(best: Candidate, fitting: readonly Candidate[], values: readonly Code[]): Candidate[] {
  const isAlike = (other: Candidate): boolean =>
    canStandFor(other.method.result, best.method.result) &&
    values.every(
      (_, index) =>
        [best, other].every((each) => wantedBy(each, index).kind === 'object') ||
        sameType(wantedBy(best, index), wantedBy(other, index)),
    );
  const depth = (candidate: Candidate): number =>
    values
      .map((_, index) => wantedBy(candidate, index))
      .reduce(
        (sum, type) => sum + (type.kind === 'object' ? type.entity.supertypes.size + (type.exact ? 0.5 : 0) : 0),
        0,
      );
  const isSure = totalCost(best, values) < TO_CHILD;
  const rivals = fitting.filter(
    (each) => isAlike(each) && totalCost(each, values) >= TO_CHILD && (!isSure || depth(each) > depth(best)),
  );
  return rivals.some((each) => each !== best)
    ? rivals.sort((a, b) => depth(b) - depth(a) || totalCost(a, values) - totalCost(b, values))
    : [];
}

const parameterAt = ({ name, parameters }: MethodEntity, place: number): Destination => ({
  kind: 'parameter',
  name: parameters[place].name,
  method: name,
});

function argumentsFor(
  { method, places }: Candidate,
  values: readonly Code[],
  open: Type | undefined,
  node: ast.Call,
  context: Context,
): Code[] {
  const { span } = node;
  return method.parameters.map(({ name, type, repeated, fallback }, place): Code => {
    const given = values
      .filter((_, index) => places[index] === place)
      .map((value) => convert(value, settled(type, open), parameterAt(method, place), context));
    if (repeated)
      return { kind: 'collection', span, type: { kind: 'list', item: type }, items: given, gatheredFor: name };
    return (
      given[0] ?? {
        kind: 'call',
        span,
        type,
        method: fallback,
        how: 'static',
        args: [],
        rivals: [],
        optional: false,
        defaultFor: name,
      }
    );
  });
}

/** Arguments are worked out once, in the order written, whichever overload runs and whatever their names say. */
function choiceOf(
  best: Candidate,
  rivals: readonly Candidate[],
  values: readonly Code[],
  open: Type | undefined,
  node: ast.Call,
  context: Context,
): Choice {
  const { method, places } = best;
  const result = settled(method.result, open);
  if (rivals.length === 0 && places.every((place, index) => index === 0 || place >= places[index - 1]))
    return { method, result, rivals: [], args: argumentsFor(best, values, open, node, context) };
  const written = values.map((value, index): [Held, Code] => {
    const wanted = settled(wantedBy(best, index), open);
    // An object's class is checked only when the overload is known.
    const waits = wanted.kind === 'object' && costOf(value, wanted) !== undefined;
    const ready = waits ? value : convert(value, wanted, parameterAt(method, places[index]), context);
    return [{ kind: 'held', span: value.span, type: ready.type }, ready];
  });
  const held = written.map(([each]) => each);
  const rival = (candidate: Candidate): Rival => ({
    method: candidate.method,
    args: argumentsFor(candidate, held, open, node, context),
    needs: held.flatMap((each, index) => {
      const wanted = wantedBy(candidate, index);
      return wanted.kind === 'object' && (costOf(each, wanted) ?? 0) >= TO_CHILD ? [[each, wanted] as const] : [];
    }),
  });
  return { method, result, written, rivals: rivals.map(rival), args: argumentsFor(best, held, open, node, context) };
}

/** What an argument makes of the type that its parameter left open. A plain `0` starts a sum of floats as a float. */
function openedBy({ kind, type }: Code, parameter: Type, { left }: Methods): Type {
  if (parameter.kind !== 'open') return type.kind === 'callback' ? type.result : UNKNOWN;
  return kind === 'constant' && type === INT && left?.type.kind === 'list' && left.type.item === FLOAT ? FLOAT : type;
}

/** Returns undefined after reporting that none fits. Each argument is checked exactly once. */
export function chooseOverload(node: ast.Call, callee: Methods, context: Context): Choice | undefined {
  let candidates = callee.methods.flatMap((method) => placed(method, node.args));
  if (candidates.length === 0) report(context, wrongArguments(node, callee, context));
  const values: Code[] = [];
  let open: Type | undefined;
  for (let index = 0; index < node.args.length; index++) {
    const { value } = node.args[index];
    const kinds = possibleKinds(ungrouped(value));
    const likely = kinds ? candidates.filter((each) => kinds.test(wantedBy(each, index).kind)) : [];
    const [first, ...others] = (likely.length > 0 ? likely : candidates).map((each) =>
      settled(wantedBy(each, index), open),
    );
    const checked = checkValue(
      value,
      context,
      !first ? UNKNOWN : others.every((each) => sameType(each, first)) ? first : undefined,
    );
    if (first && mentions(first, 'open')) open = openedBy(checked, first, callee);
    values.push(checked);
    const fitting = candidates.filter((each) => costOf(checked, settled(wantedBy(each, index), open)) !== undefined);
    if (fitting.length > 0) candidates = fitting;
    else if (candidates.length > 1) candidates = report(context, noOverload(node, callee, checked)) ?? [];
  }
  const [best, second] =
    candidates.length > 1 ? candidates.toSorted((a, b) => totalCost(a, values) - totalCost(b, values)) : candidates;
  if (!best || (second && values.some(({ type }) => type === UNKNOWN))) return undefined;
  if (second && totalCost(best, values) === totalCost(second, values) && totalCost(best, values) < TO_CHILD) {
    return report(context, ambiguousCall(node, best.method, second.method));
  }
  const reachable = candidates.filter(({ method }) => canReach(method, context));
  return choiceOf(best, second ? rivalsOf(best, reachable, values) : [], values, open, node, context);
}
