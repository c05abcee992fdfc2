import * as React from 'react';
import { Icon as PrefabIcon, linkedPartial, prefab, wrapper } from '@betty-blocks/component-sdk';
import type { BeforeCreateArgs, PrefabPartial, PrefabReference } from '@betty-blocks/component-sdk';
import { Box, Card, Column, heading, Icon, linkTo, NONE, Row, sides, Text } from '../structures';

const attributes = {
  type: 'page',
  category: 'LAYOUT',
  icon: PrefabIcon.Layout1Icon,
  description: 'A start page between a shared header and footer.',
  keywords: ['page', 'template', 'dashboard', 'header', 'footer'],
};

// The build stores this function as text, so it can use nothing from the rest of this file.
const beforeCreate = ({
  prefab: original,
  save,
  close,
  components: { Content, Field, Footer, Header, PartialSelector },
}: BeforeCreateArgs) => {
  const [headerId, setHeaderId] = React.useState('');
  const [footerId, setFooterId] = React.useState('');
  const allowedTypes = ['BODY_COMPONENT', 'CONTAINER_COMPONENT'];

  const fill = (node: PrefabReference): void => {
    if (node.type !== 'PARTIAL') node.descendants.forEach(fill);
    else if (node.ref?.id === '#header') node.partialId = headerId;
    else if (node.ref?.id === '#footer') node.partialId = footerId;
  };

  const handleSave = () => {
    original.structure.forEach(fill);
    save(original);
  };

  return (
    <>
      <Header
        title="Set up the page"
        subtitle="Partials are shared by every page that uses them."
        onClose={close}
      />
      <Content>
        <Field label="Header">
          <PartialSelector
            value={headerId}
            onChange={setHeaderId}
            preSelected="Top menu"
            allowedTypes={allowedTypes}
          />
        </Field>
        <Field label="Footer">
          <PartialSelector
            value={footerId}
            onChange={setFooterId}
            preSelected="Footer"
            allowedTypes={allowedTypes}
          />
        </Field>
      </Content>
      <Footer onSave={handleSave} onClose={close} />
    </>
  );
};

// The SDK's `partial()` takes no ref, and the wrapper needs one to link to.
const slot = (id: string): PrefabPartial => ({ type: 'PARTIAL', partialId: '', ref: { id } });

const figure = (label: string, value: string, icon: string) =>
  Column({ values: { width: '4' } }, [
    Card({ label }, [
      Icon({ values: { icon } }),
      Box({ values: { gap: NONE } }, [
        Text({ values: heading(value, 'Title4', 'p') }),
        Text({ values: { content: [label], font: 'Body2' } }),
      ]),
    ]),
  ]);

const content = Box({ label: 'Page content', values: { minHeight: '400px' } }, [
  Row({ values: { padding: sides('3rem', 'XL') } }, [
    Column({ values: { width: '12', gap: 'S' } }, [
      Text({
        label: 'Page title',
        ref: '#title',
        linked: ['content'],
        values: heading('Overview', 'Title4', 'h1'),
      }),
      Text({ values: { content: ['Where the work stands today.'] } }),
    ]),
    figure('Active projects', '12', 'Folder'),
    figure('Tasks done', '248', 'CheckCircle'),
    figure('Hours logged', '1,320', 'Schedule'),
  ]),
]);

export default prefab('App page', attributes, beforeCreate, [
  wrapper(
    {
      label: 'App page',
      optionCategories: [{ label: 'Partials', expanded: true, members: ['header', 'footer'] }],
      options: {
        title: linkTo('Page title', '#title', 'content'),
        header: linkedPartial({ label: 'Header', value: { ref: { componentId: '#header' } } }),
        footer: linkedPartial({ label: 'Footer', value: { ref: { componentId: '#footer' } } }),
      },
    },
    [Box({ label: 'Page', values: { gap: NONE } }, [slot('#header'), content, slot('#footer')])],
  ),
]);
