// Formats users' text and values for messages.
import { isList, type Json } from './json';

export function quote(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}

export function describeValue(value: Json): string {
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value !== 'object') return String(value);
  return isList(value) ? 'a list' : 'an object';
}
