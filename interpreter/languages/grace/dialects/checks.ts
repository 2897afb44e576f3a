import type { Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { descendants } from '../syntax/walk';
import { bracketedSequences } from './brackets';
import { wrongCase } from './case-conventions';
import type { Node } from './declarations';
import { missingTypes } from './missing-types';
import { poorPurpose } from './purpose-statements';

type Check = (module: ast.Module, text: string) => Diagnostic[];

const everywhere =
  (rule: (node: Node, text: string) => Diagnostic[]): Check =>
  (module, text) =>
    [module, ...descendants(module)].flatMap((node) => rule(node, text)).sort((a, b) => a.span.from - b.span.from);

/** The rules of the library's dialects, by dialect name. They need only the tree, so they run at every keystroke. */
export const dialectChecks: ReadonlyMap<string, Check> = new Map([
  ['requireTypes', everywhere((node) => missingTypes(node, 'requireTypes'))],
  [
    'beginningStudent',
    everywhere((node, text) => [
      ...bracketedSequences(node, text),
      ...(node.kind === 'variable' && node.keyword.text === 'def' ? [] : missingTypes(node, 'beginningStudent')),
      ...wrongCase(node),
      ...(node.kind === 'method' ? poorPurpose(node) : []),
    ]),
  ],
]);
