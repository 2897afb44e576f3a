// The parts of the editor that a reader has no use for. They are downloaded when someone starts to use it.
import { search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { completion } from './completion';

export { startCompletion } from '@codemirror/autocomplete';
export { openSearchPanel } from '@codemirror/search';

export const writingAids: Extension = [completion, search({ top: true }), keymap.of(searchKeymap)];
