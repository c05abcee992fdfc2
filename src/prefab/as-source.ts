import { type JsonObject, without } from './json';
export function asSourcePrefab(result: JsonObject): { prefab: JsonObject; dropped: string[] } {
  return { prefab: without(result, 'beforeCreate'), dropped: [] };
}
