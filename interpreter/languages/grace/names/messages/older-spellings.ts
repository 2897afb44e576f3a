// Spellings from 2016 that can be recognised only with the names in view. They run, with a warning.
import type { Source } from '../../../../core/core';
import { applyFix, replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import type { Rules } from '../../pragmas';
import type * as ast from '../../syntax/ast';
import { isStandard } from '../control';
import type { Definition } from '../definition';
import { constructorsOf, familiesIn, type DottedClass } from '../dotted-classes';
import type { ModuleContext } from '../scope';
import { uniformDefault } from '../visibility';
import { textOf, warning } from './phrases';

export function blockType(
  { selector, span, parts, typeArguments }: ast.Request,
  definition: Definition,
): Diagnostic | undefined {
  const arity = /^Block([0-3]?)$/.exec(selector)?.[1];
  if (arity === undefined || !isStandard(definition)) return undefined;
  const today = `${typeArguments.length > 0 ? 'Function' : 'Procedure'}${arity || 0}`;
  return warning(
    'older-block-type',
    span,
    `\`${selector}\` is an older name for a block's type. Today it is \`${today}\`.`,
    {
      fixes: [replacing(`Change it to ${today}`, parts[0].name.span, today)],
    },
  );
}

export function withSeveral({ parts: [{ name, argumentsSpan }] }: ast.Request): Diagnostic {
  const { from, to } = argumentsSpan ?? name.span;
  const edits = [
    { from: name.span.from, to: from + 1, insert: 'withAll [' },
    { from: to - 1, to, insert: ']' },
  ];
  const message = '`with` and several arguments is an older spelling. Today it is `withAll [a, b]`.';
  return warning('older-with', name.span, message, { fixes: [{ title: 'Change it to withAll', edits }] });
}

/** A method of the program's own may well be spelt this way. */
export function subString({ selector, parts: [{ name }] }: ast.Request, module: ModuleContext): Diagnostic | undefined {
  const scopes = [module, ...[...module.imports.values()].map((each) => each.module)].flatMap((each) => [
    ...each.scopes.values(),
  ]);
  if (scopes.some((scope) => scope.definitions.has(selector))) return undefined;
  return warning('older-substring', name.span, '`subStringFrom` is an older spelling. Today it is `substringFrom`.', {
    fixes: [replacing('Change it to substringFrom', name.span, 'substringFrom')],
  });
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

/** Gathers the classes into one object, where the first of them stands. */
function gather(classes: readonly DottedClass[], source: Source): Fix | undefined {
  const [first, ...rest] = classes;
  const margin = ' '.repeat(source.lines.position(first.span.from).column - 1);
  const members = classes.flatMap((each) => membersFor(each, source));
  const ownsItsLine = textOf(source, { from: first.span.from - margin.length, to: first.span.from }) === margin;
  // Indenting would change the text of a string that runs over several lines.
  if (!ownsItsLine || members.some((member) => /‹[^›]*\n/.test(member))) return undefined;
  const inside = members.map((member) => `${margin}    ${member}`).join('\n');
  const insert = `def ${first.owner.text} is public = object {\n${inside}\n${margin}}`;
  const edits = [{ ...first.span, insert }, ...rest.map(({ span }) => ({ ...span, insert: '' }))];
  return { title: 'Put the class in an object', edits };
}

/** A file that chooses an encoding of dotted classes means to have them. */
export function dottedClassWarnings(statements: readonly ast.Statement[], source: Source, rules: Rules): Diagnostic[] {
  if (rules.has('classesAsMethods')) return [];
  return familiesIn(statements).flatMap((family) => {
    // Under a uniform default, the rewritten classes would be hidden.
    const fix = uniformDefault(rules) ? undefined : gather(family, source);
    return family.map(({ owner, signature }) => {
      const message = `A class name with a dot is an older spelling. It declares an object \`${owner.text}\` that holds the class \`${signature.selector}\`.`;
      return warning('older-dotted-class', owner.span, message, { fixes: fix ? [fix] : [] });
    });
  });
}
