// The text box of the prompt: its keys, its history, and what it shows while it is typed in.
import { closeCompletion } from '@codemirror/autocomplete';
import { history, insertNewlineAndIndent, standardKeymap, historyKeymap } from '@codemirror/commands';
import { Compartment, Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder, tooltips } from '@codemirror/view';
import type { CompletionView, Editing, EntryAnalysis } from '../../../interpreter';
import { completion } from '../../components/editor/completion';
import { showDiagnostics } from '../../components/editor/diagnostics';
import { typingSupport } from '../../components/editor/typing';
import { showPromptTree } from '../../stores/prompt-store';
import { evaluate } from './entries-store';
import { ask, chosenStep } from './evaluator';

/** A name is unknown until it has been typed in full, so mistakes are marked only after a pause. */
const PAUSE_MS = 700;

/** Oldest first. It outlasts a Run, and the box itself. */
const entered: string[] = [];

/** Puts a text in the box, and the focus too. */
export const editInBox = (text: string): void => PromptBox.latest?.edit(text);

export class PromptBox {
  static latest: PromptBox | undefined;
  private editing: Editing | undefined;
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly hint = new Compartment();
  /** While the arrow keys go through the history: where they have got to, and what was in the box before. */
  private recalled: { readonly index: number; readonly draft: string } | undefined;
  private analysed: { readonly text: string; readonly analysis: EntryAnalysis } | undefined;
  private isAnalysing = false;
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** Lines that were entered before the worker could say whether they are finished. */
  private readonly undecided: string[] = [];

  constructor(parent: HTMLElement, onChange: (text: string) => void) {
    PromptBox.latest = this;
    const follow = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) onChange(this.text);
      if (docChanged || selectionSet) void this.analyse();
    });
    const completions = async (offset: number): Promise<readonly CompletionView[]> =>
      (await ask((prompt) => prompt.completionsAt(this.text, offset, chosenStep()))) ?? [];
    this.view = new EditorView({
      parent,
      extensions: [
        this.language.of([]),
        this.hint.of([]),
        history(),
        EditorView.lineWrapping,
        completion(completions, { selectOnOpen: false }),
        tooltips({ position: 'fixed' }),
        this.keys(),
        keymap.of([...standardKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': 'Evaluate', tabindex: '0', enterkeyhint: 'go' }),
        follow,
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  setLanguage(editing: Editing): void {
    this.editing = editing;
    this.view.dispatch({ effects: this.language.reconfigure(typingSupport(editing)) });
  }

  setHint(text: string): void {
    this.view.dispatch({ effects: this.hint.reconfigure(placeholder(text)) });
  }

  edit(text: string): void {
    this.replace(text);
    this.view.focus();
  }

  /** Empties the box into the history. */
  take(): string {
    const { text } = this;
    this.record(text);
    this.edit('');
    return text;
  }

  destroy(): void {
    clearTimeout(this.pause);
    this.view.destroy();
  }

  private keys(): Extension {
    return Prec.high(
      keymap.of([
        { key: 'Enter', run: () => this.enter(), shift: insertNewlineAndIndent },
        { key: 'ArrowUp', run: () => this.recall(-1) },
        { key: 'ArrowDown', run: () => this.recall(1) },
      ]),
    );
  }

  private replace(text: string, cursor = text.length): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, selection: { anchor: cursor }, scrollIntoView: true });
    showDiagnostics(this.view, []);
  }

  private record(text: string): void {
    this.recalled = undefined;
    if (text.trim() !== '' && entered.at(-1) !== text) entered.push(text);
  }

  /** The arrows move the cursor, until it is on the first or the last line. */
  private recall(direction: -1 | 1): boolean {
    const { doc, selection } = this.view.state;
    const isAtEdge = doc.lineAt(selection.main.head).number === (direction < 0 ? 1 : doc.lines);
    const { index: from, draft } = this.recalled ?? { index: entered.length, draft: this.text };
    const index = from + direction;
    if (!isAtEdge || index < 0 || index > entered.length) return false;
    this.recalled = index < entered.length ? { index, draft } : undefined;
    this.replace(entered.at(index) ?? draft);
    return true;
  }

  private enter(): true {
    const { text, analysed, view } = this;
    closeCompletion(view);
    const isKnownUnfinished = analysed?.text === text && analysed.analysis.unfinished && this.undecided.length === 0;
    if (isKnownUnfinished && !endsInBlankLine(text)) insertNewlineAndIndent(view);
    else if (text.trim() !== '') {
      // The box is emptied at once, so that nothing typed next can get mixed up with this.
      this.replace('');
      if (this.undecided.push(text) === 1) void this.decide();
    }
    return true;
  }

  private async decide(): Promise<void> {
    const { undecided } = this;
    while (undecided.length > 0) {
      const [text] = undecided;
      const analysis = await this.analysisOf(text, text.length);
      undecided.shift();
      showPromptTree(analysis?.tree);
      if (!analysis?.unfinished || endsInBlankLine(text)) {
        this.record(text.trimEnd());
        evaluate(text.trimEnd());
      } else if (undecided.length > 0) undecided[0] = this.joined(text, undecided[0]);
      else this.replace(this.joined(text, this.text));
    }
  }

  /** The line was typed before it was known to continue the text, so it has not been indented. */
  private joined(text: string, line: string): string {
    const spaces = line.startsWith(' ') ? 0 : this.editing?.indentation(`${text}\n${line}`, text.length + 1);
    return `${text}\n${' '.repeat(spaces ?? 0)}${line}`;
  }

  private analysisOf(text: string, cursor: number): Promise<EntryAnalysis | undefined> {
    return ask((prompt) => prompt.analyse(text, cursor, chosenStep())).catch(() => undefined);
  }

  /** One question is out at a time, so fast typing never queues stale work. */
  private async analyse(): Promise<void> {
    clearTimeout(this.pause);
    const { text, view } = this;
    if (this.isAnalysing || text.trim() === '') return;
    const { head } = view.state.selection.main;
    this.isAnalysing = true;
    const analysis = await this.analysisOf(text, head);
    this.isAnalysing = false;
    if (this.text !== text || view.state.selection.main.head !== head) return this.analyse();
    if (!analysis) return;
    this.analysed = { text, analysis };
    if (view.hasFocus) showPromptTree(analysis.tree);
    const marked = analysis.unfinished ? [] : analysis.diagnostics;
    if (marked.length === 0) showDiagnostics(view, []);
    else this.pause = setTimeout(() => showDiagnostics(view, marked), PAUSE_MS);
  }
}

/** Enter on an empty line ends even an unfinished text, so that its message can be read. */
const endsInBlankLine = (text: string): boolean => /\n[ \t]*$/.test(text);
