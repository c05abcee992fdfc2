// Faults in a component's code that the build passes, and that show only when it is drawn.
import { asExpression } from '../../code/as-expression';
import { outsideNamesIn } from '../../code/outside-names';
import { asText, type JsonObject } from '../json';
import { COMPONENT_NAMES } from './known-names';
import { type Finding, finding } from './problem';
import { quote } from './wording';

function checkPart(component: JsonObject, index: number, part: 'jsx' | 'styles'): Finding[] {
  const code = asExpression(asText(component[part]).trim().replace(/;$/, ''));
  const path = ['components', index, part];
  const subject = (line: number): string =>
    `Component ${quote(asText(component.name))}, line ${line} of its ${part}:`;
  let chainAt: number | undefined;
  const unknown = outsideNamesIn(code, ({ type, start }) => {
    if (type === 'ChainExpression') chainAt ??= start;
  }).filter(
    ({ name }, at, all) =>
      !COMPONENT_NAMES.has(name) && all.findIndex((other) => other.name === name) === at,
  );
  // A script that it loads can define anything, and a package its own name.
  const packages = JSON.stringify(component.dependencies ?? '');
  const loadsScript = /createElement\(\s*['"]script['"]|<script\b/.test(code);
  const found = unknown
    .filter(
      ({ name }) =>
        !loadsScript && !packages.includes(`/${name}`) && !packages.includes(`:${name}`),
    )
    .map(({ name, line }) =>
      finding(
        'undefined-name',
        path,
        `${subject(line)} nothing defines ${quote(name)}, so it throws there. Define it inside ${part}, or write window.${name} if a script on the page gives it.`,
      ),
    );
  if (chainAt !== undefined)
    found.push(
      finding(
        'optional-chaining',
        path,
        `${subject(code.slice(0, chainAt).split('\n').length)} the platform has been known to fail on ?. in a component. Use && instead.`,
      ),
    );
  return found;
}

export function checkComponentCode(component: JsonObject, index: number): Finding[] {
  return (['jsx', 'styles'] as const).flatMap((part) => {
    try {
      return checkPart(component, index, part);
    } catch {
      // Code that is missing or does not parse is told where it is read or drawn.
      return [];
    }
  });
}
