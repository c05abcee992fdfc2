// One prefab or test page in the gallery.
import type { ReactElement } from 'react';
import { popupCodeOf } from '../../prefab/changes/same-popup';
import { isError } from '../../prefab/checks/problem';
import { asObject, asText, type JsonObject, sameJson, textsIn } from '../../prefab/common/json';
import { countOf, humanize } from '../../prefab/common/names';
import { alwaysHidden } from '../../prefab/conditions';
import {
  isLink,
  linkedOptionIndex,
  linkOf,
  nodeLabel,
  objectsIn,
  optionLabel,
  optionsOf,
  type PrefabEntry,
  prefabKind,
  refIdOf,
  walkNodes,
} from '../../prefab/fields';
import { choicesOf, configurationOf, variableText } from '../../prefab/option-types';
import type { OptionFields } from '../../prefab/views';
import type { Reported } from '../check/problems';
import { type Failure, groupedByCause, STAGE_WORDS } from './failures';
import type { TrialResult } from './run-trials';

interface Shot {
  readonly name: string;
  /** Absent if the picture was blank. */
  readonly image?: { readonly source: string; readonly width: number; readonly height: number };
}

export interface GalleryEntry extends Pick<TrialResult, 'failures' | 'notes' | 'placeholders'> {
  readonly anchor: string;
  readonly name: string;
  readonly section: string;
  /** Absent for a test page. */
  readonly entry: PrefabEntry | undefined;
  readonly pictures: readonly Shot[];
  readonly problems: readonly Reported[];
}

const CAPTIONS = new Map([
  ['design', 'On the canvas'],
  ['result', 'After its pop-up'],
  ['play', 'In Play'],
  ['design-and-play', 'On the canvas and in Play'],
]);

export function PlaceLabel({
  file,
  line,
  inBase,
}: Pick<Failure, 'file' | 'line' | 'inBase'>): ReactElement | null {
  if (!file) return null;
  return (
    <code className="place">
      {inBase && 'base: '}
      {file}
      {line && `:${line}`}
    </code>
  );
}

export function ProblemList({
  problems,
}: {
  readonly problems: readonly Reported[];
}): ReactElement {
  return (
    <ul className="findings">
      {problems.map((problem, index) => (
        <li key={index} className={problem.severity}>
          {problem.message} <PlaceLabel {...problem} />
        </li>
      ))}
    </ul>
  );
}

function Pictures({
  name: owner,
  pictures: shown,
}: Pick<GalleryEntry, 'name' | 'pictures'>): ReactElement {
  const stepCount = shown.filter(({ name }) => !CAPTIONS.has(name)).length;
  const captionOf = (name: string): string =>
    CAPTIONS.get(name) ?? (stepCount > 1 ? name.replace('popup-', 'Pop-up, step ') : 'Pop-up');
  if (!shown.some(({ image }) => image))
    return (
      <p className="nothing">
        {shown.length > 0 ? 'It shows nothing by itself.' : 'There is no picture.'}
      </p>
    );
  return (
    <div className="pictures">
      {shown.map(({ name, image }) => (
        <figure key={name}>
          {image ? (
            <a className="picture" href={image.source}>
              <img
                src={image.source}
                width={image.width}
                height={image.height}
                alt={`${owner}: ${captionOf(name)}`}
                loading="lazy"
              />
            </a>
          ) : (
            <p className="picture empty">Nothing shows yet</p>
          )}
          <figcaption>{captionOf(name)}</figcaption>
        </figure>
      ))}
    </div>
  );
}

function valueText(option: OptionFields): string {
  const { value } = option;
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (option.type === 'VARIABLE') return variableText(value);
  const choice = choicesOf(option).find((each) => each.value === value);
  return (
    asText(choice?.name) ||
    (typeof value === 'number' ? String(value) : textsIn([value ?? ''].flat()).join(' '))
  );
}

/** A link is shown as the option that it stands for, under its own label. */
function optionsShown(node: JsonObject): OptionFields[] {
  const inner = [...walkNodes(node.descendants)];
  return optionsOf(node)
    .filter(
      (option) => !sameJson(configurationOf(option).condition, alwaysHidden(asText(option.key))),
    )
    .map((option) => {
      const target =
        isLink(option) && inner.find((each) => refIdOf(each) === linkOf(option).componentId);
      const linked = target && optionsOf(target)[linkedOptionIndex(option, target)];
      return linked ? { ...linked, key: option.key, label: option.label } : option;
    });
}

function OptionTable({ node }: { readonly node: JsonObject }): ReactElement | null {
  const options = optionsShown(node);
  if (options.length === 0) return null;
  return (
    <details>
      <summary>
        {countOf(options.length, 'option')} of {nodeLabel(node)}
      </summary>
      <table>
        <thead>
          <tr>
            <th>Option</th>
            <th>Key</th>
            <th>Type</th>
            <th>Default</th>
          </tr>
        </thead>
        <tbody>
          {options.map((option, index) => {
            const choices = choicesOf(option)
              .map(({ name }) => asText(name))
              .filter(Boolean);
            return (
              <tr key={index}>
                <td>{optionLabel(option)}</td>
                <td>
                  <code>{asText(option.key)}</code>
                </td>
                <td>
                  {choices.length > 0
                    ? `One of ${choices.join(', ')}`
                    : humanize(asText(option.type))}
                </td>
                <td>{valueText(option)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </details>
  );
}

export function GalleryCard({
  anchor,
  name,
  entry,
  pictures,
  failures,
  notes,
  placeholders,
  problems,
}: GalleryEntry): ReactElement {
  const { structure, keywords, description } = asObject(entry?.prefab);
  const kind = entry && prefabKind(asObject(entry.prefab), entry.isPartial);
  const tags = [
    kind && kind !== 'plain' && humanize(kind),
    entry && popupCodeOf(entry) && 'Pop-up',
    placeholders.length > 0 && 'Drawn without its npm packages',
  ];
  return (
    <article id={anchor} className={failures.length > 0 ? 'failing' : undefined}>
      <header>
        <h3>{name}</h3>
        {tags.map(
          (tag) =>
            tag && (
              <span key={tag} className="tag">
                {tag}
              </span>
            ),
        )}
        <span className="keywords">{textsIn(keywords).join(' · ')}</span>
      </header>
      {asText(description) && <p className="description">{asText(description)}</p>}
      {failures.length > 0 && (
        <ul className="findings">
          {groupedByCause(failures).map((group, index) => (
            <li key={index} className="error">
              <strong>Failed {group.map(({ stage }) => STAGE_WORDS[stage]).join(', ')}.</strong>{' '}
              {group[0].message} <PlaceLabel {...group[0]} />
            </li>
          ))}
        </ul>
      )}
      <Pictures name={name} pictures={pictures} />
      {objectsIn(structure).map((node, index) => (
        <OptionTable key={index} node={node} />
      ))}
      {problems.length > 0 && (
        <details open={problems.some(isError)}>
          <summary>{countOf(problems.length, 'problem')}</summary>
          <ProblemList problems={problems} />
        </details>
      )}
      {notes.length > 0 && (
        <details>
          <summary>{countOf(notes.length, 'note')} on the simulation</summary>
          <ul className="findings">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </article>
  );
}
