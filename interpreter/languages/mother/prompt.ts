// An entry of a prompt is a script whose scope lies inside one of the program's.
import { read } from '../../core/build';
import type { Site } from '../../core/core';
import { forwardersTo } from '../../core/forwarding';
import { encloses } from '../../source/span';
import type { Environment, PromptProgram } from '../language';
import { diagnosticsOf } from './diagnostics';
import { lowerScript, type Earlier, type LoweredScript } from './lowering/program';
import type { Resolved, Scope, Surroundings } from './names/model';
import { resolve } from './names/resolve';
import { runtime } from './runtime';
import { textOf } from './runtime/protocol';
import { types } from './runtime/types';
import type * as ast from './syntax/ast';
import { parserWith, syntaxOf, type Parsed } from './syntax/parser';
import { childrenOf } from './syntax/walk';

const WITHOUT_VALUE = ['variables', 'assignment', 'method', 'class', 'import', 'loop', 'forIn', 'assert'];

function hasValue(node: ast.Node | undefined, { meanings }: Resolved): boolean {
  if (!node || WITHOUT_VALUE.includes(node.kind)) return false;
  const callee = node.kind === 'call' ? meanings.get(node.callee) : undefined;
  return !(callee && 'methods' in callee && callee.methods.every(({ result }) => result === types.void));
}

function isInJava(node: ast.Node, site: Site): boolean {
  for (
    let each: ast.Node | undefined = node;
    each;
    each = childrenOf(each).find(({ span }) => encloses(span, site.span))
  )
    if (each.kind === 'block' && each.form === 'java') return true;
  return false;
}

function surroundingsOf({ classes, methods, scopes, script }: Resolved, site: Site | undefined): Surroundings {
  if (!site) return { classes, methods, scope: script, hasObject: false };
  const chain = [...(site.scope as Scope).outwards()];
  const classAt = (scope: Scope): Surroundings['owner'] => classes.find((info) => info.scope === scope);
  const owner = chain.map(classAt).find(Boolean);
  const method = methods.find(({ node }) => chain.includes(scopes.get(node) as Scope));
  // Outside its methods, a class runs the values of its fields, and a constructor runs those that are not static.
  const hasObject = owner !== undefined && (method ? !method.isStatic : /\bnew /.test(site.routine));
  const scope = chain[0].upTo(site.span.to, (each) => each !== script && !classAt(each));
  return { classes, methods, scope, owner, hasObject };
}

function environmentAfter(
  before: Parsed,
  known: Resolved,
  { program, layout }: LoweredScript,
  previous: Earlier,
): Environment {
  const earlier: Earlier = { ...program, forwarders: forwardersTo(layout, previous.forwarders) };
  return async (file, text, site) => {
    const parsed = parserWith(before.table, site !== undefined && isInJava(before.tree, site)).parse(text);
    const around = surroundingsOf(known, site);
    const resolved = resolve(file, text, parsed.tree, around);
    const { owner, hasObject } = around;
    const receiver = owner && hasObject ? program.layouts.get(owner)?.scope.variables[0] : undefined;
    return {
      diagnostics: diagnosticsOf(parsed, resolved),
      syntax: () => syntaxOf(parsed),
      names: () => resolved.names,
      lower() {
        const lowered = lowerScript(resolved, parsed.tree, text, earlier, { owner, self: receiver && read(receiver) });
        return {
          imports: [],
          module: lowered.module,
          print: hasValue(parsed.tree.statements.at(-1), resolved) ? textOf : undefined,
          next: environmentAfter(parsed, resolved, lowered, earlier),
        };
      },
    };
  };
}

export function lowerForPrompt(parsed: Parsed, resolved: Resolved): PromptProgram {
  const lowered = lowerScript(resolved, parsed.tree, parsed.text, {});
  return {
    executable: { runtime, modules: [lowered.module] },
    environment: environmentAfter(parsed, resolved, lowered, {}),
  };
}
