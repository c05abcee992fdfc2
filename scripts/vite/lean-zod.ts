import type { Plugin } from 'vite';

/**
 * Every zod schema carries the code that turns it into a JSON Schema, which we never do. Without
 * these lines the bundler leaves that code out of the first screen.
 */
export function leanZod(): Plugin {
  return {
    name: 'lean-zod',
    apply: 'build',
    transform(code, id) {
      if (!id.endsWith('/zod/v4/classic/schemas.js')) return undefined;
      return code
        .replace(/^ *inst\._zod\.processJSONSchema = .*;$/gm, '')
        .replace(/create(Standard|To)JSONSchemaMethod\(this, [^)]*\)/g, 'undefined');
    },
  };
}
