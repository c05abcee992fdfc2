import { findProperty, type SampleApp } from './sample-app';

export const attributeRef = (propertyId: string): string => `#attribute_${propertyId}`;

/** The name of a form's field. Play uses refs as ids, so the attribute's id still contains its property's. */
export function attributeName(app: SampleApp, attributeId: string): string {
  const rest = attributeId.split(attributeRef('')).at(-1) ?? '';
  return findProperty(app, rest)?.name ?? rest;
}
