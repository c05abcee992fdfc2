import { type ReactElement, useEffect } from 'react';
import { Notice } from '../../../ui/Notice';
import { withStubs } from '../../common/stubs';
import type { KIT_COMPONENTS } from '../../messages/popup-names';
import { log } from '../log';
import * as dialogParts from '../kit/dialog-parts';
import { Dropdown } from '../kit/Dropdown';
import * as inputs from '../kit/inputs';
import * as layout from '../kit/layout';
import * as propertySelectors from '../kit/property-selectors';
import * as selectors from '../kit/selectors';
import * as tips from '../kit/tips';
import { CreateFormInputWizard } from '../wizards/CreateFormInputWizard';
import { CreateFormWizard } from '../wizards/CreateFormWizard';

const simulated: Record<keyof typeof KIT_COMPONENTS, unknown> = {
  ...dialogParts,
  ...layout,
  ...inputs,
  ...tips,
  ...selectors,
  ...propertySelectors,
  Dropdown,
  CreateFormWizard,
  CreateFormInputWizard,
};

/** The `components` that a pop-up is given. */
export const kit = withStubs(simulated, (name) => {
  const message = `The kit component ${name} is not simulated.`;
  return function Stub(): ReactElement {
    useEffect(() => log('warning', message), []);
    return <Notice tone="warning">{message}</Notice>;
  };
});
