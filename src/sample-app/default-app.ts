import { seededId } from '../prefab/ids';
import { asObject, type Json } from '../prefab/json';
import { humanize } from '../prefab/names';
import type { Model, Property, SampleApp } from './sample-app';

// Seeded, so that ids in a stored prefab mean the same thing next time.
const idOf = (...parts: string[]): string => seededId('sample app', ...parts);
const modelId = (name: string): string => idOf('model', name);

type PropertySpec = string | [kind: string, related: string] | { values: string[] };

function model(name: string, specs: Record<string, PropertySpec>): Model {
  const all = { id: 'SERIAL', ...specs, createdAt: 'DATE_TIME', updatedAt: 'DATE_TIME' };
  const properties = Object.entries<PropertySpec>(all).map(([key, spec]): Property => {
    const base = { id: idOf('property', name, key), name: key, label: humanize(key) };
    if (typeof spec === 'string') return { ...base, kind: spec };
    if (Array.isArray(spec)) return { ...base, kind: spec[0], referenceModelId: modelId(spec[1]) };
    return { ...base, kind: 'LIST', values: spec.values };
  });
  return { id: modelId(name), name, label: name, properties };
}

const PAGES = { Home: '/', Orders: '/orders', Companies: '/companies', Login: '/login' };

export const partialNamed = (name: string): SampleApp['partials'][number] => ({
  id: idOf('partial', name.toLowerCase()),
  name,
});

export const DEFAULT_APP: SampleApp = {
  models: [
    model('Order', {
      reference: 'STRING',
      status: { values: ['Draft', 'Confirmed', 'Shipped', 'Cancelled'] },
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
      category: ['BELONGS_TO', 'Category'],
      orders: ['HAS_MANY', 'Order'],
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
  })),
  partials: ['Top menu', 'Side menu', 'Footer'].map(partialNamed),
  profiles: [{ id: idOf('profile', 'Users'), name: 'Users', loginModel: modelId('User') }],
  actions: ['Create order', 'Send invoice'].map((name) => ({ id: idOf('action', name), name })),
};

const SAMPLE_IDS = new Set(JSON.stringify(DEFAULT_APP).match(/[\da-f]{32}/g));

/** Whether an option's value names something in the sample app. Child templates are not entered. */
export function holdsSampleId(value: Json | undefined): boolean {
  if (asObject(value).children) return false;
  return (
    JSON.stringify(value ?? '')
      .match(/[\da-f]{32}/g)
      ?.some((id) => SAMPLE_IDS.has(id)) ?? false
  );
}
