import { charactersBefore } from '../../../../engine/characters';
import { defineClass, nativeObject } from '../../../../engine/natives';
import { Instance, type DebugView } from '../../../../engine/values';
import { expectNumber, expectString } from '../../runtime/arguments';
import { Sequence } from '../../runtime/collections';
import { checkSize } from '../../runtime/exceptions';
import { defaultMethods } from '../../runtime/objects';
import { apply1 } from '../../runtime/protocol';

class Searcher extends Instance {
  constructor(private readonly pattern: RegExp) {
    super();
  }

  /**
   * Each match is a sequence: its position, its text, and then the text of each group. One may start at every
   * character, so they can overlap.
   */
  find(most: number, text: string): Sequence {
    const { pattern } = this;
    const found: Sequence[] = [];
    let parts = 0;
    pattern.lastIndex = 0;
    for (let match; found.length < most && (match = pattern.exec(text));) {
      checkSize((parts += match.length + 1), 'collection of matches');
      found.push(new Sequence([charactersBefore(text, match.index) + 1, ...match.map((group) => group ?? '')]));
      pattern.lastIndex = match.index + ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1);
    }
    return new Sequence(found);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: `/${this.pattern.source}/` };
  }
}

defineClass(Searcher, 'searcher', {
  ...defaultMethods,
  'find(_)in(_)': (self, most, text) => self.find(expectNumber(most, 'find(_)in(_)'), expectString(text, 'matches(_)')),
});

/** Returns the reason if there can be no such searcher. */
function compile(source: string, modifiers: string): Searcher | string {
  if (!/^[gimsu]*$/.test(modifiers)) return `Invalid flags "${modifiers}": the modifiers are g, i, m, s and u`;
  try {
    // How many matches are wanted depends on the request, so every searcher is global.
    return new Searcher(new RegExp(source, [...new Set(`${modifiers}g`)].join('')));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `Invalid regular expression /${source}/: ${error.message.split(': ').at(-1)}`;
  }
}

const selector = 'fromString(_)modifiers(_)';

export const module: Instance = nativeObject('regular expressions', {
  'compile(_)modifiers(_)ifInvalid(_)'(_, source, modifiers, ifInvalid) {
    const searcher = compile(expectString(source, selector), expectString(modifiers, selector));
    return typeof searcher === 'string' ? apply1(ifInvalid, searcher) : searcher;
  },
});
