import { countOf } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { printable } from '../input/printable';
import type { Difference, ReachedPlace } from './difference';
// Differences for people: what may break pages first, then the set's parts, what prefabs share, and each prefab's own.

const MAX_LINES = 12;
const MAX_NAMES = 6;
const LINE_LENGTH = 120;

const PART_HEADINGS = new Map<Difference['area'], string>([
  ['component', 'Component'],
  ['interaction', 'Global interaction'],
  ['style', 'Style'],
  ['bundle', 'Bundle:'],
]);

function listed(names: readonly string[]): string {
  const more = names.length - MAX_NAMES;
  return more > 1 ? `${names.slice(0, MAX_NAMES).join(', ')} and ${more} more` : names.join(', ');
}

const prefabsIn = (reaches: readonly ReachedPlace[]): string[] => [
  ...new Set(reaches.map(({ prefab }) => prefab)),
];

function headingOf({ area, subject, reaches, breaking }: Difference): string {
  if (breaking) return 'May break pages that are already built';
  const part = PART_HEADINGS.get(area);
  if (part) return `${part} ${subject}`;
  const [first = subject, second] = prefabsIn(reaches);
  return second === undefined ? `Prefab ${first}` : 'Shared by several prefabs';
}

function titleOf({ area, subject, option, reaches, breaking }: Difference): string {
  const part = PART_HEADINGS.get(area);
  if (part) return breaking ? `${part} ${subject}: ` : '';
  if ((area !== 'node' && area !== 'option') || subject === '') return '';
  const labels = [...new Set(reaches.map(({ node }) => node ?? subject))];
  const owner = labels.length === 1 ? listed(labels) : listed(subject.split(', '));
  return option === undefined ? `${owner}: ` : `Option ${quote(option)} of ${owner}: `;
}

function reachOf({ reaches, breaking }: Difference): string[] {
  const own = prefabsIn(reaches.filter(({ inTemplate }) => !inTemplate));
  const offering = prefabsIn(reaches).filter((name) => !own.includes(name));
  const count = reaches.filter(({ inTemplate }) => !inTemplate).length;
  const isUnderItsPrefab = !breaking && own.length + offering.length === 1;
  if (isUnderItsPrefab)
    return own.length === 0
      ? ['In a child that a builder can add.']
      : count > 1
        ? [`In ${count} places.`]
        : [];
  return [
    own.length > 0 && `In ${listed(own.map(quote))}.`,
    offering.length > 0 && `In a child that a builder can add to ${listed(offering.map(quote))}.`,
  ].filter((line) => line !== false);
}

function codeOf({ lines = [] }: Difference): string[] {
  const shown = lines.slice(0, lines.length > MAX_LINES + 1 ? MAX_LINES : undefined);
  return [
    ...shown.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}…` : line)),
    ...(shown.length < lines.length
      ? [`And ${lines.length - shown.length} more lines, which --json has.`]
      : []),
  ];
}

/** The same list of prefabs is not printed twice in a row. */
function linesOf(differences: readonly Difference[]): string[] {
  const reaches = differences.map((each) => reachOf(each).join('\n'));
  return differences.flatMap((each, index) => {
    const isRepeat = reaches[index] !== '' && reaches[index] === reaches[index - 1];
    const reach =
      isRepeat && prefabsIn(each.reaches).length > 1 ? ['In the same prefabs.'] : reachOf(each);
    return [
      `  ${titleOf(each)}${each.message}`,
      ...[...codeOf(each), ...reach].map((line) => `      ${line}`),
    ];
  });
}

export function describeDifferences(differences: readonly Difference[]): string[] {
  if (differences.length === 0) return ['No differences.'];
  const rank = ({ breaking, area, reaches }: Difference): number =>
    breaking ? 0 : PART_HEADINGS.has(area) ? 1 : prefabsIn(reaches).length > 1 ? 2 : 3;
  const headings = new Set(differences.toSorted((a, b) => rank(a) - rank(b)).map(headingOf));
  const breaking = differences.filter((each) => each.breaking).length;
  return [
    ...[...headings].flatMap((heading) => [
      heading,
      ...linesOf(differences.filter((each) => headingOf(each) === heading)),
      '',
    ]),
    `${countOf(differences.length, 'difference')}${breaking > 0 ? `, of which ${breaking} may break pages that are already built` : ''}.`,
  ].map(printable);
}
