import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { nearest } from '../../../../source/nearest';
import { between } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { childrenOf } from '../../syntax/walk';
import { blockArity, type Control } from '../control';
import type { Occurrence } from '../declare';
import type { Definition } from '../definition';
import { lookUp, visibleSelectors } from '../lookup';
import type { Feature, Scope } from '../scope';
import { counted, declaredHere, didYouMean, error, lineOf, nounFor } from './phrases';

function makeItAVar({ statement }: Definition): Fix[] {
  if (statement?.kind !== 'variable' || !statement.operator) return [];
  const edits = [
    { ...statement.keyword.span, insert: 'var' },
    { ...statement.operator, insert: ':=' },
  ];
  return [{ title: 'Make it a var', edits }];
}

export function notAssignable({ name }: ast.Assignment, definition: Definition, scope: Scope): Diagnostic {
  const notes = declaredHere(definition, scope);
  if (definition.kind === 'def') {
    const { statement } = definition;
    const keyword = (statement?.kind === 'variable' && statement.spelling) || 'def';
    const message = `\`${name.text}\` was declared with \`${keyword}\`, so it cannot be given a new value.`;
    const fixes = notes.length > 0 ? makeItAVar(definition) : [];
    return error('assignment-to-def', name.span, message, { hint: 'Only a `var` can change.', notes, fixes });
  }
  const hint =
    definition.kind === 'parameter'
      ? `Copy it into a variable of your own, as in \`var ${name.text}' := ${name.text}\`, and change that.`
      : `Only a \`var\` can be assigned to, or a name for which there is a method \`${name.text}:=(_)\`.`;
  const noun = nounFor(definition);
  const message = `\`${name.text}\` is ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}, so it cannot be given a new value.`;
  return error('not-assignable', name.span, message, { hint, notes });
}

export function assignedUndeclared({ name }: ast.Assignment, scope: Scope): Diagnostic {
  const variables = visibleSelectors(scope).flatMap((selector) => /^(.+):=\(_\)$/.exec(selector)?.[1] ?? []);
  const near = nearest(name.text, variables);
  const declare = replacing('Declare it with var', name.span, `var ${name.text}`);
  return error('assignment-undeclared', name.span, `No variable called \`${name.text}\` has been declared here.`, {
    hint: didYouMean(near) ?? `A variable is introduced with \`var\`, as in \`var ${name.text} := …\`.`,
    fixes: near.length > 0 ? [replacing(`Change it to ${near[0]}`, name.span, near[0])] : [declare],
  });
}

export function ambiguous(node: ast.Request | ast.Assignment, feature: Feature, enclosing: Definition): Diagnostic {
  const { span } = node.kind === 'request' ? node.parts[0].name : node.name;
  const start = { from: span.from, to: span.from };
  const message = `\`${feature.selector}\` is ambiguous here: one is ${feature.origin}, and another is declared on line ${lineOf(enclosing)}.`;
  return error('ambiguous-name', span, message, {
    hint: enclosing.scope?.isObject
      ? 'Write `self.` before it for the first, or `outer.` for the second.'
      : `Write \`self.\` before it for the first, or give the ${nounFor(enclosing)} another name.`,
    notes: declaredHere(enclosing, enclosing.scope),
    fixes: [replacing('Request it of self', start, 'self.')],
  });
}

/** The one name that a block uses and nothing declares, which is most likely its missing parameter. */
function undeclaredName(block: ast.Block, around: Scope): string | undefined {
  const names = new Set<string>();
  const waiting: Occurrence[] = [{ node: block, scope: around }];
  for (const { node, scope } of waiting) {
    if (node.kind === 'request' && node.rule === 'name' && !lookUp(node.selector, scope)) names.add(node.selector);
    const inner = scope.module.scopes.get(node) ?? scope;
    for (const child of childrenOf(node)) waiting.push({ node: child, scope: inner });
  }
  return names.size === 1 ? [...names][0] : undefined;
}

function wrongArity(name: ast.Name, block: ast.Block, wanted: number, scope: Scope): Diagnostic {
  const { parameters, span, statements } = block;
  const [first] = statements;
  const startsWithName = first?.kind === 'request' && first.rule === 'name' && first.span.from <= span.from + 2;
  if (parameters.length === 0 && statements.length > 1 && startsWithName) {
    return error('block-parameters', first.span, `An arrow must follow the block's parameter \`${first.selector}\`.`, {
      hint: `Write it as \`{ ${first.selector} -> … }\`.`,
      fixes: [replacing('Add the arrow', first.span, `${first.selector} ->`)],
    });
  }
  const opening = { from: span.from, to: span.from + 1 };
  const used = undeclaredName(block, scope);
  const examples: Record<string, string> = {
    do: used ?? (lookUp('each', scope) ? '_' : 'each'),
    case: 'n:Number',
    catch: `${used ?? (lookUp('e', scope) ? '_' : 'e')}:Exception`,
  };
  const example = examples[name.text];
  const message = `The block after \`${name.text}\` must have ${counted(wanted, 'parameter')}, but this one has ${counted(parameters.length, 'parameter')}.`;
  return error(
    'block-parameters',
    parameters.length > 0 ? between(parameters[0].span, parameters[parameters.length - 1].span) : opening,
    message,
    {
      hint:
        wanted === 1
          ? `Write it as \`{ ${example} -> … }\`.`
          : 'Nothing is passed to it, so leave out the names and the arrow.',
      fixes:
        parameters.length === 0 && name.text !== 'case'
          ? [replacing('Add a parameter', opening, `{ ${example} ->`)]
          : [],
    },
  );
}

/** Finds a block in a control structure that has the wrong number of parameters. */
export function misdeclaredBlock({ parts }: ast.Request, control: Control, scope: Scope): Diagnostic | undefined {
  for (const [index, part] of parts.entries()) {
    const wanted = blockArity(control, part.name.text, index);
    const [argument] = part.arguments;
    if (wanted === undefined || !argument) continue;
    if (argument.kind === 'block' && argument.parameters.length !== wanted)
      return wrongArity(part.name, argument, wanted, scope);
  }
  return undefined;
}
