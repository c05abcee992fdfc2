import { v4, v5 } from 'uuid';

const SEED_NAMESPACE = '5e0f6a1c-8f57-4d0b-9a52-3c7b1d2e9f40';

const withoutDashes = (uuid: string): string => uuid.replaceAll('-', '');

export const randomId = (): string => withoutDashes(v4());

/** The same parts always give the same id. */
export const seededId = (...parts: string[]): string =>
  withoutDashes(v5(JSON.stringify(parts), SEED_NAMESPACE));
