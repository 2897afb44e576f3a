// Finds where a control structure or a library method is given a value in place of a block.
import { isError, type Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { libraryBlockParts, type BlockParts } from './block-parameters';
import { blockArity, type Control } from './control';
import { elseifWithoutBraces, needsBlock } from './messages/needs-block';
import { NonBlocks } from './non-blocks';
import type { Resolved } from './resolve';
import type { Scope } from './scope';

const controlBlockParts = ({ parts }: ast.Request, control: Control): BlockParts =>
  parts.map(({ name }, index) => {
    const arity = name.text === 'elseif' ? 0 : blockArity(control, name.text, index);
    return arity === undefined ? undefined : Array.from({ length: arity }, () => '_');
  });

const isLiteralOrOperation = (node: ast.Expression): boolean =>
  node.kind === 'group'
    ? isLiteralOrOperation(node.inner)
    : node.kind === 'request'
      ? node.form !== 'named'
      : ['boolean', 'number', 'string', 'interpolation', 'sequence'].includes(node.kind);

export function checkBlockArguments(resolved: Resolved): Diagnostic[] {
  const { source } = resolved.scope.module;
  const nonBlocks = new NonBlocks(resolved);

  /** A method of the program's own may have the same name as a library's, and take anything. */
  function meansLibraryMethod(node: ast.Request): boolean {
    const found = resolved.meanings.get(node)?.found?.definition;
    const candidates = found ? [found] : nonBlocks.featuresCalled(node.selector);
    return (found ?? node.receiver) !== undefined && candidates.every(({ scope }) => scope?.module.source.library);
  }

  function check(node: ast.Request, scope: Scope): Diagnostic[] {
    const control = resolved.meanings.get(node)?.control;
    const blocks = control ? controlBlockParts(node, control) : libraryBlockParts.get(node.selector);
    if (!blocks) return [];
    const found = node.parts.flatMap((part, index) => {
      const parameters = blocks[index];
      const [argument] = part.arguments;
      if (!parameters || !argument || !nonBlocks.includes(argument, scope)) return [];
      if (!control && !meansLibraryMethod(node)) return [];
      if (part.name.text === 'elseif') return [elseifWithoutBraces(part, source)];
      // Anything else may stand in a branch that is never taken, in a program that runs.
      const severity = control && isLiteralOrOperation(argument) ? 'error' : 'warning';
      return [needsBlock(part, parameters.length, severity, source)];
    });
    const firstError = found.find(isError);
    return firstError ? [firstError] : found;
  }

  return resolved.occurrences.flatMap(({ node, scope }) => (node.kind === 'request' ? check(node, scope) : []));
}
