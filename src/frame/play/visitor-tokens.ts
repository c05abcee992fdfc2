// The visitor's tokens. Components keep those themselves, in the page's storage.
import { create } from 'zustand';
import { tellEditor } from '../common/editor-port';
import type { Tokens } from '../messages/play-messages';

const KEYS = { token: 'TOKEN', refreshToken: 'REFRESH_TOKEN' };

/** As the editor last knew them. */
export const useTokens = create<Tokens>(() => ({ token: null, refreshToken: null }));

export const storedTokens = (): Tokens => ({
  token: localStorage.getItem(KEYS.token),
  refreshToken: localStorage.getItem(KEYS.refreshToken),
});

export function storeTokens(tokens: Tokens): void {
  for (const name of ['token', 'refreshToken'] as const) {
    const value = tokens[name];
    if (value === null) localStorage.removeItem(KEYS[name]);
    else localStorage.setItem(KEYS[name], value);
  }
}

/** For tokens that come from the editor. */
export function takeTokens(tokens: Tokens): void {
  storeTokens(tokens);
  useTokens.setState(tokens);
}

/** Call it after each thing that a component does. */
export function currentTokens(): Tokens {
  const [tokens, told] = [storedTokens(), useTokens.getState()];
  if (tokens.token === told.token && tokens.refreshToken === told.refreshToken) return tokens;
  tellEditor({ type: 'tokensChanged', tokens });
  useTokens.setState(tokens);
  return tokens;
}
