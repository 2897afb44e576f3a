import { declaredAs, pointingAt, respellings } from '../../../../analysis/name-messages';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, warning } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { counted, didYouMean, listed } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { quote, sourceOf, type Context } from '../context';
import type { Meaning, Methods } from '../expressions';
import type { ClassEntity, MethodEntity } from '../model';
import type { Code } from '../typed-tree';
import { aType, type CallbackType } from '../types';
import { explain } from './facts';

const signaturesOf = (methods: readonly MethodEntity[]): string[] =>
  methods.map(({ signature }) => signature.replace(/ @.*/, ''));

function unknownParameter({ text, span }: ast.Word, known: readonly string[], { name, methods }: Methods): Diagnostic {
  const near = nearest(text, known, 1);
  const hint = didYouMean(near) ?? declaredAs(signaturesOf(methods));
  return error(
    'unknown-name',
    span,
    `\`${name.text}\` has no parameter called \`${text}\`.`,
    hint,
    ...respellings(span, near),
  );
}

function printsSeveral({ args, span }: ast.Call, name: string, context: Context): Diagnostic {
  const operands = args.map(({ value }) =>
    value.kind === 'binary' ? `(${sourceOf(context, value.span)})` : sourceOf(context, value.span),
  );
  const fix = replacing(
    'Join them with `..`',
    { from: args[0].value.span.from, to: span.to - 1 },
    operands.join(' .. '),
  );
  const advice = 'To print several things, join them with `..`, or put them in one string with `\\(…)`.';
  return explain(
    { kind: 'wrong-argument-count', name, span, given: args.length, wanted: 1, signatures: [], advice, fixes: [fix] },
    context,
  );
}

/** For a call with named arguments that leaves a parameter out, or gives it twice. */
function wrongNamedArguments({ args }: ast.Call, { name, methods }: Methods): string {
  if (methods.length > 1) return `No \`${name.text}\` takes these arguments.`;
  const isGiven = (parameter: string, index: number): boolean =>
    args.some((given, at) => (given.name ? given.name.text === parameter : at === index));
  const missing = methods[0].parameters.find(
    (each, index) => !each.fallback && !each.repeated && !isGiven(each.name, index),
  );
  return missing
    ? `This call gives \`${name.text}\` no value for its parameter \`${missing.name}\`.`
    : `This call gives one parameter of \`${name.text}\` two values.`;
}

export function wrongArguments(call: ast.Call, callee: Methods, context: Context): Diagnostic {
  const { args, span } = call;
  const {
    name: { text: name },
    methods,
  } = callee;
  const [declaration] = methods;
  const known = methods.flatMap(({ parameters }) => parameters.map((each) => each.name));
  const unknown = args.find((each) => each.name && !known.includes(each.name.text))?.name;
  if (unknown) return unknownParameter(unknown, known, callee);
  const prints = declaration.owner?.fullName === 'IO' && /print|write/.test(name);
  if (prints && args.length > 1) return printsSeveral(call, `IO.${name}`, context);
  const signatures = signaturesOf(methods);
  if (args.some((each) => each.name)) {
    const problem = error('wrong-argument-count', span, wrongNamedArguments(call, callee), declaredAs(signatures));
    return pointingAt(problem, declaration, context.unit.source);
  }
  const isFixed = methods.length === 1 && declaration.parameters.every((each) => !each.fallback && !each.repeated);
  const wanted = isFixed ? declaration.parameters.length : undefined;
  const missing = methods.length === 1 ? declaration.parameters.at(args.length) : undefined;
  const advice = missing && `The parameter \`${missing.name}\` has no value. ${declaredAs(signatures)}`;
  return explain(
    { kind: 'wrong-argument-count', name, span, given: args.length, wanted, signatures, declaration, advice },
    context,
  );
}

export const noOverload = ({ span }: ast.Call, { name, methods }: Methods, value: Code): Diagnostic =>
  error(
    'wrong-type',
    value.span.to > value.span.from ? value.span : span,
    `No \`${name.text}\` takes ${aType(value.type)} here.`,
    declaredAs(signaturesOf(methods)),
  );

export function cannotCreate(entity: ClassEntity, span: Span): Diagnostic {
  const why = entity.kind === 'interface' ? 'an interface' : '`@abstract`';
  return error(
    'abstract-class',
    span,
    `\`${entity.fullName}\` is ${why}, so no object can be made of it.`,
    'Make an object of a class that defines its missing methods: `Child.NEW(…)`.',
  );
}

export const nothingToCall = (name: ast.Word, method: MethodEntity): Diagnostic =>
  error(
    'abstract-class',
    name.span,
    `\`${method.name}\` has no body in \`${method.owner?.fullName}\`, so there is nothing to call.`,
  );

export const noConstructor = ({ fullName }: ClassEntity, span: Span): Diagnostic =>
  error(
    'wrong-argument-count',
    span,
    `\`${fullName}\` declares no \`NEW\`, so \`NEW()\` takes no arguments.`,
    'Declare a constructor in the class: `NEW(int size)`, its body, and `}`.',
  );

export const misplacedConstructorCall = (name: ast.Word): Diagnostic =>
  error('misplaced', name.span, 'Only a `NEW` can call the `NEW` of its parent.');

export function notCallable(node: ast.Call, left: Code, context: Context): Diagnostic {
  const fix =
    node.args.length === 0
      ? replacing('Remove the parentheses', { from: left.span.to, to: node.span.to }, '')
      : undefined;
  return error(
    'not-a-method',
    left.span,
    `${quote(context, left.span)} is ${aType(left.type)}, and not a method, so it cannot be called.`,
    'item' in left.type ? 'An index goes in square brackets.' : undefined,
    fix,
  );
}

export const wrongCallbackArguments = (node: ast.Call, left: Code, type: CallbackType, context: Context): Diagnostic =>
  error(
    'wrong-argument-count',
    node.span,
    `${quote(context, left.span)} is ${aType(type)}, so it takes ${counted(type.parameters.length, 'argument')}, without names.`,
  );

export function classCalled(callee: Meaning, context: Context): Diagnostic {
  const message = `A constructor is called as \`${quote(context, callee.span).slice(1, -1)}.NEW(…)\`.`;
  return error('not-a-method', callee.span, message, undefined, inserting('Add `.NEW`', callee.span.to, '.NEW'));
}

export function ambiguousCall(node: ast.Call, best: MethodEntity, second: MethodEntity): Diagnostic {
  const message = `These arguments fit ${listed([best.signature, second.signature], 'and')} equally well.`;
  return error('ambiguous-call', node.span, message, 'Put an argument in a variable of the type that you mean.');
}

export const repeatedItem = (span: Span): Diagnostic =>
  warning(
    'repeated-item',
    span,
    'This is made only once, and every place in the list holds that same one, so a change to one shows in all.',
    'For separate ones, start with an empty list and `add` each in a loop.',
  );
