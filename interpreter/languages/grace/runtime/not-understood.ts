import { shapeOf } from '../../../engine/calls';
import type { Shape, Value } from '../../../engine/values';
import { counted, listed } from '../../../source/phrases';
import { arityOf, nearestSelectors, partsOf, writerOf } from '../selectors';
import { blockArity, sampleBlock } from './arguments';
import { ExceptionPacket, failure, kinds, plainText } from './exceptions';
import { habitAdvice } from './habits';
import { Reference } from './types/references';
import { described } from './phrases';

// With more methods than this, a list of them all is too long to be a hint.
const MOST_METHODS_LISTED = 8;

const publicSelectors = ({ features }: Shape): string[] =>
  [...features.values()].filter((feature) => feature.visibility === 'public').map((feature) => feature.selector);

const assignedName = (selector: string): string | undefined => /^(\p{L}.*):=\(_\)$/u.exec(selector)?.[1];

function confidential(receiver: Value, selector: string): ExceptionPacket {
  const assigned = assignedName(selector);
  const remedy = assigned
    ? `To let others assign to \`${assigned}\`, declare it \`is public\` or \`is writable\`.`
    : 'To let others use it, declare it `is public`. Fields and aliases are confidential unless declared otherwise.';
  const message = `\`${selector}\` is confidential in ${described(receiver)}, so only that object itself can request it`;
  const rule =
    'The receiver must be written as `self` or `outer`, or left out: another name for the object will not do.';
  return failure(kinds.NoSuchMethod, 'confidential-method', message, `${remedy} ${rule}`);
}

/** For a method that is there, but that a variant's rules keep from this request. */
function hiddenByVariant(receiver: Value, selector: string): ExceptionPacket | undefined {
  if (receiver instanceof Reference && shapeOf(receiver.target).features.has(selector)) {
    const { name } = receiver.type;
    const message = `\`${selector}\` is not revealed: this reference answers only what \`${name}\` lists`;
    return failure(kinds.NoSuchMethod, 'not-revealed', message, `To let clients request it, add it to \`${name}\`.`);
  }
  const { members = [], parts = [] } = shapeOf(receiver).layout ?? {};
  const sealed = members.find(({ visibility, original }) => visibility === 'private' && original === selector);
  if (!sealed) return undefined;
  const message = `\`${selector}\` is private to \`${parts[sealed.part ?? 0].name}\`, so only code written there can request it, and only of \`self\``;
  return failure(kinds.NoSuchMethod, 'private-method', message, 'To let others use it, declare it `is public`.');
}

function wrongBlockArity(arity: number, args: readonly Value[]): ExceptionPacket {
  const given = args.length === 0 ? 'none' : `${args.length}: ${args.map(described).join(', ')}`;
  return failure(
    kinds.NoSuchMethod,
    'block-parameter-count',
    `this block takes ${counted(arity, 'argument')}, but was given ${given}`,
    `A block that takes ${counted(args.length, 'argument')} is written like this: ${sampleBlock(args.length)}.`,
  );
}

function suggestion(shape: Shape, selector: string): string | undefined {
  const assigned = assignedName(selector);
  if (assigned && shape.features.has(assigned)) {
    return `\`${assigned}\` can be read but not assigned. Only a \`var\` can change, or a name that has a method \`${writerOf(assigned)}\`.`;
  }
  if (shape.kept?.some(([name]) => name === selector)) {
    return `\`${selector}\` is a parameter, which only the code inside can see. To share it, rename it \`${selector}'\` and add \`def ${selector} is public = ${selector}'\`.`;
  }
  const near = nearestSelectors(selector, publicSelectors(shape));
  if (near.length === 0) return undefined;
  const question = `Did you mean ${listed(near, 'or')}?`;
  const words = (each: string): string =>
    partsOf(each)
      .map((part) => part.name)
      .join(' ');
  if (words(near[0]) !== words(selector)) return question;
  return `${question} \`${near[0]}\` takes ${counted(arityOf(near[0]), 'argument')}, and this request has ${arityOf(selector)}.`;
}

function inventory(shape: Shape): string | undefined {
  const own = publicSelectors(shape).filter((selector) => !/^as(Debug)?String$/.test(selector));
  return own.length > 0 && own.length <= MOST_METHODS_LISTED ? `It has ${listed(own, 'and')}.` : undefined;
}

export function notUnderstood(receiver: Value, selector: string, args: readonly Value[]): ExceptionPacket {
  const shape = shapeOf(receiver);
  if (shape.features.has(selector)) return confidential(receiver, selector);
  const hidden = hiddenByVariant(receiver, selector);
  if (hidden) return hidden;
  const isBlock = shape.kind === 'native' && shape.name === 'block';
  if (isBlock && /^(apply|matches)(\([_,]+\))?$/.test(selector))
    return wrongBlockArity(blockArity(receiver) ?? 0, args);
  const message = `there is no method \`${selector}\` on ${described(receiver)}`;
  const hint = habitAdvice(receiver, selector) ?? suggestion(shape, selector) ?? inventory(shape);
  // A program that catches this sees only `message`, so the advice goes there too.
  const text = plainText(hint ? `${message}. ${hint}` : message);
  return new ExceptionPacket(kinds.NoSuchMethod, text, undefined, { code: 'no-such-method', message, hint });
}
