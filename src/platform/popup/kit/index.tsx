import { Notice } from '../../../ui/Notice';
import { withStandIns } from '../../stand-ins';
import * as dialogParts from './dialog-parts';
import * as inputs from './inputs';
import * as layout from './layout';
import * as propertySelectors from './property-selectors';
import * as selectors from './selectors';

/** The `components` that a pop-up is given. */
export const kit = withStandIns(
  { ...dialogParts, ...layout, ...inputs, ...selectors, ...propertySelectors },
  (name) => () => <Notice tone="warning">The kit component {name} is not simulated.</Notice>,
);
