import type { DiagramBox } from '../../../interpreter';
import { isFold } from './place-scopes';
import { countOf } from './shapes';

/** Says in words what the arrows show, for each box by its id. Boxes with the same title are told apart by number. */
export function describeBoxes(boxes: readonly DiagramBox[]): Map<string, string> {
  const names = new Map<string | undefined, string>();
  const namesakes = new Map<string, string[]>();
  for (const { id, title } of boxes) namesakes.set(title, [...(namesakes.get(title) ?? []), id]);
  for (const [title, ids] of namesakes)
    for (const [at, id] of ids.entries()) names.set(id, ids.length > 1 ? `${title} number ${at + 1}` : title);
  const references = boxes.flatMap(({ id, rows }) =>
    rows.map(({ label, target }) => ({ target, from: `${label} in ${names.get(id)}` })),
  );

  function describe({ id, rows, folded }: DiagramBox): string {
    if (isFold(id)) return `Scopes that are folded: ${names.get(id)}`;
    const contents = rows.map(({ label, text, target, beyond, changed }) => {
      const pointee = target === id ? 'this same box' : (names.get(target) ?? 'something that is not drawn');
      const value = text === undefined ? 'has no value yet' : `is ${text}`;
      const plain = beyond ? `leads to ${countOf(beyond)} more that are not drawn` : value;
      return `${label} ${target === undefined ? plain : `points to ${pointee}`}${changed ? ', just changed' : ''}`;
    });
    if (folded > 0) contents.push(`${folded} more`);
    const sharers = references.filter(({ target }) => target === id).map(({ from }) => from);
    return `${names.get(id)}: ${contents.join('; ') || 'empty'}.${sharers.length > 1 ? ` Shared by ${sharers.join(' and ')}.` : ''}`;
  }
  return new Map(boxes.map((box) => [box.id, describe(box)]));
}
