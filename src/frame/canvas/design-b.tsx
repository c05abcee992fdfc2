// `B`, the platform object, as it is in design mode: no data is fetched and no action runs.
import {
  type AnchorHTMLAttributes,
  type ComponentType,
  createContext,
  type FormHTMLAttributes,
  forwardRef,
  type ReactElement,
  type ReactNode,
  useRef,
} from 'react';
import { z } from 'zod';
import { randomId } from '../../prefab/common/ids';
import { asText, type Json, mapObjects } from '../../prefab/common/json';
import { modelIdIn, variableText } from '../../prefab/option-types';
import { viewReference } from '../../prefab/views';
import {
  findModel,
  findPropertyPath,
  labelPropertyOf,
  type Model,
  type Property,
  type SampleApp,
} from '../../sample-app/sample-app';
import { withStubs } from '../common/stubs';
import type { B_MEMBERS } from '../messages/component-names';
import { describedProperties } from './described-properties';
import { fontIcons } from './icons';
import { Styling } from './theme';

export const ParentContext = createContext<object>({});

const ignore = (): undefined => undefined;

const mix = (color: string, other: string, share: number): string =>
  `color-mix(in srgb, ${color}, ${other} ${share * 100}%)`;

// Constants, because components put these objects in the dependencies of effects.
const NO_FILTER = {};
const NO_RECORDS = {
  loading: false,
  error: undefined,
  data: { results: [], totalCount: 0 },
  refetch: ignore,
};
const NO_RECORD = { ...NO_RECORDS, data: undefined };
const NO_RELATION = { hasResults: false, data: undefined };
const IDLE_ACTION = [ignore, { loading: false, error: undefined, data: undefined }];

const ROUTER = {
  history: { push: ignore, replace: ignore, go: ignore, goBack: ignore },
  location: { pathname: '/', search: '', hash: '' },
  match: { params: {} },
};

export const STILL_ROUTER = {
  useRouter: () => ROUTER,
  useHistory: () => ROUTER.history,
  useLocation: () => ROUTER.location,
  useParams: () => ROUTER.match.params,
};

type Children = ReactNode | ((state: object) => ReactNode);

const providerOf = (state: object) =>
  function Provider({ children }: { children?: Children }): ReactElement {
    return <>{typeof children === 'function' ? children(state) : children}</>;
  };

function Children({ children, ...props }: { children?: ReactNode }): ReactElement {
  // Reuse the props object while its members are the same, or every child would redraw with its parent.
  const kept = useRef<Record<string, unknown>>(props);
  const entries = Object.entries(props);
  if (
    entries.length !== Object.keys(kept.current).length ||
    entries.some(([key, value]) => kept.current[key] !== value)
  )
    kept.current = props;
  return <ParentContext.Provider value={kept.current}>{children}</ParentContext.Provider>;
}

const iconSchema = z.custom<ComponentType<object>>((value) => Boolean(value));

function Icon({ name, ...props }: { name?: string }): ReactElement | null {
  if (!name || name === 'None') return null;
  const own = z
    .object({ MaterialUI: z.object({ Icons: z.custom<object>(Boolean) }) })
    .safeParse(window).data?.MaterialUI.Icons;
  const Glyph = iconSchema.parse(
    Reflect.get(own ?? fontIcons(), name) ?? Reflect.get(fontIcons(), name),
  );
  return <Glyph {...props} />;
}

const Link = forwardRef<HTMLAnchorElement, AnchorHTMLAttributes<HTMLAnchorElement>>(function Link(
  { className, style, children },
  ref,
) {
  return (
    <a ref={ref} className={className} style={style}>
      {children}
    </a>
  );
});

const Form = forwardRef<HTMLFormElement, FormHTMLAttributes<HTMLFormElement>>(function Form(
  { className, style, children },
  ref,
) {
  return (
    <form ref={ref} className={className} style={style}>
      {children}
    </form>
  );
});

/** Has every member of `B` that the code editor offers, and some that only older sets use. */
export function designMembers(
  getApp: () => SampleApp,
): Record<keyof typeof B_MEMBERS, unknown> & Record<string, unknown> {
  const propertyAt = (id: Json | undefined): Property | undefined =>
    findPropertyPath(getApp(), viewReference(id).id ?? id)?.property;
  const modelFor = (value: Json | undefined): Model | undefined =>
    findModel(getApp(), modelIdIn(value));
  const describe = (property: Property | undefined): object | undefined =>
    property && describedProperties(getApp())[property.id];
  const textOf = (value: Json | undefined): string =>
    variableText(
      mapObjects(value, (part) => ({
        name:
          part.type === 'PROPERTY_LABEL'
            ? (propertyAt(part)?.label ?? part.name)
            : (part.name ?? propertyText(part)),
      })),
    );
  const propertyText = (id: Json | undefined): string => {
    const property = propertyAt(id);
    return property ? `{{ ${property.label} }}` : '';
  };
  return {
    env: 'dev',
    Styling,
    mediaMinWidth: (width: number) => `(min-width: ${width}px)`,
    mediaMaxWidth: (width: number) => `(max-width: ${width}px)`,
    color: {
      alpha: (color: string, opacity: number) => mix(color, 'transparent', 1 - opacity),
      lighten: (color: string, amount: number) => mix(color, 'white', amount),
      darken: (color: string, amount: number) => mix(color, 'black', amount),
    },
    useText: textOf,
    Text: ({ value }: { value?: Json }) => textOf(value),
    Property: ({ id }: { id?: Json }) => propertyText(id),
    useProperty: propertyText,
    Icon,
    Children,
    Link,
    Form,
    generateUUID: randomId,
    getProperty: (id: Json | undefined) => describe(propertyAt(id)),
    getIdProperty: (modelId: Json | undefined) =>
      describe(modelFor(modelId)?.properties.find(({ name }) => name === 'id')),
    getModel(id: Json | undefined) {
      const model = modelFor(id);
      return (
        model && {
          name: model.name,
          labelPropertyId: labelPropertyOf(model)?.id,
        }
      );
    },
    useEndpoint: (endpoint: Json | undefined) =>
      getApp().pages.find(({ endpointId }) => endpointId === viewReference(endpoint).id)?.url ?? '',
    usePublicFile: (value: Json | undefined) =>
      asText(value) ? { url: value, name: value } : undefined,
    useFilter: () => NO_FILTER,
    useLogic: () => true,
    useAllQuery: () => NO_RECORDS,
    useGetAll: () => NO_RECORDS,
    useOneQuery: () => NO_RECORD,
    useMeQuery: () => NO_RECORD,
    useRelation: () => NO_RELATION,
    useRouter: STILL_ROUTER.useRouter,
    getPartial(id: unknown) {
      const partial = getApp().partials.find((each) => each.id === id);
      return partial && { id, name: partial.name, asset: `${partial.id}.js` };
    },
    usePresignedUpload: () => IDLE_ACTION,
    useFileUpload: () => IDLE_ACTION,
    useActionJs: () => IDLE_ACTION,
    useAction: () => IDLE_ACTION,
    Action: ({ children }: { children?: (...state: unknown[]) => ReactNode }) =>
      children?.(...IDLE_ACTION),
    GetAll: providerOf(NO_RECORDS),
    GetOne: providerOf(NO_RECORD),
    GetMe: providerOf(NO_RECORD),
    GetOneProvider: providerOf({}),
    ModelProvider: providerOf({}),
    MeProvider: providerOf({}),
    InteractionScope: providerOf({}),
    defineFunction: ignore,
    triggerEvent: ignore,
    getActionInput: ignore,
    getCustomModelAttribute: ignore,
    getVariable: ignore,
  };
}

export function withUnsimulatedStubs(members: object): object {
  return withStubs({ ...members }, (name) => () => {
    throw new Error(`B.${name} is not simulated.`);
  });
}
