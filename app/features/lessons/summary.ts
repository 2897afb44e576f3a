// The build runs this on each lesson, so that the menu can list them all without downloading their texts.

export interface LessonSummary {
  readonly title: string;
  /** The first paragraph. */
  readonly question: string;
  /** The tag of each fenced block, or for a comparison the language of each column. */
  readonly tags: readonly string[];
}

export function splitTitle(markdown: string): { title: string; body: string } {
  const [, title, body] = /^# (.+)\s+([^]*)/.exec(markdown) ?? [];
  if (!title) throw new Error('A lesson must start with `# Its title`.');
  // A title is shown as plain text, in a menu and in a heading.
  return { title: title.replace(/`(.*?)`/g, '“$1”'), body };
}

export function summarise(markdown: string): LessonSummary {
  const { title, body } = splitTitle(markdown);
  const headings = [...body.matchAll(/^```(?:compare )?(\w.*)/gm)].flatMap(([, heading]) => heading.split('|'));
  const tags = headings.map((heading) => heading.trim().split(/\s/)[0]);
  return { title, question: body.split('\n\n')[0].replaceAll('\n', ' '), tags: [...new Set(tags)] };
}
