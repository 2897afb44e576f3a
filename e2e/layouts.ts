import type { Page } from '@playwright/test';

interface Key {
  key: string;
  code: string;
  keyCode: number;
  shift?: boolean;
}

/** What a browser on Windows reports for the key of each shortcut, by layout. */
export const KEYS = {
  d: {
    capsLock: { key: 'D', code: 'KeyD', keyCode: 68 },
    russian: { key: 'в', code: 'KeyD', keyCode: 68 },
    dvorak: { key: 'd', code: 'KeyH', keyCode: 68 },
  },
  z: {
    capsLock: { key: 'Z', code: 'KeyZ', keyCode: 90 },
    russian: { key: 'я', code: 'KeyZ', keyCode: 90 },
    dvorak: { key: 'z', code: 'Slash', keyCode: 90 },
    azerty: { key: 'z', code: 'KeyW', keyCode: 90 },
  },
  f: {
    capsLock: { key: 'F', code: 'KeyF', keyCode: 70 },
    russian: { key: 'а', code: 'KeyF', keyCode: 70 },
  },
} satisfies Record<string, Record<string, Key>>;

const CTRL = 2;
const SHIFT = 8;

/** Playwright's own keyboard has only the US layout. */
export async function pressWithCtrl(page: Page, { key, code, keyCode, shift }: Key) {
  const session = await page.context().newCDPSession(page);
  const press = { key, code, windowsVirtualKeyCode: keyCode, modifiers: shift ? CTRL | SHIFT : CTRL };
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...press });
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...press });
  await session.detach();
}
