// The pages, partials and authentication profiles of the sample app.
import type { ReactElement } from 'react';
import { randomId } from '../../../prefab/common/ids';
import { omitting, replacing } from '../../../sample-app/edits';
import { useSession } from '../../state/hooks';
import { ownPartials } from '../../state/sample-app';
import { TextInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { useAppEditing } from './app-edits';
import { Table } from './Table';

const nameOf = ({ name }: { name: string }): string => name;

export function PagesView(): ReactElement {
  const { app, change } = useAppEditing();
  const { pages, profiles } = app;
  return (
    <Table
      noun="page"
      columns={['Name', 'Address', 'Visitors']}
      items={pages}
      nameOf={nameOf}
      cellsOf={(page) => [
        <TextInput
          label="Name"
          value={page.name}
          onChange={(name) =>
            change({ pages: replacing(pages, { ...page, name }) }, `${page.id} name`)
          }
        />,
        <TextInput
          label="Address"
          value={page.url}
          onChange={(url) =>
            change({ pages: replacing(pages, { ...page, url }) }, `${page.id} url`)
          }
        />,
        <TextPicker
          label="Visitors"
          value={page.profileId ?? ''}
          none="Anyone"
          choices={profiles.map(({ id, name }) => ({ value: id, label: `Signed in with ${name}` }))}
          onChange={(id) =>
            change({ pages: replacing(pages, { ...page, profileId: id || undefined }) })
          }
        />,
      ]}
      canRemove={() => pages.length > 1}
      onRemove={({ id }) => change({ pages: omitting(pages, id) })}
      onAdd={() =>
        change({
          pages: [
            ...pages,
            { id: randomId(), endpointId: randomId(), name: 'New page', url: '/new-page' },
          ],
        })
      }
    />
  );
}

export function PartialsView(): ReactElement {
  const { app, change } = useAppEditing();
  const own = ownPartials(useSession());
  const isOwn = (partial: { id: string }): boolean => own.some(({ id }) => id === partial.id);
  const { partials } = app;
  return (
    <Table
      noun="partial"
      columns={['Name', 'Content']}
      items={[...own, ...partials.filter((partial) => !isOwn(partial))]}
      nameOf={nameOf}
      cellsOf={(partial) => [
        isOwn(partial) ? (
          <span className="cell-text">{partial.name}</span>
        ) : (
          <TextInput
            label="Name"
            value={partial.name}
            onChange={(name) =>
              change({ partials: replacing(partials, { ...partial, name }) }, partial.id)
            }
          />
        ),
        <span className="faint">
          {isOwn(partial) ? 'The set’s partial prefab of this name' : 'Drawn as a named slot'}
        </span>,
      ]}
      canRemove={(partial) => !isOwn(partial)}
      onRemove={({ id }) => change({ partials: omitting(partials, id) })}
      onAdd={() => change({ partials: [...partials, { id: randomId(), name: 'New partial' }] })}
    />
  );
}
