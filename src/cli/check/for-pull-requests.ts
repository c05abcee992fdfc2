// Problems as GitHub's annotations, and as SARIF. Both name a file from the root of its repository.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Log } from 'sarif';
import { version } from '../../../package.json';
import { RULES } from '../../prefab/checks/problem';
import { humanize } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import type { Places } from '../input/places';
import { printable } from '../input/printable';
import type { Reported } from './problems';

export interface Annotation extends Pick<Reported, 'severity' | 'rule' | 'message' | 'line'> {
  readonly file: string;
}

const MAX_NAMES = 5;

function repositoryAround(path: string): string | undefined {
  if (existsSync(join(path, '.git'))) return path;
  return dirname(path) === path ? undefined : repositoryAround(dirname(path));
}

function reachOf(group: readonly Reported[]): string {
  const names = [...new Set(group.map(({ prefab }) => prefab).filter(Boolean))].map(quote);
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  return names.length > 0 ? ` In ${names.slice(0, MAX_NAMES).join(', ')}${more}.` : '';
}

/** A line that many prefabs share gets one annotation, which names them. Errors come first, as GitHub shows only the first few. */
export function annotationsOf(
  problems: readonly Reported[],
  path: string,
  places: Places,
): Annotation[] {
  const isOutside = relative('.', path).startsWith('..') || isAbsolute(relative('.', path));
  const root =
    repositoryAround(resolve(path)) ?? (!isOutside ? '.' : places.isFolder ? path : dirname(path));
  const groups = new Map<string, Reported[]>();
  for (const problem of problems) {
    const { rule, file, line, prefab, message } = problem;
    // A message about a node starts with that node's label, which differs from use to use.
    const key = JSON.stringify([
      rule,
      file,
      line,
      prefab && line ? message.replace(/^[^“:]*/, '') : message,
    ]);
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
  }
  return [...groups.values()]
    .flatMap((group) =>
      group.slice(0, 1).map(({ severity, rule, message, file, line }) => {
        const onDisk = file === undefined ? undefined : places.onDisk(file);
        return {
          severity,
          rule,
          message: message + reachOf(group),
          file: relative(root, onDisk ?? path).replaceAll(sep, '/') || '.',
          line: onDisk === undefined ? undefined : line,
        };
      }),
    )
    .sort((a, b) => a.severity.localeCompare(b.severity));
}

export function asWorkflowCommand({ severity, rule, message, file, line }: Annotation): string {
  const escaped = (text: string, special: RegExp): string =>
    printable(text.replace(special, encodeURIComponent));
  const place = `file=${escaped(file, /[%\r\n:,]/g)}${line === undefined ? '' : `,line=${line}`}`;
  return `::${severity} ${place},title=${rule}::${escaped(message, /[%\r\n]/g)}`;
}

export function asSarif(annotations: readonly Annotation[]): Log {
  const used = [...new Set(annotations.map(({ rule }) => rule))];
  const rules = used.map((id) => ({
    id,
    shortDescription: { text: humanize(id.replaceAll('-', ' ')) },
    defaultConfiguration: { level: RULES[id] },
  }));
  const results = annotations.map(({ severity, rule, message, file, line }) => ({
    ruleId: rule,
    ruleIndex: used.indexOf(rule),
    level: severity,
    // Brackets make a link in a SARIF message, and braces a placeholder.
    message: { text: message.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line ?? 1 },
        },
      },
    ],
  }));
  return {
    $schema:
      'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Prefab Editor', version, rules } }, results }],
  };
}
