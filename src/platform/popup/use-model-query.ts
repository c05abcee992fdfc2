import { useEffect, useMemo, useRef } from 'react';
import { findModel, isRelation, type Model } from '../../sample-app/sample-app';
import { usePopup } from './popup-context';

interface ModelData {
  readonly model: Model & { helpText: string; relationships: Model['properties'] };
}

interface QuerySettings {
  readonly variables?: { readonly id?: unknown };
  readonly skip?: unknown;
  readonly onCompleted?: (data: ModelData) => void;
}

export function useModelQuery({ variables, skip, onCompleted }: QuerySettings = {}): {
  loading: boolean;
  data: ModelData | undefined;
} {
  const { app } = usePopup();
  const found = skip ? undefined : findModel(app, variables?.id);
  const data = useMemo(() => {
    // A copy, because pop-ups change what they are given.
    const model = found && structuredClone(found);
    return (
      model && {
        model: { ...model, helpText: '', relationships: model.properties.filter(isRelation) },
      }
    );
  }, [found]);

  // Callbacks set state and are new on every render, so each model is reported only once.
  const callback = useRef(onCompleted);
  callback.current = onCompleted;
  useEffect(() => {
    if (data) callback.current?.(data);
  }, [data]);
  return { loading: false, data };
}
