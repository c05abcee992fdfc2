// Global interactions and styles, which are TypeScript in every set.
import { inOlderSyntax } from '../../js/older-syntax';
import { asObject, asText, entriesOf, isList, type Json, sameJson } from '../../prefab/common/json';
import { objectsIn } from '../../prefab/fields';
import { STYLE_STATES } from '../../prefab/schema/vocabulary';
import { dataCode, keyCode, objectCode, quoted } from './literals';
import { SDK } from './modules';
import { STATE_CSS, typed } from './sdk-types';
import { expressionIn } from './to-jsx';

const PLAIN_TYPES = ['Boolean', 'Number', 'String', 'Void', 'Unknown'];

function typeName(type: Json): string {
  const name = asText(type);
  if (PLAIN_TYPES.includes(name)) return name.toLowerCase();
  return /^[A-Z]\w*$/.test(name) ? name : 'unknown';
}

/** Undefined if the code is not one named function. A bundle keeps only the types of the signature. */
export function interactionFile(interaction: Json): string | undefined {
  const { parameters, type = 'Void', function: text } = asObject(interaction);
  const { node, code = '' } = expressionIn(inOlderSyntax(asText(text)) ?? asText(text)) ?? {};
  if (node?.type !== 'FunctionExpression' || !node.id) return undefined;
  const members = entriesOf(asObject(parameters)).map(
    ([key, each]) => [key, typeName(each)] as const,
  );
  const [first] = node.params;
  const pattern = first?.type === 'AssignmentPattern' ? first.left : first;
  const name = pattern ? code.slice(pattern.start, pattern.end) : '_';
  const parameter =
    first || members.length > 0
      ? `${name}: { ${members.map(([key, each]) => `${keyCode(key)}: ${each}`).join('; ')} }`
      : '';
  const declared = [...new Set([...members.map(([, each]) => each), typeName(type)])].filter(
    (each) => /^[A-Z]/.test(each) && each !== 'Event',
  );
  return [
    // TypeScript 3.9 overlooks the directive if a colon follows it.
    '// @ts-nocheck',
    '// Written from built code, which has no types inside.',
    ...declared.map(
      (each) => `interface ${each} {${each === 'Page' ? ' name: string; url: string ' : ''}}\n`,
    ),
    `${node.async ? 'async ' : ''}function ${node.id.name}(${parameter}): ${typeName(type)} ${code.slice(node.body.start, node.body.end)}`,
  ].join('\n');
}

export function styleFile(style: Json): string {
  const { name, type, basis = {}, states } = asObject(style);
  const byState = objectsIn(states).map(
    (state) => [asText(state.name), state.content ?? {}] as const,
  );
  const isUsual =
    isList(states) &&
    byState.every(([state]) => STYLE_STATES.includes(state) && state !== 'basis') &&
    sameJson(style, {
      name: asText(name),
      type: asText(type),
      basis,
      states: Object.entries(Object.fromEntries(byState)).map(([state, content]) => ({
        name: state,
        content,
      })),
    });
  if (!isUsual) return `export default ${dataCode(style)};`;
  const css = (content: Json): string => typed(dataCode(content), STATE_CSS, content);
  const attributes = objectCode([
    ['name', quoted(asText(name))],
    ['basis', css(basis)],
    ['states', objectCode(byState.map(([state, content]) => [state, css(content)]))],
  ]);
  return `import { style } from ${quoted(SDK)};\n\nexport default style(${quoted(asText(type))}, ${attributes});`;
}
