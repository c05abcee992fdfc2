// The visitor's tokens. Components store them in the page's `localStorage`.
import { create } from 'zustand';
import { tellEditor } from '../common/editor-port';
import type { Tokens } from '../messages/play-messages';

const KEYS = { token: 'TOKEN', refreshToken: 'REFRESH_TOKEN' };

/** The tokens as the editor last knew them. */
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

/** Stores tokens that come from the editor, without reporting them back. */
export function takeTokens(tokens: Tokens): void {
  storeTokens(tokens);
  useTokens.setState(tokens);
}

/** Reads the tokens, and reports any change to the editor. Call it after each thing that a component does. */
export function currentTokens(): Tokens {
  const [tokens, reported] = [storedTokens(), useTokens.getState()];
  if (tokens.token === reported.token && tokens.refreshToken === reported.refreshToken)
    return tokens;
  tellEditor({ type: 'tokensChanged', tokens });
  useTokens.setState(tokens);
  return tokens;
}
