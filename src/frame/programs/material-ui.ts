// Our copy of what a set's `bundle.js` defines, for sets that come without theirs. Its icons are
// added by the canvas, from a font.
import DateFnsUtils from '@date-io/date-fns';
import * as Core from '@material-ui/core';
import * as Lab from '@material-ui/lab';
import * as Pickers from '@material-ui/pickers';
import * as Styles from '@material-ui/styles';
import enLocale from 'date-fns/locale/en-US';
import nlLocale from 'date-fns/locale/nl';

Object.assign(window, {
  MaterialUI: { Core, Lab, Pickers, Styles, DateFnsUtils, DateLocales: { enLocale, nlLocale } },
});
