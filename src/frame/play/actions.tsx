// The members of `B` that run actions.
import {
  type CSSProperties,
  type FormEvent,
  forwardRef,
  type ReactNode,
  useRef,
  useState,
} from 'react';
import { asObject, type Json, type JsonObject } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { useInstance } from '../canvas/instance';
import { note } from './causes';
import { withStoredAddresses } from './file-addresses';
import type { Interactions } from './interactions';
import { asJson, ask } from './requests';

interface ActionSettings {
  readonly variables?: unknown;
  readonly onCompleted?: (data: object) => void;
  readonly onError?: (error: Error) => void;
}

interface ActionState {
  readonly loading: boolean;
  readonly data?: object;
  readonly error?: Error;
}

type ActionPair = [run: (given?: { variables?: unknown }) => Promise<object>, state: ActionState];

function fieldValue(
  field: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement,
): Json | undefined {
  if (field instanceof HTMLSelectElement && field.multiple)
    return Array.from(field.selectedOptions, ({ value }) => value);
  if (!(field instanceof HTMLInputElement)) return field.value;
  if (field.type === 'radio') return field.checked ? field.value : undefined;
  if (field.type !== 'checkbox') return field.type === 'file' ? undefined : field.value;
  const isAlone = ['', 'on', 'true', 'false'].includes(field.value);
  return isAlone ? field.checked : field.checked ? [field.value] : [];
}

/** Inputs carry their action variable as their name or, failing that, as their id. */
function valuesOf(form: HTMLFormElement): JsonObject {
  const values = new Map<string, Json>();
  for (const field of form.querySelectorAll<
    HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement
  >('input, select, textarea')) {
    const key = field.name || field.id;
    const value = fieldValue(field);
    const before = values.get(key);
    if (key === '' || value === undefined || (value === '' && before !== undefined)) continue;
    values.set(key, Array.isArray(before) && Array.isArray(value) ? [before, value].flat() : value);
  }
  return Object.fromEntries(values);
}

/** Logs why a form is not sent, since inputs often suppress the browser's own message. */
function noteInvalid({ target }: FormEvent): void {
  if (!(
    target instanceof HTMLInputElement ||
    target instanceof HTMLTextAreaElement ||
    target instanceof HTMLSelectElement
  ))
    return;
  const label = target.labels?.[0]?.textContent.trim();
  note(
    'warning',
    `The form was not sent, because ${label ? quote(label) : 'a field'} is not valid. ${target.validationMessage}`,
  );
}

interface FormProps {
  readonly actionId?: unknown;
  readonly currentRecord?: Json;
  readonly recordVariable?: string;
  readonly onActionLoad?: (isLoading: boolean) => void;
  readonly onActionSuccess?: (response: object) => void;
  readonly onActionError?: (error: Error) => void;
  readonly onActionDone?: () => void;
  readonly className?: string;
  readonly style?: CSSProperties;
  readonly children?: ReactNode;
}

export function actionMembers(interactions: Interactions): object {
  /** `wrap` gives the result the shape that the caller expects, which differs between old and new components. */
  function useRun(
    actionId: unknown,
    settings: ActionSettings,
    wrap: (result: Json) => object,
  ): ActionPair {
    const instance = useInstance();
    const [state, setState] = useState<ActionState>({ loading: false });
    const latest = useRef(settings);
    latest.current = settings;
    const run: ActionPair[0] = (given) =>
      new Promise((resolve) => {
        if (!actionId || typeof actionId !== 'string') return resolve({});
        const input = asObject(
          withStoredAddresses(
            asObject(asJson(given?.variables ?? latest.current.variables)).input ?? {},
          ),
        );
        setState({ loading: true });
        interactions.triggerIfListenedTo(instance, 'OnActionLoad', true);
        ask({ kind: 'action', actionId, input }, ({ data: result = null, error }) => {
          const data = error ? undefined : wrap(result);
          setState({ loading: false, data, error });
          for (const name of error ? ['OnActionError'] : ['OnActionSuccess', 'Success'])
            interactions.triggerIfListenedTo(instance, name, error ?? result);
          if (error) latest.current.onError?.(error);
          if (data) latest.current.onCompleted?.(data);
          resolve({ data, error });
        });
      });
    return [run, state];
  }

  const useAction = (actionId: unknown, settings: ActionSettings = {}): ActionPair =>
    useRun(actionId, settings, (actionb5) => ({ actionb5 }));
  const useActionJs = (actionId: unknown, settings: ActionSettings = {}): ActionPair =>
    useRun(actionId, settings, (results) => ({ action: { results } }));

  function Action({
    actionId,
    children,
  }: {
    actionId?: unknown;
    children?: (...pair: ActionPair) => ReactNode;
  }): ReactNode {
    const pair = useAction(actionId);
    return children?.(...pair);
  }

  const Form = forwardRef<HTMLFormElement, FormProps>(function Form(props, ref) {
    const { actionId, recordVariable, currentRecord, className, style, children } = props;
    const finish = (report: () => void): void => {
      props.onActionLoad?.(false);
      report();
      props.onActionDone?.();
    };
    const [run, { loading }] = useActionJs(actionId, {
      onCompleted: (data) => finish(() => props.onActionSuccess?.({ data })),
      onError: (error) => finish(() => props.onActionError?.(error)),
    });
    const submit = (event: FormEvent<HTMLFormElement>): void => {
      event.preventDefault();
      if (!actionId) note('notice', 'The form was submitted, but has no action.');
      if (!actionId || loading) return;
      props.onActionLoad?.(true);
      void run({
        variables: {
          input: {
            ...valuesOf(event.currentTarget),
            ...(recordVariable && { [recordVariable]: currentRecord }),
          },
        },
      });
    };
    return (
      <form
        ref={ref}
        className={className}
        style={style}
        onSubmit={submit}
        onInvalidCapture={noteInvalid}
      >
        {children}
      </form>
    );
  });

  return { useAction, useActionJs, Action, Form };
}
