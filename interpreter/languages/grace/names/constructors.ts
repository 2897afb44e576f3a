// The rules on secondary constructors.
import type { Diagnostic } from '../../../source/diagnostic';
import type { Rules } from '../pragmas';
import { joinedName } from '../selectors';
import type * as ast from '../syntax/ast';
import { childrenOf } from '../syntax/walk';
import { familyOf } from './control';
import { constructorsOf, isConstructor, isDottedClass, type DottedClass } from './dotted-classes';
import { misplacedConstructor, skipsPrimary } from './messages/variants';

function requestsPrimary(
  { receiver, selector }: ast.Request,
  { owner, signature }: DottedClass,
  rules: Rules,
): boolean {
  if (rules.has('classesAsMethods') && selector === joinedName(owner.text, signature.selector))
    return !receiver || receiver.kind === 'self';
  if (selector !== signature.selector) return false;
  if (receiver?.kind === 'self') return !rules.has('classesAsMethods');
  return !receiver || (receiver.kind === 'request' && !receiver.receiver && receiver.selector === owner.text);
}

/** Whether its value is that of the primary constructor, whichever way an `if` goes. */
function endsWell(node: ast.Statement | undefined, primary: DottedClass, rules: Rules): boolean {
  if (node?.kind === 'group') return endsWell(node.inner, primary, rules);
  if (node?.kind === 'return') return endsWell(node.value, primary, rules);
  if (node?.kind !== 'request') return node?.kind === 'error';
  if (node.receiver || familyOf(node.selector)?.control !== 'if') return requestsPrimary(node, primary, rules);
  const branches = node.parts.filter(({ name }) => name.text === 'then' || name.text === 'else');
  return (
    node.selector.endsWith('else(_)') &&
    branches.every(({ arguments: [arm] }) => arm.kind === 'block' && endsWell(arm.statements.at(-1), primary, rules))
  );
}

/** The `return` statements that leave this method, and not one declared inside it. */
function returnsIn(method: ast.Method): ast.Statement[] {
  const found = [...(method.body?.statements ?? [])];
  for (const node of found) if (node.kind !== 'method') for (const child of childrenOf(node)) found.push(child);
  return found.filter(({ kind }) => kind === 'return');
}

/** Looks at statements as they were written. Those of a dotted class have had their constructors taken out. */
export function checkConstructors(statements: readonly ast.Statement[], rules: Rules): Diagnostic[] {
  return statements.flatMap((statement) => {
    if (isConstructor(statement)) return misplacedConstructor(statement);
    if (!isDottedClass(statement)) return [];
    return constructorsOf(statement).flatMap((secondary) => {
      const endings = [secondary.body?.statements.at(-1), ...returnsIn(secondary)];
      const wrong = endings.findIndex((ending) => !endsWell(ending, statement, rules));
      return wrong < 0 ? [] : skipsPrimary(secondary, endings[wrong], statement);
    });
  });
}
