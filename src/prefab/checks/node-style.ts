import { type Catalog, componentOf } from '../catalog';
import { asObject, asText, getIn } from '../common/json';
import { quote } from '../common/quoting';
import { nodeLabel, objectsIn } from '../fields';
import { styleSchemaFor } from '../schema/style';
import type { NodeFields } from '../views';
import { adviceOn } from './advice';
import { type Finding, finding, fixByRemoving } from './problem';
import { findingsFor } from './schema-findings';

export function checkNodeStyle(node: NodeFields, catalog: Catalog): Finding[] {
  if (node.style === undefined) return [];
  const subject = `${nodeLabel(node)}, style`;
  const setHasStyles = catalog.styles.length > 0;
  const schema = styleSchemaFor(setHasStyles, componentOf(catalog, node)?.styleType);
  const found = findingsFor(schema, node.style, { rule: 'invalid-style', subject, at: ['style'] });
  if (found.length > 0 || !setHasStyles) return found;

  const name = asText(getIn(node, ['style', 'name']));
  const own = catalog.styles.filter(({ component }) => component === node.name);
  const style = own.findLast((each) => each.name === name);
  if (!style) {
    const { advice, fix } = adviceOn(
      name,
      own.map((each) => each.name),
      ['style', 'name'],
      { advice: 'Choose another, or remove the style.' },
    );
    return [
      finding(
        'invalid-style',
        ['style', 'name'],
        `${subject}: the set has no style ${quote(name)} for this component. ${advice}`,
        fix,
      ),
    ];
  }
  return objectsIn(getIn(node, ['style', 'overwrite'])).flatMap((state, index) =>
    Object.keys(asObject(state.content))
      .filter((property) => getIn(style.content, [asText(state.name), property]) === undefined)
      .map((property) => {
        const path = ['style', 'overwrite', index, 'content', property];
        const message = `${subject}: ${quote(name)} sets no ${property} for ${asText(state.name)}, so it cannot be overwritten. Remove it.`;
        const isLast = Object.keys(asObject(state.content)).length === 1;
        return finding(
          'invalid-style',
          path,
          message,
          fixByRemoving('Remove it', isLast ? path.slice(0, 3) : path),
        );
      }),
  );
}
