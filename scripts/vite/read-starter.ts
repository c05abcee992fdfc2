// Run by the `starter-set` plugin, whose runner lasts only as long as this module takes to load.
import { openPath } from '../../bench/our-checks';
import { createDoc } from '../../src/document/convert';
import { testPagesOf } from '../../src/document/edits/test-pages';
import { takeSharedFiles } from '../../src/editor/storage/shared-formats';

const { name, prefabs, assets, shared } = await openPath('public/starter', true);
const doc = createDoc(name, prefabs);
const [fault] = doc.change((draft) => takeSharedFiles(draft, shared)).result;
if (fault) throw new Error(fault);
const testPages = testPagesOf(doc.read).map((page) => ({
  id: page.file,
  name: page.name,
  recipe: page.recipe,
  shownOn: page.shownOn,
}));

export default JSON.stringify({ prefabs, assets, testPages });
