(() => ({
  name: 'ActionForm',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const form = useRef(null);
    // A form that updates or deletes does so to the record around it.
    const recordId = B.useProperty(B.getIdProperty(options.model));
    const handleSuccess = ({ data }) => {
      if (!options.recordVariable) form.current.reset();
      B.triggerEvent('onSuccess', data.action.results);
    };

    B.defineFunction('Submit', () => form.current.requestSubmit());

    return (
      <B.Form
        ref={form}
        className={includeStyling(classes.root)}
        actionId={options.actionId}
        recordVariable={options.recordVariable}
        currentRecord={recordId}
        onActionSuccess={handleSuccess}
        onActionError={(error) => B.triggerEvent('onError', error)}
      >
        {B.env === 'dev' && children.length === 0 ? (
          <div className={classes.empty}>
            {(B.getModel(options.model) || { name: 'Action' }).name} form
          </div>
        ) : (
          children
        )}
      </B.Form>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);

    return {
      root: {
        display: 'flex',
        flexDirection: 'column',
        gap: look.getSpacing('M', 'Desktop'),
        maxWidth: '30rem',
        margin: 0,
      },
      empty: {
        display: 'grid',
        placeItems: 'center',
        minHeight: '4rem',
        border: `1px dashed ${ink(0.25)}`,
        borderRadius: '0.5rem',
        color: ink(0.55),
        fontFamily: `${look.getFontFamily('Body1')}, system-ui, sans-serif`,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
    };
  },
}))();
