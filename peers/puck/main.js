// Puck with the benchmark's two components. It loads its tree from web storage, and never saves.
import { Puck, useGetPuck } from '@puckeditor/core';
import '@puckeditor/core/no-external.css';
import { createElement as element, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { BOX_STYLE, OPTION_KEYS } from '../../bench/editor-tree.js';

const fields = Object.fromEntries(OPTION_KEYS.map((key) => [key, { type: 'text', label: key }]));

const config = {
  components: {
    Box: {
      fields: { ...fields, children: { type: 'slot' } },
      render: ({ name, color, children }) =>
        element('div', { 'data-name': name, style: { ...BOX_STYLE, color } }, element(children)),
    },
    Text: {
      fields,
      render: ({ name, color, words }) =>
        element('p', { 'data-name': name, style: { color, margin: 0 } }, words),
    },
  },
};

/** Puck has no keys for selecting or moving, so the benchmark gets its own way in. */
function Controls({ children }) {
  const getPuck = useGetPuck();
  useEffect(() => {
    const { dispatch } = getPuck();
    window.select = (id) =>
      dispatch({ type: 'setUi', ui: { itemSelector: getPuck().getSelectorForId(id) } });
    addEventListener('keydown', (event) => {
      if (!event.altKey || event.key !== 'ArrowRight') return;
      event.preventDefault();
      const { index, zone } = getPuck().appState.ui.itemSelector;
      const above = getPuck().getItemBySelector({ index: index - 1, zone });
      dispatch({
        type: 'move',
        sourceZone: zone,
        sourceIndex: index,
        destinationZone: `${above.props.id}:children`,
        destinationIndex: above.props.children.length,
      });
    });
  }, [getPuck]);
  return children;
}

const data = JSON.parse(localStorage.getItem('tree'));
if (data)
  createRoot(document.getElementById('root')).render(
    element(Puck, { config, data, overrides: { puck: Controls } }),
  );
