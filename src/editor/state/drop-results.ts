// Makes the result of one drop, from the prefab itself or from what its pop-up saved.
import type { DocReader } from '../../document/doc';
import { withStableIds } from '../../document/pages/surroundings';
import {
  dropIdOf,
  type DropResult,
  type PageDrop,
  type PopupAnswer,
} from '../../document/test-page';
import { Sandbox } from '../../frame/host/sandbox';
import { findByName } from '../../frame/messages/find-by-name';
import type { Library, PopupRequest, PopupSaved } from '../../frame/messages/popup-messages';
import { hashOfEntry } from '../../prefab/changes/entry-hash';
import { seededId } from '../../prefab/common/ids';
import { asObject } from '../../prefab/common/json';
import { optionsOf } from '../../prefab/fields';
import { holdsTemplates } from '../../prefab/option-types';
import { viewNode, viewOption } from '../../prefab/views';
import { withInherited } from '../../sample-app/inherit';
import { NOTHING_STAGED, type SampleApp, withStaged } from '../../sample-app/sample-app';
import { parseJson } from '../../set/files/parse-json';
import { currentEntry } from './current-entries';
import { sampleAppOf } from './sample-app';
import {
  type Droppable,
  popupOf,
  textOfDroppable,
  type Toolbox,
  withStarterNames,
} from './toolbox';
import { componentsIn } from './wiring-choices';

/** A pop-up that is to be run for a drop. */
export interface PopupCall {
  readonly request: PopupRequest;
  readonly library: Library;
}

/** What is needed to make a drop's result. `app` includes what the page's other drops have created. */
export interface DropJob {
  readonly toolbox: Toolbox;
  readonly droppable: Droppable;
  readonly drop: PageDrop;
  readonly app: SampleApp;
}

const appHashes = new WeakMap<SampleApp, string>();

export function stampOf(
  { toolbox, droppable, drop, app: { place } }: DropJob,
  cloned: readonly string[],
): string {
  const hashOf = (each: Droppable | undefined): string =>
    each ? each.origin + hashOfEntry(currentEntry(each.doc, each.id)) : '';
  if (!popupOf(droppable)) return hashOf(droppable);
  const app = sampleAppOf(toolbox.root);
  const appHash = appHashes.get(app) ?? seededId(JSON.stringify(app));
  appHashes.set(app, appHash);
  const clonable = cloned.length > 0 ? toolbox.clonableBy(droppable) : [];
  const { modelId, form, answers = [] } = drop;
  return seededId(
    hashOf(droppable),
    appHash,
    place.on,
    JSON.stringify([
      modelId,
      form?.name,
      form?.actionId,
      answers.map((each) => [each.kind, each.control, each.nth, each.value]),
    ]),
    ...cloned.map((name) => hashOf(findByName(clonable, name))),
  );
}

/** A stamp over every prefab that the pop-up could clone, for when it is not yet known which it does clone. */
export const stampOfAllClonable = (job: DropJob): string =>
  stampOf(
    job,
    popupOf(job.droppable) ? job.toolbox.clonableBy(job.droppable).map(({ name }) => name) : [],
  );

export function popupCallFor(
  { toolbox, droppable, drop, app }: DropJob,
  page: DocReader,
): PopupCall {
  const { modelId = '', form } = drop;
  const onPage = componentsIn(page, page.set().children[0] ?? '')
    .filter(({ id }) => dropIdOf(id) !== drop.id)
    .map(({ id, label, fields }) => ({
      id,
      label,
      name: viewNode(fields).name,
      options: Object.fromEntries(
        optionsOf(fields)
          .filter((option) => !holdsTemplates(option))
          .map((option) => [viewOption(option).key, { type: option.type, value: option.value }]),
      ),
    }));
  return {
    request: {
      type: 'openPopup',
      prefab: textOfDroppable(droppable),
      app: { ...app, place: { ...app.place, modelId, isInForm: form !== undefined } },
      opening: 0,
      form,
      onPage,
      earlierAnswers: drop.answers,
    },
    library: toolbox.libraryFor(droppable),
  };
}

/** Throws a `ReadError` if what was saved cannot be used. */
export function resultOfDrop(job: DropJob, saved?: PopupSaved): DropResult {
  const { droppable, drop, app } = job;
  const text = saved?.prefab ?? textOfDroppable(droppable);
  const { prefab, staged } = withStableIds(drop.id, app, {
    prefab: parseJson('The saved prefab', text),
    staged: saved?.staged ?? NOTHING_STAGED,
  });
  const cloned = saved?.cloned ?? [];
  return {
    prefab: withStarterNames(withInherited(asObject(prefab), withStaged(app, staged), true), text),
    staged,
    cloned,
    stamp: stampOf(job, cloned),
    prefabId: droppable.origin === 'own' ? droppable.id : undefined,
  };
}

/** Runs a pop-up invisibly with its stored answers. Rejects with the reason if it does not save. */
export async function replayPopup(
  { request, library }: PopupCall,
  answers: readonly PopupAnswer[],
): Promise<PopupSaved> {
  // The frame is transparent and not hidden, since a browser slows down the timers of a hidden frame.
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'unseen-frame';
  host.inert = true;
  const sandbox = new Sandbox({ program: 'popup', host, title: 'Dropping again' });
  sandbox.send({ type: 'setLibrary', library });
  try {
    return await sandbox.ask({ ...request, answers, earlierAnswers: undefined }, (reply) => {
      if (reply.type === 'popupRefused') throw new Error(reply.reason);
      if (reply.type === 'popupClosed') throw new Error('Its pop-up closed without saving.');
      return reply.type === 'popupSaved' ? reply : undefined;
    });
  } finally {
    sandbox.dispose();
    host.remove();
  }
}
