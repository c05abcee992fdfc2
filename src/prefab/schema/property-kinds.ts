/** The platform's property kinds, as the SDK lists them. */
export const PROPERTY_KINDS = `
  AUTO_INCREMENT BELONGS_TO BOOLEAN BOOLEAN_EXPRESSION COUNT DATE DATE_EXPRESSION DATE_TIME
  DATE_TIME_EXPRESSION DECIMAL DECIMAL_EXPRESSION EMAIL EMAIL_ADDRESS ENUM FILE FLOAT
  GOOGLE_DOCUMENT HAS_AND_BELONGS_TO_MANY HAS_MANY HAS_ONE IBAN IMAGE INTEGER INTEGER_EXPRESSION
  LIST LOGIN_TOKEN MINUTES MINUTES_EXPRESSION MULTI_FILE MULTI_IMAGE OBJECT PASSWORD PDF
  PERIODIC_COUNT PHONE_NUMBER PRICE PRICE_EXPRESSION RICH_TEXT SERIAL SIGNED_PDF STRING
  STRING_EXPRESSION SUM TEXT TEXT_EXPRESSION TIME URL ZIPCODE`
  .trim()
  .split(/\s+/);

export const RELATION_KINDS = ['BELONGS_TO', 'HAS_ONE', 'HAS_MANY', 'HAS_AND_BELONGS_TO_MANY'];

export const isToMany = (kind: string): boolean =>
  kind === 'HAS_MANY' || kind === 'HAS_AND_BELONGS_TO_MANY';

export const hasChoices = (kind: string): boolean => ['LIST', 'ENUM', 'OBJECT'].includes(kind);

/** An expression holds the same values as the kind that it is named after. */
export const plainKind = (kind: string): string => kind.replace(/_EXPRESSION$/, '');

export const isAggregate = (kind: string): boolean => kind === 'COUNT' || kind === 'SUM';

export const isNumeric = (kind: string): boolean =>
  /^(AUTO_INCREMENT|SERIAL|INTEGER|DECIMAL|FLOAT|PRICE|MINUTES|COUNT|PERIODIC_COUNT|SUM)/.test(
    kind,
  );
