// Which lines of a gradebook a student's mark belongs in. Where that is in doubt, it belongs in none.
import type { Total } from '../grading/totals';
import { isSameName } from '../submissions/names';
import type { Entry, Gradebook } from './gradebook';

export interface Match {
  readonly total: Total;
  /** A group has a line for each member, and a student may have one in each of two sections. */
  readonly entries: readonly Entry[];
  readonly by: 'identifier' | 'name' | 'group';
  /** Set if the student's lines cannot be told from somebody else's. */
  readonly isInDoubt: boolean;
}

const isSame = (one = '', other = ''): boolean => one !== '' && one.toLowerCase() === other.toLowerCase();

function candidatesFor(total: Total, { site, entries }: Gradebook, hasAccounts: boolean): Omit<Match, 'total'> {
  const { account, student } = total;
  if (hasAccounts && account?.site !== site) return { by: 'identifier', entries: [], isInDoubt: false };
  if (!account || site === 'brightspace') {
    const name = account?.name ?? student;
    const named = entries.filter(
      (entry) => isSameName(entry.name, name) || (!account && isSame(entry.identifier, name)),
    );
    return { by: 'name', entries: named, isInDoubt: new Set(named.map(({ identifier }) => identifier)).size > 1 };
  }
  const identified = entries.filter(({ identifier }) => isSame(identifier, account.identifier));
  // A group's number in a Moodle download is not a participant's, though it may equal one.
  const members = entries.filter(({ group = '' }) => isSameName(group, account.name));
  return members.length > 0
    ? { by: 'group', entries: members, isInDoubt: false }
    : { by: 'identifier', entries: identified, isInDoubt: false };
}

/** Names are used only where there is no identifier to use: for Brightspace, and for a class that came from no site. */
export function matchStudents(gradebook: Gradebook, totals: readonly Total[]): Match[] {
  const hasAccounts = totals.some(({ account }) => account);
  const matches = totals.map((total) => ({ total, ...candidatesFor(total, gradebook, hasAccounts) }));
  const claims = new Map<Entry, number>();
  for (const entry of matches.flatMap(({ entries }) => entries)) claims.set(entry, (claims.get(entry) ?? 0) + 1);
  return matches.map((match) => ({
    ...match,
    isInDoubt: match.isInDoubt || match.entries.some((entry) => claims.get(entry) !== 1),
  }));
}
