// A global interaction: one typed function. It is described, and never run.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { z } from 'zod';
import { stripTypes } from '../../js/compile';
import { type FileProblem, lineAt, refusal } from '../../prefab/checks/file-problem';
import { quote } from '../../prefab/common/quoting';
import type { InteractionFields } from '../../prefab/views';
import { SourceError, type SourceFile } from './source-types';
import Case from 'case';

const PARAMETER_TYPES = [
  'Event',
  'Locale',
  'Page',
  'PageVariable',
  'PageVariableId',
  'boolean',
  'number',
  'string',
  'unknown',
  'void',
];

// The plugin has no types for its nodes, so zod parses the parts that we read.
const span = z.object({ start: z.number(), end: z.number() });
const named = z.object({ name: z.string() });
const typed = z.object({ typeAnnotation: span });
const member = span.extend({ key: named, typeAnnotation: typed, optional: z.boolean().optional() });
const parameter = z.object({
  typeAnnotation: z.object({ typeAnnotation: z.object({ members: z.array(member) }) }),
});
const alias = typed.extend({ type: z.literal('TSTypeAliasDeclaration'), id: named });
const declaration = span.extend({
  type: z.literal('FunctionDeclaration'),
  id: named,
  params: z.array(z.unknown()),
  returnType: typed.optional(),
});

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The build drops the first “ts” and the character before it, even if that is not the file's extension. */
const nameWantedIn = (fileName: string): string => Case.camel(fileName.replace(/.ts/, ''));

function nameRefusals(path: string, line: number, name: string): FileProblem[] {
  const wanted = nameWantedIn(path.replace(/^.*\//, ''));
  if (wanted === name) return [];
  const newName = `${name}.ts`;
  const fault = `From the file’s name, the vendor’s build expects a function ${quote(wanted)}, and not ${quote(name)}.`;
  // Rename the file, because renaming the function would break the prefabs that name it.
  return [
    nameWantedIn(newName) !== name
      ? refusal(path, line, `${fault} Give both a name in camel case that has no “ts” in it.`)
      : refusal(path, line, `${fault} Rename the file to ${newName}.`, {
          label: `Rename to ${newName}`,
          newName,
        }),
  ];
}

export function readInteraction({ path, text }: SourceFile): {
  interaction: InteractionFields;
  line: number;
  refusals: FileProblem[];
} {
  const { body } = Parser.extend(tsPlugin()).parse(text, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
  });
  const [found, ...others] = body.flatMap((node) => declaration.safeParse(node).data ?? []);
  const fail = (at: { start: number } | undefined, message: string): SourceError =>
    new SourceError(path, lineAt(text, at?.start ?? 0), message);
  if (!found || others.length > 0)
    throw fail(
      others[0],
      'An interaction file must declare exactly one function, and not export it.',
    );
  if (!found.returnType) throw fail(found, `${found.id.name} needs a return type.`);

  const textOf = ({ typeAnnotation }: z.infer<typeof typed>): string =>
    text.slice(typeAnnotation.start, typeAnnotation.end);
  const aliases = body.flatMap((node) => alias.safeParse(node).data ?? []);
  // TypeScript resolves an alias of a plain type, and keeps the name of any other alias.
  const typeOf = (owner: z.infer<typeof typed>): string =>
    aliases
      .filter(({ id }) => id.name === textOf(owner))
      .map(textOf)
      .find((type) => PARAMETER_TYPES.includes(type)) ?? textOf(owner);

  const parsed = z.array(parameter).max(1).safeParse(found.params);
  if (!parsed.success)
    throw fail(
      found,
      `${found.id.name} must take one object with its type written out, as in ({ event }: { event: Event }).`,
    );
  const members = parsed.data[0]?.typeAnnotation.typeAnnotation.members ?? [];
  const parameters = members.map(({ key, typeAnnotation }) => {
    const type = typeOf(typeAnnotation);
    if (PARAMETER_TYPES.includes(type)) return [key.name, capitalized(type)] as const;
    throw fail(
      typeAnnotation.typeAnnotation,
      `${key.name} has the type ${type}. It must be one of ${PARAMETER_TYPES.join(', ')}.`,
    );
  });
  const interaction = {
    name: found.id.name,
    parameters: Object.fromEntries(parameters),
    type: capitalized(typeOf(found.returnType)),
    function: stripTypes(text.slice(found.start, found.end)),
  };
  const ofOptional = members
    .filter(({ optional }) => optional)
    .map(({ start, key }) =>
      refusal(
        path,
        lineAt(text, start),
        `The vendor’s build takes no optional parameter. Remove the ? after ${key.name}.`,
      ),
    );
  const line = lineAt(text, found.start);
  return {
    interaction,
    line,
    refusals: [...nameRefusals(path, line, found.id.name), ...ofOptional],
  };
}
