import { COMPONENTS } from '../src/testing/builders';

export * from '../src/testing/builders';

export const bundle = (...prefabs) => ({ 'prefabs.json': prefabs, 'templates.json': COMPONENTS });
