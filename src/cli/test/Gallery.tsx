import type { ReactElement } from 'react';
import type { Reported } from '../check/problems';
import { type GalleryEntry, GalleryCard, PlaceLabel, ProblemList } from './GalleryCard';
import { type Failure, groupedByCause } from './failures';
import css from './gallery.css?inline';

export const GENERATOR = 'Prefab Editor';

const POLICY = "default-src 'none'; img-src 'self' file: data:; style-src 'unsafe-inline'";

interface GalleryProps {
  readonly name: string;
  readonly baseName: string | undefined;
  readonly summary: string;
  readonly failures: readonly Failure[];
  readonly entries: readonly GalleryEntry[];
  /** The problems of the set's files, components, styles and global interactions. */
  readonly problems: readonly Reported[];
}

function FailureList({
  failures,
  entries,
}: Pick<GalleryProps, 'failures' | 'entries'>): ReactElement {
  return (
    <ul className="findings">
      {groupedByCause(failures).map((group, index) => (
        <li key={index} className="error">
          {group[0].message} <PlaceLabel {...group[0]} />
          <p className="reach">
            {[...new Set(group.map(({ prefab }) => prefab))].map((name) => {
              const { anchor } =
                entries.find((each) => each.name === name && each.failures.length > 0) ?? {};
              return (
                <a key={name} href={anchor && `#${anchor}`}>
                  {name || 'The whole set'}
                </a>
              );
            })}
          </p>
        </li>
      ))}
    </ul>
  );
}

export function Gallery({
  name,
  baseName,
  summary,
  failures,
  entries,
  problems,
}: GalleryProps): ReactElement {
  const failing = entries.filter((each) => each.failures.length > 0);
  const passing = entries.filter((each) => each.failures.length === 0);
  const sections = [
    ...(failures.length > 0 ? [{ title: 'Failures', items: failing, isFailing: true }] : []),
    ...[...new Set(passing.map(({ section }) => section))].map((title) => ({
      title,
      items: passing.filter(({ section }) => section === title),
      isFailing: false,
    })),
  ];
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="generator" content={GENERATOR} />
        <link rel="icon" href="data:," />
        <title>{name}</title>
        <style dangerouslySetInnerHTML={{ __html: css }} />
      </head>
      <body>
        <nav aria-label="Contents">
          <a className="set-name" href="#">
            {name}
          </a>
          {sections.map(({ title, items, isFailing }, index) => (
            <div key={index} className={isFailing ? 'failing' : undefined}>
              <a className="section-name" href={`#section-${index}`}>
                {title}
              </a>
              {items.map((item) => (
                <a key={item.anchor} href={`#${item.anchor}`}>
                  {item.name}
                </a>
              ))}
            </div>
          ))}
        </nav>
        <main>
          <header>
            <h1>{name}</h1>
            {baseName && <p>On top of {baseName}</p>}
            <p className={failures.length > 0 ? 'verdict failing' : 'verdict'}>{summary}</p>
          </header>
          {sections.map(({ title, items, isFailing }, index) => (
            <section key={index} id={`section-${index}`}>
              <h2>{title}</h2>
              {isFailing && <FailureList failures={failures} entries={entries} />}
              {items.map((item) => (
                <GalleryCard key={item.anchor} {...item} />
              ))}
            </section>
          ))}
          {problems.length > 0 && (
            <section>
              <h2>Problems of the set’s files</h2>
              <ProblemList problems={problems} />
            </section>
          )}
          <footer>
            Made with Prefab Editor, which is independent of Betty Blocks. The pictures are of a
            simulated platform, with sample records.
          </footer>
        </main>
      </body>
    </html>
  );
}
