// Mistakes in the designs that pragmas turn on, and their forms in a file that has not turned them on.
import { pointingAt } from '../../../../analysis/name-messages';
import { needsPragmaIn } from '../../../../parsing/pragmas';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, insertion } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { PragmaName } from '../../pragmas';
import type * as ast from '../../syntax/ast';
import { facts } from '../../syntax/facts';
import { ownersOf, sourceOf, type Context } from '../context';
import { lineage, type Entity, type Namespace, type Scope } from '../model';

/** `hint` says how Zimbu does the same job, and `fix` does it that way. */
const needsPragma = (
  { unit }: Context,
  span: Span,
  what: string,
  name: PragmaName,
  hint: string,
  fix?: Fix,
): Diagnostic => ({
  ...needsPragmaIn<PragmaName>('Zimbu')(unit.source.lines.text, span, what, name, fix),
  hint,
});

const IN_SHARED = 'Without it, what a class shares goes in a `SHARED` section inside the class.';

/** Removes the lines of `declaration`, and writes `items` in a new section at the end of the class. */
function movingIntoSection(declaration: Span, items: string, target: ast.Container, { unit }: Context): Fix {
  const { text } = unit.source.lines;
  const startOfLine = (offset: number): number => text.slice(0, offset).replace(/ *$/, '').length;
  const closer = target.span.to - 1;
  const step = ' '.repeat(facts.indentUnit);
  const margin = text.slice(startOfLine(closer), closer) + step;
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const lines = items
    .replace(/^ *[\r\n]+/, '')
    .trimEnd()
    .split(/\r\n?|\n/);
  const indent = lines[0].search(/\S|$/);
  // The spaces inside a string of several lines are part of its value.
  const shifted = items.includes(`''"`)
    ? lines
    : lines.map((line) => line && margin + step + line.replace(new RegExp(`^ {0,${indent}}`), ''));
  const section = [`${margin}SHARED`, ...shifted, `${margin}}`, ''].join(ending);
  const to = declaration.to + (/^ *(\r\n?|\n)/.exec(text.slice(declaration.to))?.[0].length ?? 0);
  return {
    title: `Move it into a \`SHARED\` section of \`${target.name.text}\``,
    edits: [{ from: startOfLine(declaration.from), to, insert: '' }, insertion(startOfLine(closer), section)],
  };
}

const mergingInto = (target: ast.Container, { span, header }: ast.Container, context: Context): Fix =>
  movingIntoSection(span, sourceOf(context, { from: header.to, to: span.to - 1 }), target, context);

/** `namesake` is the class beside it that has its name. */
export function needsNamespaces(
  node: ast.Container,
  namesake: ast.Container | undefined,
  context: Context,
): Diagnostic {
  const { span } = node.keyword;
  const hint = namesake ? IN_SHARED : 'Without it, a `MODULE` does the same job.';
  const fix = namesake ? mergingInto(namesake, node, context) : replacing('Write `MODULE`', span, 'MODULE');
  return needsPragma(context, span, '`NAMESPACE`', 'namespaces', hint, fix);
}

const ONE_NAME = 'One name for a class and a module';

export const needsClassModules = (module: ast.Container, namesake: ast.Container, context: Context): Diagnostic =>
  needsPragma(context, module.name.span, ONE_NAME, 'classModules', IN_SHARED, mergingInto(namesake, module, context));

/** For the name of a module, used for the class inside it that has the same name. `span` ends with the name. */
export function moduleForItsClass(module: Namespace, span: Span, context: Context): Diagnostic | undefined {
  const { name, fullName, kind, scope } = module;
  if (kind !== 'module' || scope.own(name)[0]?.declaration.kind !== 'class') return undefined;
  const hint = `Without it, \`${fullName}\` is only the module, and the class is \`${fullName}.${name}\`.`;
  return needsPragma(
    context,
    span,
    ONE_NAME,
    'classModules',
    hint,
    inserting(`Write \`${fullName}.${name}\``, span.to, `.${name}`),
  );
}

/** For `Class.name`, where the name is in a module that a pragma would join to the class, or has joined only to its parent. */
export function notSharedByClass(
  name: ast.Word,
  entity: Namespace,
  receiver: Span,
  context: Context,
): Diagnostic | undefined {
  if (name.text === 'NEW') return moduleForItsClass(entity, receiver, context);
  const { owner } = entity;
  if (
    entity.kind !== 'class' ||
    owner?.kind !== 'module' ||
    owner.name !== entity.name ||
    owner.scope.own(name.text).length === 0
  )
    return leftBehind(name, entity, receiver, context);
  const hint = `Without it, this \`${entity.name}\` is only the class. Inside the module, \`${name.text}\` needs no name before it.`;
  const fix = replacing(`Write \`${name.text}\` alone`, { from: receiver.from, to: name.span.from }, '');
  return needsPragma(context, name.span, ONE_NAME, 'classModules', hint, fix);
}

function leftBehind(
  { text, span }: ast.Word,
  child: Namespace,
  receiver: Span | undefined,
  context: Context,
): Diagnostic | undefined {
  const ancestors = child.role === 'class' ? lineage(child).slice(1) : [];
  const companion = ancestors.map((each) => each.companion).find((each) => each?.scope.own(text).length);
  if (!companion) return undefined;
  const { kind, fullName } = companion;
  const title = `Write \`${fullName}.${text}\``;
  const problem = error(
    'not-inherited',
    span,
    `\`${text}\` is in the ${kind} \`${fullName}\`, and \`${child.fullName}\` extends only the class of that name.`,
    `Extending a class leaves its ${kind} behind. What is in a \`SHARED\` section is inherited.`,
    receiver ? replacing(title, receiver, fullName) : inserting(title, span.from, `${fullName}.`),
  );
  return pointingAt(problem, companion.scope.own(text)[0].declaration, context.unit.source);
}

/** For a bare name in a child, which the companion of a parent has. */
export const bareNameLeftBehind = (name: ast.Word, context: Context): Diagnostic | undefined =>
  ownersOf(context)
    .map((each) => leftBehind(name, each, undefined, context))
    .find(Boolean);

export function sharedTwice(className: string, inCompanion: Entity, inClass: Entity, context: Context): Diagnostic {
  const { name, owner, place } = inCompanion;
  const problem = error(
    'declared-twice',
    place?.span as Span,
    `The class \`${className}\` and the ${owner?.kind} of its name both have \`${name}\`, so \`${className}.${name}\` could mean either.`,
    'Give one of the two another name.',
  );
  return pointingAt(problem, inClass, context.unit.source);
}

export function needsDottedShared(
  statement: ast.Statement,
  owner: ast.Word,
  name: ast.Word,
  target: ast.Container,
  context: Context,
): Diagnostic {
  const { span } = statement;
  const margin = / *$/.exec(sourceOf(context, { from: Math.max(0, span.from - 200), to: span.from }))?.[0] ?? '';
  const item =
    margin +
    sourceOf(context, { from: span.from, to: owner.span.from }) +
    sourceOf(context, { from: name.span.from, to: span.to });
  const what = `Declaring \`${owner.text}.${name.text}\` beside its class`;
  const dotted = { from: owner.span.from, to: name.span.to };
  return needsPragma(context, dotted, what, 'dottedShared', IN_SHARED, movingIntoSection(span, item, target, context));
}

export const noClassBeside = (owner: ast.Word, name: ast.Word, { owner: around }: Context): Diagnostic =>
  error(
    'misplaced',
    owner.span,
    around?.name === owner.text
      ? `\`${owner.text}.${name.text}\` is declared inside \`${owner.text}\`, where a name needs no \`${owner.text}.\` before it.`
      : `\`${owner.text}.${name.text}\` can be declared only beside a class \`${owner.text}\`, and there is none at this level.`,
    'What a class shares goes in its `SHARED` section, or under `#pragma dottedShared` just outside the class.',
  );

export function hidesOuterShared({ name, place }: Entity, outer: Scope, { unit }: Context): Diagnostic {
  const problem = error(
    'shadowed-name',
    place?.span as Span,
    `The outer class \`${outer.name}\` already shares \`${name}\`, and \`#pragma noSharedShadowing\` does not let a nested class hide it.`,
    `Give one of the two another name. Without the pragma both may have it, and the outer one is \`${outer.name}.${name}\`.`,
  );
  return pointingAt(problem, outer.own(name)[0].declaration, unit.source);
}
