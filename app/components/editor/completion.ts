import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  currentCompletions,
  selectedCompletionIndex,
  snippet,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type Command } from '@codemirror/view';
import type { CompletionView, TokenStyle } from '../../../interpreter';
import { withDirectionMarks } from '../bidi';
import { tokenAt } from './tokens';
import { aboutTopic } from './help-link';
import { element, proseElement } from './prose-element';

const WORD = /[\p{L}_$][\p{L}\p{N}_']*$/u;

/** After one of these, a list that opens by itself is only in the way. */
const FINISHED: readonly (TokenStyle | undefined)[] = ['comment', 'pragma', 'string', 'number', 'keyword', 'constant'];

// Each hole is numbered, because CodeMirror would otherwise fill all those of one name with the same text. Braces are left
// unescaped, because it misplaces the holes that follow several escapes. A brace means something only after `$` or `#`.
const snippetOf = (template: CompletionView['template']): string =>
  template.map((piece, index) => (typeof piece === 'string' ? piece : `\${${index + 1}:${piece.hole}}`)).join('') +
  '${}';

function optionFor(
  { label, kind, signature, comment, topic, template, group }: CompletionView,
  groups: readonly (string | undefined)[],
): Completion {
  const hasHoles = template.some((piece) => typeof piece !== 'string');
  const about = [signature !== label && `\`${signature}\``, comment].filter(Boolean).join('\n');
  const describe = async (): Promise<Node> => element('div', '', proseElement(about), ...(await aboutTopic(topic)));
  return {
    label,
    displayLabel: withDirectionMarks(label),
    detail: kind,
    section: group === undefined ? undefined : { name: group, rank: groups.indexOf(group) },
    apply: hasHoles ? snippet(snippetOf(template)) : template.join(''),
    info: about || topic ? describe : undefined,
  };
}

/** Gives the completions for the word that starts at an offset. */
export type CompletionSource = (offset: number) => Promise<readonly CompletionView[]>;

async function complete(
  context: CompletionContext,
  fetchCompletionsAt: CompletionSource,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const from = context.matchBefore(WORD)?.from ?? pos;
  if (!explicit) {
    const afterDot = context.matchBefore(/[^.\d\s]\.$/) !== null;
    if ((from === pos && !afterDot) || FINISHED.includes(tokenAt(state, pos - 1)?.style)) return null;
  }
  const typed = state.sliceDoc(from, pos).toLowerCase();
  const offered = (await fetchCompletionsAt(from)).filter(({ label }) => label.toLowerCase().startsWith(typed));
  const groups = [...new Set(offered.map(({ group }) => group))];
  // The analysis has put the nearest names first, which is a better order than any score of the letters.
  return {
    from,
    options: offered.map((each) => optionFor(each, groups)),
    filter: false,
    getMatch: () => [0, typed.length],
  };
}

/** A word that is already complete needs no completing, so there Enter starts a new line. */
const acceptUnlessComplete: Command = (view) => {
  const { state } = view;
  const { head } = state.selection.main;
  const word = WORD.exec(state.sliceDoc(state.doc.lineAt(head).from, head))?.[0];
  const isComplete =
    selectedCompletionIndex(state) === 0 && currentCompletions(state).some(({ label }) => label === word);
  return !isComplete && acceptCompletion(view);
};

/** Without `selectOnOpen`, Enter keeps its own meaning until an arrow key has chosen from the list. */
export const completion = (source: CompletionSource, { selectOnOpen = true } = {}): Extension => [
  autocompletion({
    override: [(context) => complete(context, source)],
    icons: false,
    defaultKeymap: false,
    selectOnOpen,
  }),
  Prec.highest(
    keymap.of([
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
      { key: 'Enter', run: acceptUnlessComplete },
      { key: 'Tab', run: acceptCompletion },
    ]),
  ),
];
