import { findProperty, type SampleApp } from './sample-app';

export const attributeRef = (propertyId: string): string => `#attribute_${propertyId}`;

/** The name of a form's field. Play leaves refs as ids, so one still shows its property. */
export function attributeName(app: SampleApp, attributeId: string): string {
  const rest = attributeId.split(attributeRef('')).at(-1) ?? '';
  return findProperty(app, rest)?.name ?? rest;
}
