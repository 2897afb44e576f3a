import { expect, it } from 'vitest';
import manual from '../../../docs/accessibility.md?raw';
import { SHORTCUTS } from './shortcuts';

it('is the list in the manual', () => {
  const section = manual.split(/^## /m).find((part) => part.startsWith('Keyboard'));
  const rows = section.match(/^\|.*/gm).slice(2);
  const cells = rows.map((row) => row.split('|').map((cell) => cell.trim()));
  expect(cells.map((row) => row.slice(2, 4))).toEqual(Object.values(SHORTCUTS).flat());
});
