/** Binds a method that a proxy returns, since the browser's own methods work only on the real object. */
export function boundTo(owner: object, member: unknown): unknown {
  if (typeof member !== 'function' || 'prototype' in member) return member;
  return (...given: unknown[]): unknown => Reflect.apply(member, owner, given);
}
