const LONGEST_QUOTATION = 48;

/** Code between backticks, on one line and cut short. */
export function code(source: string): string {
  const line = source
    .slice(0, 4 * LONGEST_QUOTATION)
    .replace(/\s+/g, ' ')
    .replaceAll('`', "'");
  return `\`${line.length > LONGEST_QUOTATION ? `${line.slice(0, LONGEST_QUOTATION)}…` : line}\``;
}
