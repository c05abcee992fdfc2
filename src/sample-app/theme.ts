/** The sample app's colours. Only Primary is known from the platform; the rest are our guess. */
export const THEME_COLORS = {
  Primary: '#3F51B5',
  Secondary: '#F50057',
  Success: '#4CAF50',
  Info: '#2196F3',
  Warning: '#FF9800',
  Danger: '#F44336',
  Black: '#000000',
  Dark: '#616161',
  Medium: '#9E9E9E',
  Light: '#E0E0E0',
  White: '#FFFFFF',
  Accent1: '#BDBDBD',
  Accent2: '#757575',
  Accent3: '#424242',
};

export const THEME_FONTS = [
  'Title1',
  'Title2',
  'Title3',
  'Title4',
  'Title5',
  'Title6',
  'Body1',
  'Body2',
];

export const THEME_SIZES = ['S', 'M', 'L', 'XL'];
