import { Link2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { showTestPageOn, testPagesOf } from '../../../document/edits/test-pages';
import type { TestPage } from '../../../document/test-page';
import { quote } from '../../../prefab/common/quoting';
import { pathOf } from '../../../sample-app/addresses';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { useSession } from '../../state/hooks';
import { useSampleApp } from '../../state/sample-app';

/** Chooses the sample page that shows a test page, so that links lead to it in Play. */
export function AddressPicker({ testPage }: { readonly testPage: TestPage }): ReactElement {
  const { root } = useSession();
  const { pages } = useSampleApp();
  const chosen = pages.find(({ id }) => id === testPage.shownOn);
  const choices = (): Choice<string | undefined>[] => [
    { value: undefined, label: 'No address' },
    ...pages.map(({ id, name, url }) => {
      const other = testPagesOf(root.setDoc).find(
        (each) => each !== testPage && each.shownOn === id,
      );
      return {
        value: id,
        label: name,
        hint: other ? `in place of ${quote(other.name)}` : url,
        group: 'Show it on the sample page',
      };
    }),
  ];
  return (
    <Picker
      label="Address"
      choices={choices}
      isChosen={(id) => id === chosen?.id}
      onPick={(id) =>
        root.edit('Give a test page an address', (draft) => showTestPageOn(draft, testPage.id, id))
      }
      isWide
      trigger={
        <button
          type="button"
          className="button small"
          aria-label="Address of the test page"
          title="In Play, links to this address lead to this page"
        >
          <Link2 /> {chosen ? pathOf(chosen) : 'Address'}
        </button>
      }
    />
  );
}
