// Spellings from 2016 that can be recognised only with the names in view. They run, with a warning.
import type { Source } from '../../../../core/core';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import type * as ast from '../../syntax/ast';
import { isStandard } from '../control';
import type { Definition } from '../definition';
import { isDottedClass } from '../dotted-classes';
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

/** Gathers the classes into one object, where the first of them stands. */
function gather(classes: readonly (ast.Method & { owner: ast.Name })[], source: Source): Fix | undefined {
  const [first, ...rest] = classes;
  const margin = ' '.repeat(source.lines.position(first.span.from).column - 1);
  const bodies = classes.map(
    ({ span, signature }) => `class ${textOf(source, { from: signature.span.from, to: span.to })}`,
  );
  const ownsItsLine = textOf(source, { from: first.span.from - margin.length, to: first.span.from }) === margin;
  // Indenting would change the text of a string that runs over several lines.
  if (!ownsItsLine || bodies.some((body) => /‹[^›]*\n/.test(body))) return undefined;
  const inside = bodies.map((body) => `${margin}    ${body.replace(/\n(?=.)/g, '\n    ')}`).join('\n');
  const insert = `def ${first.owner.text} is public = object {\n${inside}\n${margin}}`;
  const edits = [{ ...first.span, insert }, ...rest.map(({ span }) => ({ ...span, insert: '' }))];
  return { title: 'Put the class in an object', edits };
}

export function dottedClassWarnings(statements: readonly ast.Statement[], source: Source): Diagnostic[] {
  const dotted = statements.filter(isDottedClass);
  return dotted.map(({ owner, signature }) => {
    const fix = gather(
      dotted.filter((other) => other.owner.text === owner.text),
      source,
    );
    const message = `A class name with a dot is an older spelling. It declares an object \`${owner.text}\` that holds the class \`${signature.selector}\`.`;
    return warning('older-dotted-class', owner.span, message, { fixes: fix ? [fix] : [] });
  });
}
