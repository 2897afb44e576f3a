// What completion writes for a name.
import { commaSeparated, declaredHoles } from '../../../analysis/names';
import type { Template } from '../../../analysis/views';
import { partsOf } from '../selectors';
import { blockParametersOf } from './block-parameters';
import type { Definition } from './definition';

function blockTemplate(parameters: readonly string[], body: string): Template {
  const header = declaredHoles(parameters);
  return ['{ ', ...header, ...(header.length > 0 ? [' -> '] : []), { hole: body }, ' }'];
}

/** A template for each argument, in the order of the parameters. */
function argumentTemplates(definition: Definition): Template[] {
  return partsOf(definition.selector).flatMap(({ arity }, part) =>
    Array.from({ length: arity }, (_, position) => {
      const name = definition.header?.parts[part]?.parameters[position]?.name?.text ?? '_';
      const hole = name === '_' ? 'value' : name;
      const parameters = blockParametersOf(definition, part, position);
      return parameters ? blockTemplate(parameters, hole) : [{ hole }];
    }),
  );
}

/** `selector` differs from the definition's own for an alias. */
export function templateFor(definition: Definition, selector: string): Template {
  if (selector.endsWith(':=(_)')) return [`${selector.slice(0, -':=(_)'.length)} := `, { hole: 'value' }];
  // An operator has no implicit receiver.
  const prefix = /^prefix([^\p{L}\p{N}_'(].*)/u.exec(selector);
  if (prefix) return [`${prefix[1]} self`];
  const parts = partsOf(selector);
  if (!/^[\p{L}_]/u.test(selector)) return [`self ${parts[0].name} `, { hole: 'other' }];

  const waiting = argumentTemplates(definition);
  return parts.flatMap(({ name, arity }, index) => {
    const word = index > 0 ? ` ${name}` : name;
    if (arity === 0) return [word];
    const args = commaSeparated(waiting.splice(0, arity));
    const isLoneBlock = arity === 1 && args[0] === '{ ';
    return isLoneBlock ? [`${word} `, ...args] : [`${word} (`, ...args, ')'];
  });
}
