(() => {
  // A classic prefab cannot import, so it lists the options of its components itself.
  const option = (type, key, label, value, configuration) => ({
    type,
    key,
    label,
    value,
    ...(configuration && { configuration }),
  });
  const choice = (as, key, label, value, choices) =>
    option('CUSTOM', key, label, value, {
      as,
      dataType: 'string',
      allowedInput: Object.entries(choices).map(([name, input]) => ({ name, value: input })),
    });
  const when = (type, key, value) => ({ type, option: key, comparator: 'EQ', value });

  const text = (label, content, isTitle) => ({
    name: 'Text',
    label,
    optionCategories: [{ label: 'Appearance', members: ['color', 'weight', 'align'] }],
    options: [
      option('VARIABLE', 'content', 'Content', [content], { as: 'MULTILINE' }),
      option('FONT', 'font', 'Text style', isTitle ? 'Title6' : 'Body2'),
      choice('DROPDOWN', 'element', 'Role', isTitle ? 'h3' : 'p', {
        Paragraph: 'p',
        'Page heading': 'h1',
        'Section heading': 'h2',
        Subheading: 'h3',
      }),
      option('COLOR', 'color', 'Color', isTitle ? 'Black' : 'Dark'),
      choice('DROPDOWN', 'weight', 'Weight', isTitle ? '700' : 'theme', {
        'As in the theme': 'theme',
        Regular: '400',
        Medium: '500',
        Bold: '700',
      }),
      choice('BUTTONGROUP', 'align', 'Alignment', 'left', {
        Left: 'left',
        Center: 'center',
        Right: 'right',
      }),
    ],
    descendants: [],
  });

  const card = (descendants) => ({
    name: 'Card',
    optionCategories: [{ label: 'Spacing', members: ['gap', 'padding'] }],
    options: [
      option('TOGGLE', 'raised', 'Shadow', false),
      option('COLOR', 'background', 'Background', 'White'),
      option('TEXT', 'maxWidth', 'Maximum width', '', { as: 'UNIT' }),
      option('SIZE', 'gap', 'Gap', 'S'),
      option('SIZES', 'padding', 'Padding', ['L', 'L', 'L', 'L']),
    ],
    descendants,
  });

  return {
    name: 'Data list',
    category: 'DATA',
    icon: 'DataList',
    description: 'Repeats a card for each record of a model.',
    keywords: ['list', 'records', 'cards', 'repeat'],
    beforeCreate: ({
      prefab,
      save,
      close,
      components: {
        ButtonGroup,
        ButtonGroupButton,
        Content,
        Field,
        Footer,
        Header,
        ModelSelector,
        PropertySelector,
      },
      helpers: { setOption, useModelQuery },
    }) => {
      const [modelId, setModelId] = React.useState('');
      const [title, setTitle] = React.useState('');
      const [detail, setDetail] = React.useState('');
      const [layout, setLayout] = React.useState('grid');
      const { data } = useModelQuery({ variables: { id: modelId }, skip: !modelId });
      const model = data && data.model;

      const chooseModel = (id) => {
        setModelId(id);
        setTitle('');
        setDetail('');
      };
      const isPicked = (pick) => Boolean(pick && pick.id && pick.id.length > 0);
      const set = (node, key, value) => setOption(node, key, (current) => ({ ...current, value }));

      // The name is what the canvas shows in place of the record's value.
      const bind = (node, { id, type }) => {
        const { label } =
          model.properties.concat(model.relationships).find((property) => property.id === id[0]) ||
          {};
        set(node, 'content', [{ id, type, name: `{{ ${model.label}.${label || 'Property'} }}` }]);
        return node;
      };

      const handleSave = () => {
        const [list] = prefab.structure;
        const [item] = list.descendants;
        const [titleText, detailText] = item.descendants;
        set(list, 'model', modelId);
        set(list, 'layout', layout);
        item.descendants = [bind(titleText, title)];
        if (isPicked(detail)) item.descendants.push(bind(detailText, detail));
        save(prefab);
      };

      return (
        <>
          <Header title="Set up the data list" onClose={close} />
          <Content>
            <Field label="Model">
              <ModelSelector value={modelId} onChange={chooseModel} />
            </Field>
            <Field label="Title">
              <PropertySelector
                modelId={modelId}
                value={title}
                onChange={setTitle}
                disabled={!modelId}
                allowRelations={false}
              />
            </Field>
            <Field label="Detail" info="Optional: a second line under the title.">
              <PropertySelector
                modelId={modelId}
                value={detail}
                onChange={setDetail}
                disabled={!modelId}
                allowRelations={false}
              />
            </Field>
            <Field label="Layout">
              <ButtonGroup value={layout} onChange={({ target }) => setLayout(target.value)}>
                <ButtonGroupButton name="layout" label="Grid" value="grid" />
                <ButtonGroupButton name="layout" label="List" value="list" />
              </ButtonGroup>
            </Field>
          </Content>
          <Footer
            canSave={Boolean(model) && isPicked(title)}
            onSave={handleSave}
            onSkip={() => save(prefab)}
            onClose={close}
          />
        </>
      );
    },
    structure: [
      {
        name: 'DataList',
        optionCategories: [
          {
            label: 'Data',
            expanded: true,
            members: ['model', 'filter', 'sortBy', 'order', 'limit'],
          },
          { label: 'Appearance', members: ['layout', 'itemWidth', 'gap', 'emptyText'] },
        ],
        options: [
          option('MODEL', 'model', 'Model', ''),
          option('FILTER', 'filter', 'Filter', {}, { dependsOn: 'model' }),
          option('PROPERTY', 'sortBy', 'Sort by', '', { dependsOn: 'model' }),
          choice('BUTTONGROUP', 'order', 'Order', 'ASC', { Ascending: 'ASC', Descending: 'DESC' }),
          option('NUMBER', 'limit', 'Records at most', 12),
          choice('BUTTONGROUP', 'layout', 'Layout', 'grid', { Grid: 'grid', List: 'list' }),
          option('TEXT', 'itemWidth', 'Smallest item width', '220px', {
            as: 'UNIT',
            condition: when('SHOW', 'layout', 'grid'),
          }),
          option('SIZE', 'gap', 'Gap', 'M'),
          option('TEXT', 'emptyText', 'Text when empty', 'Nothing here yet.'),
        ],
        descendants: [
          card([
            text('Title', 'Record title', true),
            text('Detail', 'A line of detail, repeated for each record.', false),
          ]),
        ],
      },
    ],
  };
})();
