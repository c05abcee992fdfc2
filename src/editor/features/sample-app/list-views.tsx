// The pages, partials and authentication profiles of the sample app.
import type { ReactElement, ReactNode } from 'react';
import { showTestPageOn } from '../../../document/edits/test-pages';
import { randomId } from '../../../prefab/common/ids';
import { pageAt, pathOf, recordVariableOf } from '../../../sample-app/addresses';
import { omitting, replacing } from '../../../sample-app/edits';
import type { AppPage, SampleApp } from '../../../sample-app/sample-app';
import type { Choice } from '../../../ui/picker-props';
import { useSession, useSetValue } from '../../state/hooks';
import { ownPartials } from '../../state/sample-app';
import { TextInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { useAppEditing } from './app-edits';
import { modelChoices } from './PlaceView';
import { Table } from './Table';

const nameOf = ({ name }: { name: string }): string => name;

const OPTIONAL = ' optional';

/** A profile's id, with a mark where signing in is optional. */
const visitorChoices = ({ profiles }: SampleApp): Choice<string>[] =>
  profiles.flatMap(({ id, name }) => [
    { value: id, label: `Only ${name}, signed in` },
    { value: id + OPTIONAL, label: `${name}, or not signed in` },
  ]);

export function PagesView(): ReactElement {
  const { root } = useSession();
  const { app, change } = useAppEditing();
  const testPages = useSetValue((set) => set.testPages) ?? [];
  const { pages } = app;
  const cellsOf = (page: AppPage): ReactNode[] => {
    const set = (changes: Partial<AppPage>, typedInto?: string): void =>
      change(
        { pages: replacing(pages, { ...page, ...changes }) },
        typedInto && `${page.id} ${typedInto}`,
      );
    return [
      <TextInput label="Name" value={page.name} onChange={(name) => set({ name }, 'name')} />,
      <>
        <TextInput label="Address" value={page.url} onChange={(url) => set({ url }, 'url')} />
        {pageAt(app, pathOf(page))?.page !== page && (
          <p className="field-error">An earlier page has this address.</p>
        )}
      </>,
      <TextPicker
        label="Shows"
        value={testPages.find(({ shownOn }) => shownOn === page.id)?.id ?? ''}
        none="No test page"
        choices={testPages.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(id) =>
          root.edit('Give a test page an address', (draft) => showTestPageOn(draft, id, page.id))
        }
      />,
      <TextPicker
        label="Visitors"
        value={page.profileId ? page.profileId + (page.isSignInOptional ? OPTIONAL : '') : ''}
        none="Anyone"
        choices={visitorChoices(app)}
        onChange={(value) =>
          set({
            profileId: value.replace(OPTIONAL, '') || undefined,
            isSignInOptional: value.endsWith(OPTIONAL) || undefined,
          })
        }
      />,
      recordVariableOf(page) ? (
        <TextPicker
          label="Record"
          value={page.modelId ?? ''}
          none="None"
          choices={modelChoices(app)}
          onChange={(id) => set({ modelId: id || undefined })}
        />
      ) : null,
    ];
  };
  return (
    <>
      <p className="hint">
        In Play, links lead to the test page that a page shows. Write its variables in its address,
        as in /orders/:id or /search?text&page. With a variable in its path, it can be about one
        record.
      </p>
      <Table
        noun="page"
        columns={['Name', 'Address', 'Shows', 'Visitors', 'Record']}
        items={pages}
        nameOf={nameOf}
        cellsOf={cellsOf}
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
    </>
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
