import { seededId } from '../prefab/common/ids';
import { humanize } from '../prefab/common/names';
import { APP_ORIGIN, type Model, type Property, type SampleApp } from './sample-app';

// Seeded, so that ids in a stored prefab mean the same thing next time.
const idOf = (...parts: string[]): string => seededId('sample app', ...parts);
const modelId = (name: string): string => idOf('model', name);

const propertyId = (modelName: string, name: string): string => idOf('property', modelName, name);

type PropertySpec =
  string | [kind: string, related: string] | Pick<Property, 'kind' | 'values' | 'over'>;

function model(name: string, specs: Record<string, PropertySpec>): Model {
  const all = { id: 'SERIAL', ...specs, createdAt: 'DATE_TIME', updatedAt: 'DATE_TIME' };
  const properties = Object.entries<PropertySpec>(all).map(([key, spec]): Property => {
    const base = { id: propertyId(name, key), name: key, label: humanize(key) };
    if (typeof spec === 'string') return { ...base, kind: spec };
    if (Array.isArray(spec)) return { ...base, kind: spec[0], referenceModelId: modelId(spec[1]) };
    return { ...base, ...spec };
  });
  return { id: modelId(name), name, label: name, properties };
}

const PAGES = {
  Home: '/',
  Orders: '/orders',
  Companies: '/companies',
  Login: '/login',
  Account: '/account',
  Order: '/orders/:id',
  Callback: '/callback?code&state&error',
};

export const partialNamed = (name: string): SampleApp['partials'][number] => ({
  id: idOf('partial', name.toLowerCase()),
  name,
});

export const DEFAULT_APP: SampleApp = {
  models: [
    model('Order', {
      reference: 'STRING',
      status: { kind: 'LIST', values: ['Draft', 'Confirmed', 'Shipped', 'Cancelled'] },
      quantity: 'INTEGER',
      total: 'PRICE',
      deliveryDate: 'DATE',
      paid: 'BOOLEAN',
      notes: 'TEXT',
      company: ['BELONGS_TO', 'Company'],
      owner: ['BELONGS_TO', 'User'],
      products: ['HAS_AND_BELONGS_TO_MANY', 'Product'],
    }),
    model('Company', {
      name: 'STRING',
      city: 'STRING',
      email: 'EMAIL_ADDRESS',
      phone: 'PHONE_NUMBER',
      website: 'URL',
      logo: 'IMAGE',
      iban: 'IBAN',
      opensAt: 'TIME',
      contract: 'FILE',
      category: ['BELONGS_TO', 'Category'],
      orders: ['HAS_MANY', 'Order'],
      orderCount: { kind: 'COUNT', over: [propertyId('Company', 'orders')] },
      revenue: {
        kind: 'SUM',
        over: [propertyId('Company', 'orders'), propertyId('Order', 'total')],
      },
    }),
    model('Product', {
      name: 'STRING',
      description: 'TEXT',
      price: 'PRICE',
      weight: 'DECIMAL',
      inStock: 'BOOLEAN',
      photo: 'IMAGE',
      orders: ['HAS_AND_BELONGS_TO_MANY', 'Order'],
    }),
    model('Category', { name: 'STRING', companies: ['HAS_MANY', 'Company'] }),
    model('User', {
      name: 'STRING',
      email: 'EMAIL_ADDRESS',
      password: 'PASSWORD',
      avatar: 'IMAGE',
      orders: ['HAS_MANY', 'Order'],
    }),
  ],
  pages: Object.entries(PAGES).map(([name, url]) => ({
    id: idOf('page', name),
    endpointId: idOf('endpoint', name),
    name,
    url,
    ...(name === 'Account' && { profileId: idOf('profile', 'Users') }),
    ...(name === 'Order' && { modelId: modelId('Order') }),
  })),
  partials: ['Top menu', 'Side menu', 'Footer'].map(partialNamed),
  profiles: [
    {
      id: idOf('profile', 'Users'),
      name: 'Users',
      loginModel: modelId('User'),
      usernameProperty: propertyId('User', 'email'),
      passwordProperty: propertyId('User', 'password'),
      loginPageId: idOf('page', 'Login'),
      singleSignOn: {
        clientId: 'sample-app',
        callbackPageId: idOf('page', 'Callback'),
        request: 'get',
        responseMode: 'query',
      },
    },
  ],
  clients: [
    {
      id: 'sample-app',
      name: 'Sample app',
      secret: 'sample-secret',
      logo: 'S',
      redirectUris: [`${APP_ORIGIN}/callback`],
      scopes: ['openid', 'profile', 'email', 'offline_access'],
    },
  ],
  actions: [
    { id: idOf('action', 'Send invoice'), name: 'Send invoice', template: 'empty', variables: [] },
  ],
  place: { on: idOf('page', 'Home'), modelId: '', isInForm: false },
};
