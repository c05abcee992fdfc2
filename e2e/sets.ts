import { COMPONENTS } from '../testing/builders';

export * from '../testing/builders';

export const bundle = (...prefabs) => ({ 'prefabs.json': prefabs, 'templates.json': COMPONENTS });
