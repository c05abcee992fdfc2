import { BettyPrefabs } from '@betty-blocks/component-sdk/build/prefabs/types/constants/BettyPrefabs';
import { randomId, seededId } from '../../../prefab/common/ids';
import { snakeCase } from '../../../prefab/common/names';
import { PROPERTY_KINDS } from '../../../prefab/schema/property-kinds';
import { dropTarget } from '../../../sample-app/edits';
import { namesById } from '../../../sample-app/sample-app';
import { withStubs } from '../../common/stubs';
import type { Library } from '../../messages/popup-messages';
import type { HELPERS } from '../../messages/popup-names';
import { log } from '../log';
import type { Staging } from '../popup-context';
import { briefly } from './arguments';
import { makeInput } from './inputs';
import { cloneStructure, createWrapper, linkOption, setOption } from './nodes';
import * as creating from './creating';
import * as queries from './queries';

function logging(staging: Staging, name: string, helper: unknown): unknown {
  if (typeof helper !== 'function') return helper;
  return (...given: unknown[]): unknown => {
    const call = given.map(briefly).join(', ');
    const withNames = call.replace(
      /"([\da-f]{32})"/g,
      (_, id: string) => `‹${namesById(staging.app).get(id) ?? 'id'}›`,
    );
    log('call', `${name}(${withNames})`);
    return Reflect.apply(helper, undefined, given);
  };
}

/** The `helpers` that a pop-up is given. */
export function createHelpers(staging: Staging, library: Library): object {
  const { place } = staging.app;
  const { page, partial } = dropTarget(staging.app);
  const { form } = staging;
  const actionId = form ? (form.actionId ?? creating.FORM_ACTION_ID) : null;
  const asAsync =
    (create: (staging: Staging, given: unknown[]) => object) =>
    (...given: unknown[]): Promise<object> =>
      new Promise((resolve) => resolve(create(staging, given)));

  const helpers: Record<keyof typeof HELPERS, unknown> = {
    setOption,
    createWrapper,
    linkOption,
    cloneStructure: (name: unknown) => {
      staging.cloned.add(String(name));
      return cloneStructure(library, name);
    },
    makeBettyInput: (...given: unknown[]) => makeInput(staging, library, given, false),
    makeBettyUpdateInput: (...given: unknown[]) => makeInput(staging, library, given, true),
    prepareAction: asAsync(creating.prepareAction),
    prepareInput: asAsync(creating.prepareInput),
    addActionVariable: asAsync(creating.addActionVariable),
    addModelAndProperties: asAsync(creating.addModelAndProperties),
    addSchemaModel: asAsync(creating.addSchemaModel),
    ...queries,
    useModelIdSelector: () => place.modelId || null,
    useActionIdSelector: () => actionId,
    usePrefabSelector: () =>
      form ? { id: seededId('form', actionId ?? ''), name: form.name } : null,
    useCurrentPageId: () => page?.id ?? '',
    useCurrentPartialId: () => partial?.id ?? '',
    getPageName: () => (page ?? partial)?.name ?? '',
    getPageAuthenticationProfileId: () => page?.profileId ?? '',
    createUuid: randomId,
    createBlacklist: (allowed: readonly string[]) =>
      PROPERTY_KINDS.filter((kind) => !allowed.includes(kind)),
    camelToSnakeCase: snakeCase,
    BettyPrefabs: { ...BettyPrefabs },
    PropertyKind: Object.fromEntries(PROPERTY_KINDS.map((kind) => [kind, kind])),
  };
  return withStubs(
    Object.fromEntries(
      Object.entries(helpers).map(([name, helper]) => [name, logging(staging, name, helper)]),
    ),
    (name) => () => {
      throw new Error(`It calls the helper ${name}, which is not simulated.`);
    },
  );
}
