import { Link2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { showTestPageOn, testPagesOf } from '../../../document/edits/test-pages';
import type { TestPage } from '../../../document/test-page';
import { quote } from '../../../prefab/common/quoting';
import { pathOf } from '../../../sample-app/addresses';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { showToast } from '../../state/feedback';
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
        hint: other ? `${url}, in place of ${quote(other.name)}` : url,
        group: 'Show it on the sample page',
      };
    }),
  ];
  const pick = (id: string | undefined): void => {
    const other = testPagesOf(root.setDoc).find(
      (each) => each !== testPage && id !== undefined && each.shownOn === id,
    );
    root.edit('Give a test page an address', (draft) => showTestPageOn(draft, testPage.id, id));
    // Offer a way back in the toast: Undo here acts on the test page, but this edit is in the set's history.
    const giveBack = (): void =>
      root.edit('Give an address back', (draft) => {
        showTestPageOn(draft, other?.id, id);
        showTestPageOn(draft, testPage.id, testPage.shownOn);
      });
    if (other)
      showToast(`${quote(other.name)} no longer has an address.`, {
        label: 'Give it back',
        run: giveBack,
      });
  };
  return (
    <Picker
      label="Address"
      choices={choices}
      isChosen={(id) => id === chosen?.id}
      onPick={pick}
      isWide
      trigger={
        <button
          type="button"
          className="button small page-address"
          aria-label="Address of the test page"
          title="In Play, links to this address lead to this page"
        >
          <Link2 /> <span className="truncate">{chosen ? pathOf(chosen) : 'Address'}</span>
        </button>
      }
    />
  );
}
