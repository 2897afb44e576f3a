import { EditorSelection, EditorState, type StateEffect, type Transaction } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import {
  differenceBetween,
  languageNamed,
  type Editing,
  type Place,
  type Project,
  type Span,
} from '../../../interpreter';
import { failureMark, pointedMark, stepMark } from '../../components/editor/marks';
import { editingFacet } from '../../components/editor/tokens';
import { useAnalysis } from '../../stores/analysis-store';
import { fileNamed, isSource, setText, showFile, useProject } from '../../stores/project-store';
import { currentFailure, useRun } from '../../stores/run/run-store';
import { moveCursor, pointAt, useSelection } from '../../stores/selection-store';
import { setBreakpoints, useStepping } from '../../stores/stepping-store';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { breakpointLines } from './breakpoints';
import { showDiagnostics } from '../../components/editor/diagnostics';
import { setUnreached } from './coverage';
import { extensionsFor, languageSlot, languageSupport, nameSlot, nameSupport } from './extensions';

interface OpenFile {
  state: EditorState;
  /** The state's text, kept so that telling whether the store agrees costs nothing. */
  text: string;
  scroll?: StateEffect<unknown>;
}

/** Keeps one CodeMirror view and the page's stores in step. Each file has a state, and so a history, of its own. */
export class Editor {
  private readonly view = new EditorView({ dispatchTransactions: (transactions) => this.apply(transactions) });
  private readonly files = new Map<string, OpenFile>();
  private readonly editings = new Map<string, Editing>();
  private shown = '';
  private height = 0;

  constructor() {
    const { cursor } = useSelection.getState();
    this.followProject();
    this.select({ from: cursor, to: cursor });

    useProject.subscribe((now, before) => {
      if (now.id !== before.id) this.files.clear();
      else this.followNames(before.project, now.project);
      this.followProject();
    });
    // A store can change while the view is in the middle of an update, when it accepts no other.
    const soon = (action: () => void): void => queueMicrotask(action);
    useSelection.subscribe(({ pointed, revealed }, before) => {
      if (pointed !== before.pointed) soon(() => this.markPlaces());
      if (revealed && revealed !== before.revealed) soon(() => this.reveal(revealed.place, revealed.focus));
    });
    useStepping.subscribe(({ moment }, before) => moment !== before.moment && soon(() => this.followStep()));
    useRun.subscribe(({ run }, before) => run?.state !== before.run?.state && soon(() => this.markPlaces()));
    useTimeline.subscribe(
      ({ whereabouts }, before) => whereabouts !== before.whereabouts && soon(() => this.markPlaces()),
    );
    useTimeline.subscribe(({ unreached }, before) => unreached !== before.unreached && soon(() => this.shade()));
    // The step stays in view when the layout takes room from the editor.
    new ResizeObserver(([{ contentRect }]) => {
      this.height = contentRect.height;
      this.markPlaces(...this.scrollingToStep());
    }).observe(this.view.dom);
    useAnalysis.subscribe(({ latest }, before) => {
      if (latest?.diagnostics !== before.latest?.diagnostics) soon(() => this.markDiagnostics());
    });
  }

  mountIn(parent: HTMLElement): void {
    parent.append(this.view.dom);
    this.view.requestMeasure();
  }

  /** A renamed file keeps its state. So does a deleted one, in case it is brought back as it was. */
  private followNames(before: Project, now: Project): void {
    now.files.forEach(({ name, text }, index) => {
      if (fileNamed(before, name)) return;
      const replaced = before.files.at(index);
      const oldName = replaced && !fileNamed(now, replaced.name) ? replaced.name : name;
      const open = this.files.get(oldName);
      this.files.delete(oldName);
      this.files.delete(name);
      if (open?.text !== text) return;
      if (oldName === this.shown) open.scroll = this.view.scrollSnapshot();
      open.state = open.state.update({ effects: nameSlot.reconfigure(nameSupport(name)) }).state;
      this.files.set(name, open);
    });
  }

  private followProject(): void {
    const { project, activeFile } = useProject.getState();
    const text = fileNamed(project, activeFile)?.text ?? '';
    if (activeFile !== this.shown || !this.files.has(activeFile)) this.switchTo(activeFile, text);
    const open = this.files.get(activeFile);
    if (open && open.text !== text) {
      const changes = differenceBetween(open.text, text);
      open.text = text;
      this.view.dispatch({ changes, userEvent: 'replace', filter: false });
    }
    void this.useLanguage();
  }

  private switchTo(name: string, text: string): void {
    const left = this.files.get(this.shown);
    if (left) left.scroll = this.view.scrollSnapshot();
    const extensions = [extensionsFor(name), EditorView.updateListener.of((update) => this.publish(update))];
    const open = this.files.get(name) ?? { text, state: EditorState.create({ doc: text, extensions }) };
    this.files.set(name, open);
    this.shown = name;
    this.view.setState(open.state);
    this.view.dispatch({ effects: open.scroll ?? EditorView.scrollIntoView(0) });
    moveCursor(open.state.selection.main.head);
    this.markPlaces();
    this.shade();
    this.publishBreakpoints();
  }

  private async useLanguage(): Promise<void> {
    const { language } = useProject.getState().project;
    if (!this.editings.has(language)) {
      // Without its download the editor is plain but works, and the next edit tries again.
      const loaded = await languageNamed(language)
        ?.loadEditing()
        .catch(() => undefined);
      if (loaded) this.editings.set(language, loaded.editing);
    }
    const { project } = useProject.getState();
    const editing = isSource(project, this.shown) ? this.editings.get(project.language) : undefined;
    if (editing === this.view.state.facet(editingFacet)) return;
    this.view.dispatch({ effects: languageSlot.reconfigure(editing ? languageSupport(editing) : []) });
  }

  /** The text goes to the store first, so that the worker reads it while this thread draws it. */
  private apply(transactions: readonly Transaction[]): void {
    const open = this.files.get(this.shown);
    const text = transactions.findLast(({ docChanged }) => docChanged)?.newDoc.toString();
    if (open && text !== undefined && text !== open.text) {
      open.text = text;
      setText(this.shown, text);
    }
    this.view.update(transactions);
  }

  private publish({ state, startState, docChanged, selectionSet }: ViewUpdate): void {
    const open = this.files.get(this.shown);
    if (!open) return;
    open.state = state;
    if (docChanged) pointAt(undefined);
    if (docChanged || selectionSet) moveCursor(state.selection.main.head, state.selection.main.anchor);
    if (state.field(breakpointLines) !== startState.field(breakpointLines)) this.publishBreakpoints();
  }

  private publishBreakpoints(): void {
    const { project } = useProject.getState();
    const present = [...this.files].filter(([name]) => fileNamed(project, name));
    const breakpoints = present.flatMap(([file, { state }]) =>
      state.field(breakpointLines).map((from) => ({ file, span: { from, to: state.doc.lineAt(from).to } })),
    );
    setBreakpoints(breakpoints);
  }

  /** The part of a place that lies in the text on show. */
  private spanOf(place: Place | undefined): Span | undefined {
    if (place?.file !== this.shown) return undefined;
    const { length } = this.view.state.doc;
    return { from: Math.min(place.span.from, length), to: Math.min(place.span.to, length) };
  }

  private select({ from, to }: Span): void {
    this.view.dispatch({ selection: EditorSelection.single(to, from), scrollIntoView: true });
  }

  private reveal(place: Place, focus: boolean): void {
    const span = this.spanOf(place);
    if (span) this.select(span);
    if (!focus) return;
    this.view.focus();
    // Behind a tab, the editor cannot take the focus until it has been drawn.
    if (!this.view.hasFocus) requestAnimationFrame(() => this.view.focus());
  }

  /** Each change to the view makes the browser lay the page out, so these are made together, or not at all. */
  private markPlaces(...alongside: StateEffect<unknown>[]): void {
    // Marking the text under the pointer would redraw it in the middle of a click.
    const pointed = this.view.contentDOM.matches(':hover') ? undefined : this.spanOf(useSelection.getState().pointed);
    const { moment } = useStepping.getState();
    const { loop, call } = useTimeline.getState().whereabouts ?? {};
    const step = this.spanOf(moment ? moment.place : (loop ?? call)?.place);
    const failure = moment ? undefined : this.spanOf(currentFailure()?.diagnostic);
    const { state } = this.view;
    const effects = [
      ...pointedMark.moveTo(pointed, state),
      ...stepMark.moveTo(step, state),
      ...failureMark.moveTo(failure, state),
      ...alongside,
    ];
    if (effects.length > 0) this.view.dispatch({ effects });
  }

  private shade(): void {
    const spans = useTimeline.getState().unreached?.flatMap((place) => this.spanOf(place) ?? []);
    this.view.dispatch({ effects: setUnreached.of(spans ?? []) });
  }

  private followStep(): void {
    const place = useStepping.getState().moment?.place;
    if (place) showFile(place.file);
    this.markPlaces(...this.scrollingToStep());
  }

  private scrollingToStep(): StateEffect<unknown>[] {
    const span = this.spanOf(useStepping.getState().moment?.place);
    // In a low pane, a full margin would push the step itself out of view.
    const yMargin = Math.min(48, this.height / 4);
    return span ? [EditorView.scrollIntoView(span.from, { yMargin })] : [];
  }

  private markDiagnostics(): void {
    const { latest } = useAnalysis.getState();
    if (latest?.file !== this.shown || latest.text !== this.files.get(this.shown)?.text) return;
    showDiagnostics(
      this.view,
      latest.diagnostics.filter(({ file }) => file === this.shown),
    );
  }
}
