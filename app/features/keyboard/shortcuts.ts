/** Every key that the page gives a meaning, by where it works. docs/accessibility.md has the same list. */
export const SHORTCUTS: Readonly<Record<string, readonly (readonly [keys: string, effect: string])[]>> = {
  Anywhere: [
    ['Ctrl+Enter', 'run'],
    ['Ctrl+.', 'stop'],
    ['F6, Shift+F6', 'go to the next or previous pane'],
    ['F1', 'list the shortcuts'],
    ['Escape', 'close a menu or dialog'],
  ],
  Program: [
    ['Escape, then Tab', 'leave the editor'],
    ['Tab, Shift+Tab', 'indent and outdent'],
    ['Ctrl+Space', 'offer the names in scope'],
    ['F12', 'go to the declaration'],
    ['F2', 'rename'],
    ['F8', 'go to the next mistake'],
    ['F9', 'set or remove a breakpoint'],
    ['Ctrl+F', 'find and replace'],
    ['Ctrl+/', 'comment lines out, or back in'],
    ['Ctrl+Z, Ctrl+Shift+Z', 'undo and redo'],
  ],
  'Parse tree': [
    ['↑, ↓', 'go to the previous or next node'],
    ['←, →', 'fold and unfold'],
    ['Enter', 'go to the node’s text'],
    ['+, -, 0', 'zoom in, zoom out, and fit'],
    ['Shift+arrows', 'move the drawing'],
  ],
  'Object diagram': [
    ['arrows', 'move the drawing, or choose another value'],
    ['Enter', 'choose a value; again, ask where it came from'],
    ['Escape', 'let go of the value'],
    ['+, -, 0', 'zoom in, zoom out, and fit'],
  ],
  Output: [
    ['↑, ↓', 'choose a line'],
    ['Enter', 'go to the step that printed it'],
    ['Ctrl+D', 'end the input'],
  ],
  Timeline: [
    ['←, →', 'step back and forward'],
    ['Shift+←, Shift+→', 'move by a statement'],
    ['Home, End', 'go to the first or last step'],
    ['Escape', 'stop stepping'],
  ],
  'Dividers, tabs and menus': [['arrows, Home, End', 'move']],
};
