// A global interaction: one typed function. It is described, and never run.
import type { FunctionDeclaration, Node } from '@babel/types';
import { stripTypes } from '../../js/compile';
import { parseTyped, spanOf } from '../../js/typed-syntax';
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

interface Member {
  readonly node: Node;
  readonly name: string;
  readonly type: Node;
  readonly isOptional: boolean;
}

const typeIn = (annotation: Node | null | undefined): Node | undefined =>
  annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;

/** The members of the one parameter's type. Undefined unless each is written out, with a type. */
function membersOf({ params: [first, ...others] }: FunctionDeclaration): Member[] | undefined {
  if (!first) return [];
  const written = 'typeAnnotation' in first ? typeIn(first.typeAnnotation) : undefined;
  if (others.length > 0 || written?.type !== 'TSTypeLiteral') return undefined;
  const members = written.members.flatMap((node) => {
    const type = typeIn(node.typeAnnotation);
    return type && 'key' in node && node.key.type === 'Identifier'
      ? { node, name: node.key.name, type, isOptional: Boolean(node.optional) }
      : [];
  });
  return members.length === written.members.length ? members : undefined;
}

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
  const { body } = parseTyped(text, false).program;
  const [found, ...others] = body.filter((node) => node.type === 'FunctionDeclaration');
  const lineOf = (node: Node | undefined): number => lineAt(text, node?.start ?? 0);
  const textOf = (node: Node): string => text.slice(spanOf(node).start, spanOf(node).end);
  const fail = (at: Node | undefined, message: string): SourceError =>
    new SourceError(path, lineOf(at), message);
  if (!found?.id || others.length > 0)
    throw fail(
      others[0],
      'An interaction file must declare exactly one function, and not export it.',
    );
  const { name } = found.id;
  const returnType = typeIn(found.returnType);
  if (!returnType) throw fail(found, `${name} needs a return type.`);

  const aliases = body.filter((node) => node.type === 'TSTypeAliasDeclaration');
  // TypeScript resolves an alias of a plain type, and keeps the name of any other alias.
  const nameOfType = (type: Node): string =>
    aliases
      .filter(({ id }) => id.name === textOf(type))
      .map(({ typeAnnotation }) => textOf(typeAnnotation))
      .find((aliased) => PARAMETER_TYPES.includes(aliased)) ?? textOf(type);

  const members = membersOf(found);
  if (!members)
    throw fail(
      found,
      `${name} must take one object with its type written out, as in ({ event }: { event: Event }).`,
    );
  const parameters = members.map((member) => {
    const type = nameOfType(member.type);
    if (PARAMETER_TYPES.includes(type)) return [member.name, capitalized(type)] as const;
    throw fail(
      member.type,
      `${member.name} has the type ${type}. It must be one of ${PARAMETER_TYPES.join(', ')}.`,
    );
  });
  const interaction = {
    name,
    parameters: Object.fromEntries(parameters),
    type: capitalized(nameOfType(returnType)),
    function: stripTypes(textOf(found)),
  };
  const ofOptional = members
    .filter(({ isOptional }) => isOptional)
    .map((member) =>
      refusal(
        path,
        lineOf(member.node),
        `The vendor’s build takes no optional parameter. Remove the ? after ${member.name}.`,
      ),
    );
  const line = lineOf(found);
  return { interaction, line, refusals: [...nameRefusals(path, line, name), ...ofOptional] };
}
