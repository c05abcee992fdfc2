import { CopyPlus, LayoutTemplate, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { sameJson } from '../../../prefab/common/json';
import { prefabName } from '../../../prefab/fields';
import { Notice } from '../../../ui/Notice';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { useCurrentPrefab, useSetValue } from '../../state/hooks';
import type { TestDropStage } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import type { Drop, DropSetting } from '../../state/test-drop';
import { Menu, MenuItem } from '../../widgets/Menu';
import { keepAsTestPage } from '../library/test-pages';
import { keepResult } from './keep-result';

const SETTINGS: readonly Choice<DropSetting>[] = [
  { value: 'empty', label: 'On an empty page' },
  { value: 'form', label: 'In a form' },
  { value: 'container', label: 'In a data container' },
];

function statusOf(drop: Drop): string {
  if (drop.phase !== 'placed') return 'Simulated. Your prefab does not change.';
  if (drop.whySavedAtOnce) return 'Its pop-up saved at once.';
  return drop.changes ? 'Placed as the pop-up saved it.' : 'Placed as it is: it has no pop-up.';
}

export function DropBar({
  testing: { drop, setting },
}: {
  readonly testing: TestDropStage;
}): ReactElement {
  const pages = useSetValue(({ testPages }) => testPages) ?? [];
  const name = prefabName(useCurrentPrefab()?.fields ?? {});
  const status = statusOf(drop);
  const choices = [
    ...SETTINGS,
    ...pages.map((page) => ({
      value: { pageId: page.id },
      label: `On ${page.name}`,
      group: 'Test pages',
    })),
  ];
  return (
    <>
      <div className="stage-bar mode">
        <div className="drop-setting">
          <Picker
            label="Where it is dropped"
            placeholder="…"
            choices={choices}
            isChosen={(each) => sameJson(each, setting)}
            onPick={(picked) => changeMode({ type: 'dropAgain', setting: picked })}
          />
        </div>
        <span className="grow truncate" role="status" title={status}>
          {status}
        </span>
        {drop.phase === 'placed' && (
          <Menu
            trigger={
              <button type="button" className="button small">
                <CopyPlus />
                Keep
              </button>
            }
          >
            <MenuItem
              icon={LayoutTemplate}
              label="As a test page"
              hint="with all that is on it"
              onSelect={() => void keepAsTestPage(drop.page, name)}
            />
            <MenuItem
              icon={CopyPlus}
              label="As a prefab"
              hint="without its pop-up"
              movesFocus
              onSelect={() => void keepResult(drop)}
            />
          </Menu>
        )}
        <button
          type="button"
          className="button small"
          onClick={() => changeMode({ type: 'dropAgain' })}
        >
          <RotateCw />
          Drop again
        </button>
      </div>
      {drop.phase === 'placed' && drop.whySavedAtOnce && (
        <div className="page-notices">
          <Notice>Its pop-up asked nothing. {drop.whySavedAtOnce}</Notice>
        </div>
      )}
    </>
  );
}
