// Where a check's code relies on the student's own `==` or `asString`, which can be written to agree with anything.
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import { fieldOf, type CheckOf } from '../exercise/check';
import type { Exercise } from '../exercise/exercise';
import type { Project } from '../../interpreter/project/project';
import { abridged } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';

const SAME = /^(==|assert\(_\)shouldBe\(_\)|\.(equals|Equal))$/;
const DIFFERENT = /^(!=|≠|assert\(_\)shouldntBe\(_\))$/;
const SEARCH = /^(in|\.(contains(Value)?|indexOf|has|find)(\(_\))?)$/;
const AS_TEXT = /^\.(asString|asDebugString|toString|ToString)$/;
const DECLARES_TEXT = /(method asString|\w toString *\(|FUNC \$ToString)/;

/** Code under one of these runs, or passes, when its comparison is false. */
const NEGATION = /^(!|\.not|deny\(.*|if|IF|ELSEIF)$/;

const LITERAL = /^(number|int|float|char|character|string|boolean|constant|null)$/i;
const LITERAL_CONTAINER = /^(sequence|list|map|dict|entry)$/;

/** Whether the check itself makes the value, so that no method of the student's can be asked about it. */
function isPlain({ kind, label, children }: SyntaxNode): boolean {
  if (LITERAL.test(kind)) return true;
  if (LITERAL_CONTAINER.test(kind) || /^(list|set|sequence|dictionary)\(_\)$|^(::|\.\.|@)$/.test(label))
    return children.every(isPlain);
  return /^[-+*/%]$/.test(label) && children.some(isPlain);
}

const isValue = ({ kind, label }: SyntaxNode): boolean =>
  label !== 'super' && !(kind === 'name' && /^\p{Lu}/u.test(label));

interface Comparison {
  readonly node: SyntaxNode;
  readonly label: string;
  readonly operands: readonly SyntaxNode[];
  /** The labels of the nodes around it, as far as its statement. */
  readonly around: readonly string[];
}

function comparisonsIn(tree: SyntaxNode): Comparison[] {
  const visits = inPreOrder(tree);
  function labelsAround(index: number): string[] {
    const labels: string[] = [];
    for (
      let { node, parent } = visits[index];
      !node.statement && parent !== undefined;
      { node, parent } = visits[parent]
    )
      labels.push(visits[parent].node.label);
    return labels;
  }
  return visits.flatMap(({ node }, index) => {
    // In `a.equals(b)`, the call's first child is the member `.equals`, whose own child is `a`.
    const [first, ...rest] = node.children;
    const isMethodCall = node.kind === 'call' && first?.kind === 'member';
    const label = isMethodCall ? first.label : node.label;
    const operands = isMethodCall ? [...first.children, ...rest] : node.children;
    const compares = operands.length >= 2 && [SAME, DIFFERENT, SEARCH].some((pattern) => pattern.test(label));
    return compares ? [{ node, label, operands, around: labelsAround(index) }] : [];
  });
}

const ORDER = /^([<>]=?|[≤≥])$/;

/** What a condition compares, leaving out what is written in it and so needs no telling. */
export function comparedIn(condition: SyntaxNode): SyntaxNode[] {
  const ordered = inPreOrder(condition).flatMap(({ node }) => (ORDER.test(node.label) ? node.children : []));
  const operands = [...comparisonsIn(condition).flatMap((comparison) => comparison.operands), ...ordered];
  return operands.filter((each) => isValue(each) && !isPlain(each)).sort((a, b) => a.span.from - b.span.from);
}

/** Whether a program could have an `==` or an `equals` of its own. */
export const mayDefineEquality = ({ files }: Project): boolean =>
  files.some(({ text }) => /(==|≠|!=)\s*[(/]|equals/.test(text));

/** The code with every compared value passed through the method `guard`, which returns what it is given. */
export function withGuardedOperands(code: string, tree: SyntaxNode, guard: string): string {
  const operands = comparisonsIn(tree).flatMap(({ operands }) =>
    operands.filter((each) => isValue(each) && !isPlain(each)),
  );
  const insertions = operands.flatMap(({ span }) => [
    { at: span.from, text: `(${guard}(` },
    { at: span.to, text: '))' },
  ]);
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), code);
}

/** A comparison of two objects that the student may have made, unless the check also requires two objects to differ. */
function oneSidedComparison(comparisons: readonly Comparison[], expectsFalse: boolean): SyntaxNode | undefined {
  const ofObjects = comparisons.filter(({ operands }) => !operands.some(isPlain));
  const passesIfEqual = ({ label, around }: Comparison): boolean => {
    const negations = [DIFFERENT.test(label), expectsFalse, ...around.map((each) => NEGATION.test(each))];
    return negations.filter(Boolean).length % 2 === 0;
  };
  return ofObjects.every(passesIfEqual) ? ofObjects.at(0)?.node : undefined;
}

/** A value that is turned into text before it is compared. The text of a failure's message does not count. */
function comparedAsText(comparisons: readonly Comparison[], answer: readonly SyntaxNode[]): SyntaxNode | undefined {
  const isText = (node: SyntaxNode): boolean => AS_TEXT.test(node.label) || node.kind === 'string with values';
  const compared = [...answer, ...comparisons.flatMap(({ operands }) => operands)];
  const isJoinedText = ({ label, children }: SyntaxNode): boolean =>
    /^(\+\+?|\.\.)$/.test(label) && children[0]?.kind === 'string' && !children.every(isPlain);
  return compared.flatMap(inPreOrder).find(({ node }) => isText(node) || isJoinedText(node))?.node;
}

/** Why a wrong program could pass the check, for its author. Text between backticks is code. */
export async function weakComparisonIn(
  check: CheckOf<'value'> | CheckOf<'tests'>,
  { language, starter, solution }: Exercise,
): Promise<string | undefined> {
  const code = check.kind === 'value' ? check.expression : check.code;
  const { parse, probes } = await loadLanguage(language);
  const text = probes?.asProgram?.(code, check.kind) ?? code;
  const { tree } = parse(text);
  const quoted = ({ span }: SyntaxNode): string =>
    `\`${abridged(text.slice(span.from, span.to).replace(/\s+/g, ' '))}\``;
  const comparisons = comparisonsIn(tree);

  const comparison = oneSidedComparison(comparisons, /^false$/i.test(fieldOf(check, 'expected').trim()));
  if (comparison)
    return `If ${quoted(comparison)} compares a student’s own objects, one that calls itself equal to all others of its class passes. Compare with a plain value, or also check that unlike objects differ.`;
  const asText = comparedAsText(comparisons, check.kind === 'value' ? [tree] : []);
  const textIsTheExercise = [...starter, ...solution].some((file) => DECLARES_TEXT.test(file.text));
  if (asText && !textIsTheExercise)
    return `${quoted(asText)} goes by how a value describes itself, so an object that only imitates the expected text passes. Check the value itself instead.`;
}
