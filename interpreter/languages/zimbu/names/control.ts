import { between } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { exceptions, isException } from './built-in';
import { refuse, report, type Context } from './context';
import { checkAs, commonClass } from './conversions';
import { checkValue, meaningOf, valueOf } from './expressions';
import {
  badSwitchSubject,
  bareTry,
  caseNotConstant,
  caseNotString,
  caseRepeated,
  dotsAsRange,
  notAnException,
  notIterable,
  wrongLoopVariables,
} from './messages/statements';
import { declareTyped } from './methods';
import type { ClassEntity } from './model';
import { blockIn, checkBlock, openBlock } from './statements';
import type { Block, Case, Catch, Code, Exit, Statement } from './typed-tree';
import { BOOL, INT, UNKNOWN, type Type } from './types';
import { resolveClass } from './written-types';

const checkCondition = (node: ast.Expression, context: Context): Code => checkAs(node, BOOL, 'condition', context);

export function checkIf({ span, clauses }: ast.If, context: Context): Statement {
  const arms: { test: Code; body: Block }[] = [];
  let otherwise: Block | undefined;
  for (const { keyword, value, body } of clauses) {
    const inside = openBlock(
      { ...body, reach: { ...body.reach, from: (value ?? keyword).span.to } },
      keyword.text,
      context,
    );
    if (value) arms.push({ test: checkCondition(value, context), body: blockIn(body.statements, inside) });
    else otherwise = blockIn(body.statements, inside);
  }
  return { kind: 'if', span, arms, otherwise };
}

/** An exit's name is shown at the step that takes it. */
const loopExits = (): { end: Exit; next: Exit } => ({
  end: { name: '`BREAK` leaves the loop', used: false },
  next: { name: '`CONTINUE` skips the rest of this round', used: false },
});

export function checkLoop({ kind, span, test, body }: ast.Loop, context: Context): Statement {
  const exits = loopExits();
  const inside = { ...openBlock(body, kind.toUpperCase(), context), ...exits };
  const before = kind === 'while' && checkCondition(test, context);
  const block = blockIn(body.statements, inside);
  return { kind, span, body: block, test: before || checkCondition(test, inside), ...exits };
}

/** What a FOR goes over. The name of an enum stands for the list of its values. */
function checkSource(node: ast.Expression, context: Context): Code {
  const meaning = meaningOf(node, context);
  if (meaning.kind === 'namespace' && meaning.entity.role === 'enum') {
    const item: Type = { kind: 'enum', entity: meaning.entity };
    return {
      kind: 'collection',
      span: node.span,
      type: { kind: 'list', item },
      items: meaning.entity.values.map((value) => ({ kind: 'constant', span: node.span, type: item, value })),
    };
  }
  const source = valueOf(meaning, context);
  const joinsTwoInts =
    source.kind === 'binary' &&
    [source.left, source.right].every((side) => side.kind === 'text' && side.left.type === INT);
  if (node.kind === 'binary' && joinsTwoInts) {
    return refuse(context, dotsAsRange(node));
  }
  if (/^(list|dict|string|unknown)$/.test(source.type.kind)) return source;
  return report(context, notIterable(node, source)) ?? source;
}

const keyOf = (type: Type): Type => (type.kind === 'dict' ? type.key : type === UNKNOWN ? type : INT);

const itemOf = ({ type }: Code): Type => (type.kind === 'string' ? INT : 'item' in type ? type.item : UNKNOWN);

export function checkFor({ span, names, sources, range, header, body }: ast.For, context: Context): Statement {
  const exits = loopExits();
  const inside = { ...openBlock(body, 'FOR', context), ...exits };
  const hasKey = !range && sources.length === 1 && names.length === 2;
  const namesFit = range ? names.length <= 1 && sources.length <= 1 : names.length === sources.length || hasKey;
  if (!namesFit) {
    report(context, wrongLoopVariables(names));
  }
  if (range) {
    const [from, to, step] = [sources[0], range.end, range.step].map(
      (each) => each && checkAs(each, INT, 'range', context),
    );
    const [variable] = names.map((name) => declareTyped(name, INT, 'local', inside));
    return {
      kind: 'range',
      span,
      header,
      variable,
      from: from as Code,
      to: to as Code,
      step,
      inclusive: range.keyword.text === 'TO',
      body: blockIn(body.statements, inside),
      ...exits,
    };
  }
  const checked = sources.map((each) => checkSource(each, context));
  const [{ type }] = checked;
  const types = [...(hasKey ? [keyOf(type)] : []), ...checked.map(itemOf)];
  const variables = names.map((name, index) => declareTyped(name, types[index] ?? UNKNOWN, 'local', inside));
  return {
    kind: 'each',
    span,
    header,
    key: hasKey ? variables.shift() : undefined,
    variables,
    sources: checked,
    body: blockIn(body.statements, inside),
    ...exits,
  };
}

/** In a CASE, the value of an enum needs no name before it. */
function checkLabel(node: ast.Expression, type: Type, earlier: readonly Code[], context: Context): Code {
  const [entry] = node.kind === 'name' && type.kind === 'enum' ? type.entity.scope.own(node.text) : [];
  if (entry) context.unit.names.refer('member', entry.name, node.span, { entry });
  const label: Code =
    entry?.declaration.role === 'constant'
      ? { kind: 'constant', span: node.span, type, value: entry.declaration.value }
      : checkAs(node, type, 'case', context);
  if (label.type === UNKNOWN || type === UNKNOWN) return label;
  if (label.kind === 'text') return report(context, caseNotString(node, label.left)) ?? label;
  if (label.kind !== 'constant') return report(context, caseNotConstant(node)) ?? label;
  const duplicate = earlier.find((each) => each.kind === 'constant' && each.value === label.value);
  if (duplicate) report(context, caseRepeated(node, duplicate, context));
  return label;
}

export function checkSwitch({ span, subject: node, clauses }: ast.Switch, context: Context): Statement {
  const subject = checkValue(node, context);
  const isAllowed = /^(int|string|enum|type|unknown)$/.test(subject.type.kind);
  if (!isAllowed) report(context, badSwitchSubject(node, subject));
  const end: Exit = { name: '`BREAK` leaves the `SWITCH`, but not a loop around it', used: false };
  const labels: Code[] = [];
  const cases: Case[] = [];
  let waiting = 0;
  clauses.forEach(({ keyword, value, body }, index) => {
    if (value) labels.push(checkLabel(value, isAllowed ? subject.type : UNKNOWN, labels, context));
    const isLast = index === clauses.length - 1;
    if (body.statements.length === 0 && !isLast) return;
    const last = body.statements.at(-1);
    const proceeds = !isLast && last?.kind === 'jump' && last.keyword.text === 'PROCEED';
    const block = blockIn(proceeds ? body.statements.slice(0, -1) : body.statements, {
      ...openBlock(body, keyword.text, context),
      end,
    });
    cases.push({ span: keyword.span, values: labels.slice(waiting), isDefault: !value, body: block, proceeds });
    waiting = labels.length;
  });
  return { kind: 'switch', span, subject, cases, end };
}

function checkCatch({ keyword, types, name, body }: ast.Clause, context: Context): Catch {
  const classes = types.flatMap((written): ClassEntity[] => {
    const entity = resolveClass(written, 'catch', context)?.entity;
    if (!entity || isException(entity)) return entity ? [entity] : [];
    return report(context, notAnException(written, entity)) ?? [];
  });
  const type: Type =
    classes.length === types.length
      ? { kind: 'object', entity: classes.reduce((a, b) => commonClass(a, b) ?? exceptions.Exception) }
      : UNKNOWN;
  const inside = openBlock(body, 'CATCH', context);
  const variable = declareTyped(name ?? keyword, type, 'local', inside);
  return {
    span: between(keyword.span, (name ?? keyword).span),
    classes,
    variable,
    body: blockIn(body.statements, inside),
  };
}

export function checkTry({ span, clauses: [first, ...rest] }: ast.Try, context: Context): Statement {
  const body = checkBlock(first.body, 'TRY', context);
  const catches: Catch[] = [];
  const blocks = new Map<string, Block>();
  for (const clause of rest) {
    const { text } = clause.keyword;
    if (text === 'CATCH') catches.push(checkCatch(clause, context));
    else blocks.set(text, checkBlock(clause.body, text, text === 'ELSE' ? { ...context, scope: body.scope } : context));
  }
  if (rest.length === 0) report(context, bareTry(first));
  return { kind: 'try', span, body, catches, otherwise: blocks.get('ELSE'), cleanup: blocks.get('FINALLY') };
}
