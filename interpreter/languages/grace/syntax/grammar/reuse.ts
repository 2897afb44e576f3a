import { olderInherits } from '../messages/older-spellings';
import { aliasWithoutEquals, misplacedReuse } from '../messages/statements';
import type * as ast from '../ast';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { header } from './signatures';
import type { Place } from './statements';

// Reuse ::= ("inherit" | "use") Expression ("alias" Header "=" Header | "exclude" Header)*
export function reuse(cursor: Cursor, place: Place): ast.Reuse {
  if (place !== 'object') cursor.fail((site) => misplacedReuse(site, place));
  const start = cursor.advance();
  if (start.kind === 'name') cursor.report(olderInherits(start));
  const parent = expression(cursor);
  const aliases: ast.Reuse['aliases'][number][] = [];
  const exclusions: ast.Signature[] = [];
  while (cursor.at('alias') || cursor.at('exclude')) {
    const keyword = cursor.advance();
    const named = header(cursor);
    if (keyword.kind === 'exclude') exclusions.push(named);
    else if (cursor.accept('=')) {
      const old = header(cursor);
      aliases.push({ span: cursor.since(keyword), fresh: named, old });
    } else cursor.fail(aliasWithoutEquals);
  }
  const form = start.kind === 'use' ? 'use' : 'inherit';
  return { kind: 'reuse', span: cursor.since(start), form, parent, aliases, exclusions };
}
