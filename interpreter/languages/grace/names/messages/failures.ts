// A run knows only its values. Once it has failed, the text around the place can often say what was meant.
import type { Value } from '../../../../engine/values';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { inserting } from '../../../../source/messages';
import { encloses, type Span } from '../../../../source/span';
import { ExceptionPacket } from '../../runtime/exceptions';
import { done } from '../../runtime/values';
import type * as ast from '../../syntax/ast';
import type { Occurrence } from '../declare';
import { lookUp } from '../lookup';
import type { Resolved } from '../resolve';
import { quoted, textOf } from './phrases';

type Advice = Pick<Diagnostic, 'hint' | 'notes' | 'fixes'>;

interface Failure {
  readonly span: Span;
  readonly resolved: Resolved;
  readonly packet: ExceptionPacket;
  /** The request that failed. */
  readonly request: (Occurrence & { readonly node: ast.Request }) | undefined;
}

type Guess = (failure: Failure) => Advice | undefined;

const requestsIn = ({ occurrences }: Resolved): ast.Request[] =>
  occurrences.flatMap(({ node }) => (node.kind === 'request' ? [node] : []));

/** In `turnRight 360 / sides` the argument is `360`, and the division is requested of the result. */
const literalEndsArgument: Guess = ({ request, resolved, packet: { culprit } }) => {
  const receiver = request?.node.receiver;
  const part = receiver?.kind === 'request' && receiver.form === 'named' ? receiver.parts.at(-1) : undefined;
  const literal = part?.arguments.at(0);
  if (!request || !part || !literal || literal.kind === 'block' || part.argumentsSpan?.to !== literal.span.to) return;
  // A number or a string may well be what the student meant to go on with.
  const isOperator = request.node.form === 'binary' && !['==(_)', '≠(_)'].includes(request.node.selector);
  const isArithmetic = isOperator && literal.kind === 'number' && typeof culprit === 'object';
  if (culprit !== done && !isArithmetic) return;

  const { source } = resolved.scope.module;
  const byReceiver = new Map(requestsIn(resolved).map((each) => [each.receiver, each]));
  let whole = request.node;
  for (let next = byReceiver.get(whole); next && next.form !== 'prefix'; next = byReceiver.get(next)) whole = next;
  const { name } = part;
  const argument = `(${textOf(source, { from: literal.span.from, to: whole.span.to })})`;
  return {
    hint: `\`${name.text}\` takes only ${quoted(source, literal.span)}, so \`${request.node.parts[0].name.text}\` is requested of its result. A longer argument needs parentheses: \`${name.text}${argument}\`.`,
    fixes: [replacing('Add the parentheses', { from: name.span.to, to: whole.span.to }, argument)],
  };
};

const parameterOfSelf: Guess = ({ request }) => {
  if (request?.node.receiver?.kind !== 'self') return;
  const { selector, span, parts } = request.node;
  if (lookUp(selector, request.scope)?.definition.kind !== 'parameter') return;
  return {
    hint: `\`${selector}\` is a parameter, not a field of the object. Write it without \`self.\`.`,
    fixes: [replacing('Remove `self.`', { from: span.from, to: parts[0].name.span.from }, '')],
  };
};

const methodsIn = ({ occurrences }: Resolved): ast.Method[] =>
  occurrences.flatMap(({ node }) => (node.kind === 'method' ? [node] : []));

/** The value of `if (n < 2) then { n }` is dropped when more statements follow. */
const baseCaseIsDropped: Guess = ({ span, resolved, packet }) => {
  if (packet.explanation?.code !== 'endless-recursion') return;
  const statements = methodsIn(resolved).findLast((each) => encloses(each.span, span))?.body?.statements ?? [];
  const isPlainValue = (node: ast.Statement): boolean =>
    node.kind === 'request'
      ? node.form !== 'named' || resolved.meanings.get(node)?.found?.definition.kind === 'parameter'
      : ['number', 'string', 'interpolation', 'boolean', 'sequence'].includes(node.kind);
  const value = statements
    .filter((each) => each.span.to <= span.from)
    .map((each) =>
      each.kind === 'request' && each.selector === 'if(_)then(_)' ? each.parts[1].arguments[0] : undefined,
    )
    .map((block) => (block?.kind === 'block' ? block.statements.at(-1) : undefined))
    .find((last) => last && isPlainValue(last));
  return (
    value && {
      hint: 'A method answers only its last statement. To stop sooner it needs `return`, or the rest must go in an `else`.',
      notes: [{ span: value.span, text: 'This value is worked out and dropped, and the method goes on.' }],
      fixes: [inserting('Add `return`', value.span.from, 'return ')],
    }
  );
};

/** The library requested the method, so the failure is far from it. */
const wrongResult: Guess = ({ resolved, packet: { culprit, explanation } }) => {
  const selector = explanation?.code === 'wrong-result' && /`(.+?)`/.exec(explanation.message)?.[1];
  const layout = typeof culprit === 'object' ? culprit.shape.layout : undefined;
  const member = layout?.members.find((each) => each.selector === selector);
  if (!layout || member?.part === undefined) return;
  const place = layout.parts[member.part].methods.get(member.original)?.scope.lexical?.place;
  if (place?.file !== resolved.scope.module.source.file) return;
  return { notes: [{ span: place.span, text: `\`${member.selector}\` is declared here.` }] };
};

export function adviceOn(exception: Value, span: Span, resolved: Resolved): Advice | undefined {
  if (!(exception instanceof ExceptionPacket)) return undefined;
  const isRefused = exception.explanation?.code === 'no-such-method';
  const request = resolved.occurrences.find(
    (each): each is NonNullable<Failure['request']> =>
      isRefused && each.node.kind === 'request' && each.node.span.from === span.from && each.node.span.to === span.to,
  );
  const failure = { span, resolved, packet: exception, request };
  return literalEndsArgument(failure) ?? parameterOfSelf(failure) ?? baseCaseIsDropped(failure) ?? wrongResult(failure);
}
