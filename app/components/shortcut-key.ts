type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'keyCode'>;

const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u;
const PUNCTUATION_AT: Readonly<Record<string, string>> = { Period: '.', Slash: '/' };
const SLASH_KEY_CODE = 191;

/**
 * The key as a shortcut names it, with letters in lower case. A Latin layout such as Dvorak or AZERTY gives the letter
 * that it types. A letter of another script stands for the key in the same position on a US keyboard.
 */
export function shortcutKey({ key, code, keyCode }: KeyPress): string {
  if (NON_LATIN_LETTER.test(key)) return PUNCTUATION_AT[code] ?? code.replace(/^Key/, '').toLowerCase();
  // Russian, Hebrew and Turkish all type a full stop with this key. Only `keyCode` says where shortcuts take it as `/`.
  if (key === '.' && keyCode === SLASH_KEY_CODE) return '/';
  return key.length === 1 ? key.toLowerCase() : key;
}

export const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
