import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, noting } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { counted, didYouMean, listed } from '../../../../source/phrases';
import type { Code } from '../typed-tree';
import type { MethodEntity } from '../model';
import { aType } from '../types';
import type * as ast from '../../syntax/ast';
import { placeIn, sourceOf, type Context } from '../context';
import type { Methods } from '../expressions';

const declarations = (methods: readonly MethodEntity[]): string =>
  `It is declared as ${listed(
    methods.map(({ signature }) => signature.replace(/ @.*/, '')),
    'and',
  )}.`;

export function wrongArguments({ args, span }: ast.Call, { name, methods }: Methods, context: Context): Diagnostic {
  const known = methods.flatMap(({ parameters }) => parameters.map((each) => each.name));
  const stranger = args.find((each) => each.name && !known.includes(each.name.text))?.name;
  if (stranger) {
    const near = nearest(stranger.text, known, 1);
    const fixes = near.map((each) => replacing(`Change it to \`${each}\``, stranger.span, each));
    return error(
      'unknown-name',
      stranger.span,
      `\`${name.text}\` has no parameter called \`${stranger.text}\`.`,
      didYouMean(near) ?? declarations(methods),
      ...fixes,
    );
  }
  if (methods[0].owner?.fullName === 'IO' && /print|write/.test(name.text) && args.length > 1) {
    const joined = args
      .map(({ value }) =>
        value.kind === 'binary' ? `(${sourceOf(context, value.span)})` : sourceOf(context, value.span),
      )
      .join(' .. ');
    const fix = replacing('Join them with `..`', { from: args[0].value.span.from, to: span.to - 1 }, joined);
    return error(
      'wrong-count',
      span,
      `\`IO.${name.text}\` takes one argument, and this call has ${args.length}.`,
      'Join them with `..`, or put them in one string with `\\(…)`.',
      fix,
    );
  }
  const [{ parameters }] = methods;
  const lacking = parameters.find(
    (each, index) =>
      !each.fallback &&
      !each.repeated &&
      !args.some((given, at) => (given.name ? given.name.text === each.name : at === index)),
  );
  const message =
    methods.length > 1
      ? `No \`${name.text}\` takes ${args.some((each) => each.name) ? 'these arguments' : counted(args.length, 'argument')}.`
      : lacking
        ? `This call gives \`${name.text}\` no value for its parameter \`${lacking.name}\`.`
        : args.length > parameters.length
          ? `\`${name.text}\` takes ${counted(parameters.length, 'argument')}, and this call has ${args.length}.`
          : `This call gives one parameter of \`${name.text}\` two values.`;
  return noting(
    error('wrong-count', span, message, declarations(methods)),
    placeIn(context, methods[0]),
    `\`${name.text}\` is declared here`,
  );
}

export const noOverload = ({ span }: ast.Call, { name, methods }: Methods, value: Code): Diagnostic =>
  error(
    'wrong-type',
    value.span.to > value.span.from ? value.span : span,
    `No \`${name.text}\` takes ${aType(value.type)} here.`,
    declarations(methods),
  );
