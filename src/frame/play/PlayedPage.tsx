// What all nodes of a page have around them: its variables, its record and the signed-in user.
import { type ReactElement, type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import { asText, isObject, type Json, type JsonObject } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { RecordsContext } from '../canvas/instance';
import { note } from './causes';
import { usePage } from './page-store';
import { useMeQuery, useOneQuery } from './queries';
import { ME, PAGE_RECORD, PAGE_VARIABLES } from './references';

const useRefetches = create(() => 0);

export const refetchPageRecord = (): void => useRefetches.setState((count) => count + 1);

export function PlayedPage({ children }: { readonly children: ReactNode }): ReactElement {
  const { parameters, variables, record: named, showsUser } = usePage();
  const modelId = named?.modelId;
  const id = Number(named?.id) || 0;
  const { data: record, loading, refetch } = useOneQuery(modelId, { filter: { id: { eq: id } } });
  const user = useMeQuery('', !showsUser);
  const missing = record === null ? named?.id : undefined;
  useEffect(() => {
    if (missing !== undefined)
      note('warning', `The page has no record, since none has the id ${quote(missing)}.`);
  }, [missing]);
  useEffect(() => useRefetches.subscribe(() => void refetch()), [refetch]);
  const records = useMemo(() => {
    // Options refer to a prefab's variables by id. A name such as `order_id` falls back on the address's `id`.
    const byId = variables.map(
      ({ id, name }) =>
        [
          asText(id),
          parameters[asText(name)] ?? (/(_i|I)d$/.test(asText(name)) ? parameters.id : undefined),
        ] as const,
    );
    const all: [unknown, Json | undefined][] = [
      [PAGE_VARIABLES, { ...Object.fromEntries(byId), ...parameters }],
      [PAGE_RECORD, record],
      [modelId, record],
      [ME, user.data],
    ];
    return new Map(all.filter((entry): entry is [unknown, JsonObject] => isObject(entry[1])));
  }, [parameters, variables, modelId, record, user.data]);
  // Wait for the first data, since inputs take their value only when first drawn. Stay mounted after that.
  const [isReady, setReady] = useState(false);
  if (!isReady && !loading && !user.loading) setReady(true);
  return (
    <RecordsContext.Provider value={records}>
      <Suspense>{isReady && children}</Suspense>
    </RecordsContext.Provider>
  );
}
