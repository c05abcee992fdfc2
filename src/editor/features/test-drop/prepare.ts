// Builds the page that a test drop lands on.
import { payloadOf, whyRefused } from '../../../document/drops/rules';
import { updateOption } from '../../../document/edits/options';
import { placeAfterOtherInputs } from '../../../document/pages/input-place';
import type { Id, Place } from '../../../document/records';
import type { PopupAnswer } from '../../../document/test-page';
import { descendantsOf, lastPlaceIn } from '../../../document/tree';
import type { JsonObject } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { optionsOf, walkNodes } from '../../../prefab/fields';
import { isModelOption, withValue } from '../../../prefab/option-types';
import { findModel, labelPropertyOf, type Model } from '../../../sample-app/sample-app';
import { popupCallFor, replayPopup, resultOfDrop } from '../../state/drop-results';
import { OpenPage, type PendingDrop } from '../../state/open-page';
import { sampleAppOf } from '../../state/sample-app';
import type { DropSetting } from '../../state/test-drop';
import { type Droppable, popupOf, recordOf, type Toolbox } from '../../state/toolbox';
import { loadTestPage } from '../library/test-pages';

const hasOption = (node: JsonObject, type: string): boolean =>
  optionsOf(node).some((option) => option.type === type);

function likelySetting(toolbox: Toolbox, droppable: Droppable): DropSetting {
  // The user has set the drop's surroundings in the sample app, so add none.
  if (sampleAppOf(toolbox.root).place.modelId !== '') return 'empty';
  const code = popupOf(droppable);
  const structure = droppable.structure();
  const { outermost } = payloadOf(structure);
  if (/\b(useActionIdSelector|CreateFormInputWizard)\b/.test(code)) return 'form';
  if (/\buseModelIdSelector\b/.test(code)) return 'container';
  const choosesModel =
    /\bModel(Relation)?Selector\b/.test(code) ||
    [...walkNodes(structure)].some((node) => hasOption(node, 'ACTION_JS'));
  if (choosesModel || recordOf(droppable).fields.type === 'page') return 'empty';
  if (outermost.some((node) => hasOption(node, 'ACTION_JS_VARIABLE'))) return 'form';
  return /\bPropert(y|ies)Selector\b/.test(code) && !/\bComponentSelector\b/.test(code)
    ? 'container'
    : 'empty';
}

interface Scaffold {
  /** Tried on the set's own prefabs, then on its base's, then on the starter set's. */
  readonly suits: (droppable: Droppable) => boolean;
  readonly answers: (model: Model) => PopupAnswer[];
}

/** Requires an action, since an older form of the same name has none that an input can join. */
const isCreateForm = (droppable: Droppable): boolean =>
  (/^(Create Form|Action form)\b/.test(droppable.name) ||
    /\bCreateFormWizard\b/.test(popupOf(droppable))) &&
  [...walkNodes(droppable.structure())].some((node) => hasOption(node, 'ACTION_JS'));

const SCAFFOLDS: Record<'form' | 'container', Scaffold> = {
  form: {
    suits: isCreateForm,
    answers: (model) => [
      { kind: 'pick', control: 'Model', value: model.label },
      {
        kind: 'pick',
        control: 'Properties',
        value: (labelPropertyOf(model) ?? model.properties[1])?.label ?? '',
      },
      { kind: 'press', control: 'Save' },
    ],
  },
  container: {
    suits: ({ name }) => ['Data Container', 'Data container'].includes(name),
    answers: () => [{ kind: 'press', control: 'Add without configuration' }],
  },
};

const topOf = ({ recordId }: OpenPage): Place => ({ parentId: recordId, index: 0 });

/** Gives the page a form or a data container for the sample app's model, from the first set that can. */
async function addScaffold(
  page: OpenPage,
  kind: keyof typeof SCAFFOLDS,
  tested: Droppable,
): Promise<void> {
  const { toolbox, session } = page;
  const app = sampleAppOf(toolbox.root);
  const model = findModel(app, app.place.modelId) ?? app.models[0];
  if (!model) throw new Error('The sample app has no model to put around the drop.');
  const { suits, answers } = SCAFFOLDS[kind];
  const candidates = (['own', 'base', 'starter'] as const).flatMap((origin) =>
    toolbox
      .from(origin)
      .filter((each) => each.id !== tested.id && suits(each))
      // A longer name is more likely that of a form for a special purpose.
      .sort((a, b) => a.name.length - b.name.length),
  );
  for (const droppable of candidates) {
    const pending = page.beginDrop(droppable, topOf(page));
    const given = popupOf(droppable) ? answers(model) : undefined;
    const saved =
      given &&
      (await replayPopup(popupCallFor(pending, session.doc.read), given).catch(() => null));
    if (saved === null) continue;
    const drop = { ...pending.drop, answers: given };
    page.place(drop, resultOfDrop({ ...pending, drop }, saved), pending.placement, false);
    const holder = page
      .nodesOf(drop.id)
      .find(({ fields }) => optionsOf(fields).some(isModelOption));
    const index = optionsOf(holder?.fields ?? {}).findIndex(isModelOption);
    if (holder)
      session.history.applyExternal((draft) =>
        updateOption(draft, holder.id, index, (option) => withValue(option, model.id)),
      );
    return;
  }
  throw new Error(
    `No ${kind === 'form' ? 'form' : 'data container'} could be made for ${quote(model.label)}.`,
  );
}

/** The last form or container that accepts the prefab, if `wants` asks for one, or else the end of the page. */
function placeFor(
  { session, recordId }: OpenPage,
  droppable: Droppable,
  wants: DropSetting,
): Place {
  const { read } = session.doc;
  const payload = {
    ...payloadOf(droppable.structure()),
    isLocked: (id: Id) => session.isLocked(id),
  };
  const fits = (option: JsonObject): boolean =>
    Boolean(option.value) &&
    (wants === 'form'
      ? option.type === 'ACTION_JS'
      : wants === 'container' && isModelOption(option));
  const parent = descendantsOf(read, recordId).findLast(
    ({ id, fields }) =>
      optionsOf(fields).some(fits) && !whyRefused(read, session.catalog, payload, id),
  );
  if (!parent) return lastPlaceIn(read, recordId);
  return placeAfterOtherInputs(read, lastPlaceIn(read, parent.id), droppable.structure());
}

const pageFor = (toolbox: Toolbox, droppable: Droppable, from?: OpenPage): OpenPage =>
  new OpenPage(toolbox, {
    fields: { name: droppable.name, icon: recordOf(droppable).fields.icon },
    recipe: from?.recipe ?? {},
    results: from?.results,
  });

/** On an empty page, the drop's surroundings are the pretended ones from the sample app's settings. */
export function dropOnEmptyPage(toolbox: Toolbox, droppable: Droppable): PendingDrop {
  const page = pageFor(toolbox, droppable);
  const { modelId, isInForm } = sampleAppOf(toolbox.root).place;
  return page.beginDrop(droppable, topOf(page), {
    modelId: modelId || undefined,
    form: isInForm ? { name: 'Create Form' } : undefined,
  });
}

/** Rejects with the reason if the surroundings cannot be made. */
export async function prepareDrop(
  toolbox: Toolbox,
  droppable: Droppable,
  setting: DropSetting,
): Promise<PendingDrop> {
  if (setting === 'empty') return dropOnEmptyPage(toolbox, droppable);
  if (typeof setting === 'object') {
    const original = await loadTestPage(toolbox.root, setting.pageId);
    await original?.follow();
    if (!original || original.session.view.getState().isFrozen)
      throw new Error(
        original
          ? 'Parts of that test page are missing. Open it to see why.'
          : 'That test page has gone.',
      );
    const page = pageFor(toolbox, droppable, original);
    return page.beginDrop(droppable, placeFor(page, droppable, likelySetting(toolbox, droppable)));
  }
  const page = pageFor(toolbox, droppable);
  await addScaffold(page, setting, droppable);
  const place = placeFor(page, droppable, setting);
  if (place.parentId === page.recordId)
    throw new Error(
      `${setting === 'form' ? 'A form' : 'A data container'} does not take ${quote(droppable.name)}. Choose another place above.`,
    );
  return page.beginDrop(droppable, place);
}

/** Guesses the surroundings that suit the prefab, and falls back on an empty page if they cannot be made. */
export async function prepareInLikelySurroundings(
  toolbox: Toolbox,
  droppable: Droppable,
): Promise<{ setting: DropSetting; pending: PendingDrop }> {
  const setting = likelySetting(toolbox, droppable);
  try {
    return { setting, pending: await prepareDrop(toolbox, droppable, setting) };
  } catch {
    return { setting: 'empty', pending: dropOnEmptyPage(toolbox, droppable) };
  }
}
