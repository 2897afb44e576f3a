// Spellings from 2016 that can be recognised only with the names in view. They run, with a warning.
import type { Source } from '../../../../core/core';
import { applyFix, replacing, type Diagnostic, type Edit, type Fix } from '../../../../source/diagnostic';
import { warning } from '../../../../source/messages';
import type { Rules } from '../../pragmas';
import type * as ast from '../../syntax/ast';
import { childrenOf } from '../../syntax/walk';
import { isStandard } from '../control';
import { uniformDefault } from '../definition';
import { constructorsOf, familiesIn, type DottedClass } from '../dotted-classes';
import { lookUp } from '../lookup';
import type { ModuleContext, Scope } from '../scope';
import { textOf } from './phrases';

/** `Block` fits a block with any number of parameters, so it has a fix only if `appliedWith` says how many are meant. */
export function blockType(
  { selector, span, parts, typeArguments }: ast.Request,
  scope: Scope,
  appliedWith: number | undefined,
): Diagnostic {
  const arity = selector === 'Block' ? appliedWith : selector.at(-1);
  const older = `\`${selector}\` is an older name for a block's type.`;
  const today = `${typeArguments.length > 0 ? 'Function' : 'Procedure'}${arity}`;
  const found = lookUp(today, scope);
  if (!found || !isStandard(found.definition)) {
    const hint = "Today's types say how many parameters the block has: `Procedure0`, `Procedure1` and so on.";
    return warning('older-block-type', span, older, hint);
  }
  return warning(
    'older-block-type',
    span,
    `${older} Today it is \`${today}\`.`,
    undefined,
    replacing(`Change it to \`${today}\``, parts[0].name.span, today),
  );
}

export function withSeveral({ parts: [{ name, argumentsSpan }] }: ast.Request): Diagnostic {
  const { from, to } = argumentsSpan ?? name.span;
  const edits = [
    { from: name.span.from, to: from + 1, insert: 'withAll [' },
    { from: to - 1, to, insert: ']' },
  ];
  const message = '`with` and several arguments is an older spelling. Today it is `withAll [a, b]`.';
  return warning('older-with', name.span, message, undefined, { title: 'Change it to `withAll`', edits });
}

/** A method of the program's own may well be spelt this way. */
export function subString({ selector, parts: [{ name }] }: ast.Request, module: ModuleContext): Diagnostic | undefined {
  const scopes = [module, ...[...module.imports.values()].map((each) => each.module)].flatMap((each) => [
    ...each.scopes.values(),
  ]);
  if (scopes.some((scope) => scope.definitions.has(selector))) return undefined;
  return warning(
    'older-substring',
    name.span,
    '`subStringFrom` is an older spelling. Today it is `substringFrom`.',
    undefined,
    replacing('Change it to `substringFrom`', name.span, 'substringFrom'),
  );
}

/** A class's text without its name before the dot, and then each of its secondary constructors as a method. */
function membersFor(primary: DottedClass, source: Source): string[] {
  const { text } = source.lines;
  const secondaries = constructorsOf(primary);
  const edits = secondaries.map(({ span: { from, to } }) => ({
    from: text.slice(0, from).trimEnd().length,
    to,
    insert: '',
  }));
  const without = applyFix(text.slice(0, primary.span.to), { title: '', edits }).slice(primary.signature.span.from);
  return [
    `${primary.once ? 'once ' : ''}class ${without.replace(/\n(?=.)/g, '\n    ')}`,
    ...secondaries.map(({ span, signature }) => `method ${text.slice(signature.span.from, span.to)}`),
  ];
}

function mentions(statement: ast.Statement, name: string): boolean {
  const waiting = [statement];
  for (const node of waiting) {
    if (node.kind === 'request' && node.selector === name) return true;
    for (const child of childrenOf(node)) waiting.push(child);
  }
  return false;
}

/** A dotted class can be requested above its declaration, but a `def` has to come before any code that may need it. */
function placeFor(classes: readonly DottedClass[], statements: readonly ast.Statement[]): ast.Statement {
  const [first] = classes;
  const isEarlier = ({ span }: ast.Statement): boolean => span.from < first.span.from;
  const others = statements.filter((each) => !classes.some((member) => member === each));
  const mayRunEarlier = others.filter((each) => isEarlier(each) || each.kind === 'method');
  if (!mayRunEarlier.some((each) => mentions(each, first.owner.text))) return first;
  return others.find((each) => isEarlier(each) && !['method', 'type', 'import', 'reuse'].includes(each.kind)) ?? first;
}

/** Gathers the classes into one object. */
function gather(
  classes: readonly DottedClass[],
  statements: readonly ast.Statement[],
  source: Source,
): Fix | undefined {
  const [first, ...rest] = classes;
  const place = placeFor(classes, statements);
  const { from } = place.span;
  const margin = ' '.repeat(source.lines.position(from).column - 1);
  const members = classes.flatMap((each) => membersFor(each, source));
  const ownsItsLine = textOf(source, { from: from - margin.length, to: from }) === margin;
  // Indenting would change the text of a string that runs over several lines.
  if (!ownsItsLine || members.some((member) => /‹[^›]*\n/.test(member))) return undefined;
  const inside = members.map((member) => `${margin}    ${member}`).join('\n');
  const insert = `def ${first.owner.text} is public = object {\n${inside}\n${margin}}`;
  const removal = ({ span }: DottedClass): Edit => ({ ...span, insert: '' });
  const edits =
    place === first
      ? [{ ...first.span, insert }, ...rest.map(removal)]
      : [{ from, to: from, insert: `${insert}\n${margin}` }, ...classes.map(removal)];
  return { title: 'Put the class in an object', edits };
}

/** A file that chooses an encoding of dotted classes means to have them. */
export function dottedClassWarnings(statements: readonly ast.Statement[], source: Source, rules: Rules): Diagnostic[] {
  if (rules.has('classesAsMethods')) return [];
  return familiesIn(statements).flatMap((family) => {
    // Under a uniform default, the rewritten classes would be hidden, and the rewriting keeps only annotations.
    const hasPrefix = family.some((each) => [each, ...constructorsOf(each)].some(({ prefix }) => prefix));
    const fix = uniformDefault(rules) || hasPrefix ? undefined : gather(family, statements, source);
    return family.map(({ owner, signature }) => {
      const message = `A class name with a dot is an older spelling. It declares an object \`${owner.text}\` that holds the class \`${signature.selector}\`.`;
      return warning('older-dotted-class', owner.span, message, undefined, fix);
    });
  });
}
