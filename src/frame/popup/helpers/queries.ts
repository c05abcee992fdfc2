// The hooks that query the application's models and properties.
import { useEffect, useMemo, useRef } from 'react';
import { findModel } from '../../../sample-app/sample-app';
import { modelShape, propertyShape } from '../app-shapes';
import { useApp } from '../popup-context';
import { propertyOf } from './arguments';

interface Answer {
  readonly loading: false;
  readonly data: object | undefined;
}

interface QuerySettings {
  readonly variables?: { readonly id?: unknown };
  readonly skip?: unknown;
  readonly onCompleted?: (data: object) => void;
}

export function useModelQuery({ variables, skip, onCompleted }: QuerySettings = {}): Answer {
  const app = useApp();
  const found = skip ? undefined : findModel(app, variables?.id);
  const data = useMemo(() => found && { model: modelShape(found) }, [found]);

  // Callbacks set state and are new on every render, so each model is reported only once.
  const callback = useRef(onCompleted);
  callback.current = onCompleted;
  useEffect(() => {
    if (data) callback.current?.(data);
  }, [data]);
  return { loading: false, data };
}

export const useModelRelationQuery = (id: unknown): Answer => useModelQuery({ variables: { id } });

export function usePropertyQuery(id: unknown): Answer {
  const found = propertyOf(useApp(), id);
  return {
    loading: false,
    data: useMemo(() => found && { property: propertyShape(found) }, [found]),
  };
}
