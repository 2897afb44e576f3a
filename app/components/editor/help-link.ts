// What the editor's tooltips take from the reference.
import { entryFor, loadReference, type Topic } from '../../../interpreter';
import { openHelp } from '../../stores/layout-store';
import { useProject } from '../../stores/project-store';
import { element, proseElement } from './prose-element';

export function helpLink(entry: string, label: string): HTMLElement {
  const link = element('button', 'button button-link', label);
  // The editor closes its tooltips when it loses the focus, which would be before the click.
  link.onmousedown = (event) => event.preventDefault();
  link.onclick = () => openHelp(entry);
  return link;
}

/** The sentence of a library's name, and a link to its entry. The tooltip does without them if they cannot be downloaded. */
export async function aboutTopic(topic: Topic | undefined): Promise<HTMLElement[]> {
  if (!topic) return [];
  const reference = await loadReference(useProject.getState().project.language).catch(() => undefined);
  const entry = reference && entryFor(reference, topic);
  return entry ? [proseElement(entry.text), helpLink(entry.id, 'Show an example')] : [];
}
