// Faults in a component's code that the build passes, and that show only when it is drawn.
import { asExpression } from '../../js/as-expression';
import { outsideNamesIn } from '../../js/outside-names';
import { asText, type JsonObject } from '../common/json';
import { quote } from '../common/quoting';
import { lineAt } from './file-problem';
import { COMPONENT_NAMES } from './known-names';
import { memoized } from './memoized';
import { type Finding, finding, type Rule } from './problem';

const factsOf = memoized((source) => {
  const code = asExpression(source.trim().replace(/;$/, ''));
  let chainAt: number | undefined;
  const unknown = outsideNamesIn(code, ({ type, start }) => {
    if (type === 'ChainExpression') chainAt ??= start;
  }).filter(({ name }) => !COMPONENT_NAMES.has(name));
  return {
    unknown: unknown.filter(
      ({ name }, at) => unknown.findIndex((other) => other.name === name) === at,
    ),
    chainLine: chainAt === undefined ? undefined : lineAt(code, chainAt),
  };
});

function checkPart(component: JsonObject, index: number, part: 'jsx' | 'styles'): Finding[] {
  const code = asText(component[part]);
  const { unknown = [], chainLine } = factsOf(code) ?? {};
  const path = ['components', index, part];
  const at = (line: number, rule: Rule, text: string): Finding => ({
    ...finding(
      rule,
      path,
      `Component ${quote(asText(component.name))}, line ${line} of its ${part}: ${text}`,
    ),
    line,
  });
  // A script that the component loads can define any name, and a package can define its own name.
  const packages = JSON.stringify(component.dependencies ?? '');
  const loadsScript = /createElement\(\s*['"]script['"]|<script\b/.test(code);
  const found = unknown
    .filter(
      ({ name }) =>
        !loadsScript && !packages.includes(`/${name}`) && !packages.includes(`:${name}`),
    )
    .map(({ name, line }) =>
      at(
        line,
        'undefined-name',
        `nothing defines ${quote(name)}, so it throws there. Define it inside ${part}, or write window.${name} if a script on the page gives it.`,
      ),
    );
  if (chainLine !== undefined)
    found.push(
      at(
        chainLine,
        'optional-chaining',
        `the platform has been known to fail on ?. in a component. Use && instead.`,
      ),
    );
  return found;
}

export const checkComponentCode = (component: JsonObject, index: number): Finding[] =>
  (['jsx', 'styles'] as const).flatMap((part) => checkPart(component, index, part));
