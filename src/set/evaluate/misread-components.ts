// The vendor's build looks for a component's functions and triggers by parsing its JSX as plain
// TypeScript. A template literal in the wrong place derails that parser, and the Page Builder then
// never offers what comes after it. Only that same parser can tell exactly what is lost.
import type { Node } from 'typescript';
import { asObject, textsIn } from '../../prefab/common/json';
import type { SourceFile, SourceOutput } from './source-types';

async function namesTheBuildFinds(
  source: string,
): Promise<{ functions: string[]; triggers: string[] }> {
  // Megabytes, so only loaded for the rare set that needs it.
  const { default: ts } = await import('typescript');
  const found = { functions: new Array<string>(), triggers: new Array<string>() };
  const visit = (node: Node): void => {
    const call = ts.isCallExpression(node) ? node : undefined;
    const name = /^B?\.?(defineFunction|triggerEvent)$/.exec(call?.expression.getText() ?? '')?.[1];
    const first = call?.arguments[0]?.getText().replaceAll("'", '');
    if (name && first !== undefined)
      found[name === 'defineFunction' ? 'functions' : 'triggers'].push(first);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('component.ts', source, ts.ScriptTarget.Latest, true));
  return found;
}

/** Gives suspect components the lists that the build would, and warns of what that loses. */
export async function withBuildsReading(
  output: SourceOutput,
  files: readonly SourceFile[],
): Promise<SourceOutput> {
  const components = [...output.components];
  const problems = [...output.problems];
  for (const { index, file, line } of output.suspects) {
    const component = asObject(components[index]);
    const found = await namesTheBuildFinds(files.find(({ path }) => path === file)?.text ?? '');
    const lost = (['functions', 'triggers'] as const).flatMap((list) =>
      textsIn(component[list]).filter((name) => !found[list].includes(name)),
    );
    components[index] = { ...component, ...found };
    if (lost.length === 0) continue;
    const message = `The vendor’s build misreads this template literal and misses ${[...new Set(lost)].join(', ')}, so the Page Builder will not offer them. Move it out of the JSX, into a variable.`;
    problems.push({ rule: 'missed-by-build', file, line, message });
  }
  return { ...output, components, problems };
}
