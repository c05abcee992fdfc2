// The names that the vendor’s build accepts, as of @betty-blocks/cli 26.0.2.

const words = (list: string): readonly string[] => list.trim().split(/\s+/);

export const PREFAB_ICONS = words(`
  AccordionIcon AccordionItemIcon AlertIcon AutoCompleteIcon AvatarIcon BarChartIcon
  BreadcrumbIcon BreadcrumbItemIcon ButtonGroupIcon ButtonIcon CardActionsIcon CardContentIcon
  CardHeaderIcon CardIcon CardMediaIcon CheckboxGroupIcon CheckboxIcon ChipIcon Column2Icon
  Column3Icon ColumnIcon ConditionalIcon ContainerIcon CreateFormIcon DataContainer DataList
  DataTable DataTableBody DataTableColumn DataTableHead DataTableRow DatePickerIcon
  DateTimePickerIcon DecimalInputIcon DefinitionListIcon DeleteRecordIcon DetailViewIcon
  DialogIcon DrawerIcon DynamicFormIcon DynamicTableIcon DynamicTilesIcon EmailInputIcon
  FileInputIcon FilterIcon FormIcon GridIcon HiddenInputIcon HorizontalRuleIcon HtmlIcon
  IbanInputIcon IconIcon ImageCarouselIcon ImageIcon ImageInputIcon IncludeIcon LabelIcon
  Layout1Icon Layout2Icon Layout3333Icon Layout363Icon Layout444Icon Layout48Icon Layout66Icon
  Layout84Icon ListItemIcon ListWithDataIcon LoginFormIcon LogoutIcon MenuIcon MenuItemIcon
  MultiLineIcon MultiSelectIcon NavItemIcon NavSidebarIcon NavbarIcon NumberInputIcon OpenPageIcon
  OrderedListIcon PanelIcon PaperIcon ParagraphIcon PasswordInputIcon PhoneInputIcon PieChartIcon
  PriceInputIcon ProgressBarIcon RadioButtonIcon RatingIcon RichTextEditorIcon RowColumnIcon
  RowIcon SelectIcon SidebarLeftIcon SliderComponentIcon SnackbarIcon StepIcon StepperIcon
  SubViewIcon SubViewItemIcon SubmitButtonIcon SwitcherIcon TabIcon Table TabsIcon TextInputIcon
  TextareaIcon TimePickerIcon TitleIcon UnorderedListIcon UpdateFormIcon UrlInputIcon
`);

export const OPTION_TYPES = words(`
  ACTION ACTION_INPUT ACTION_INPUT_OBJECTS ACTION_JS ACTION_JS_PROPERTY ACTION_JS_VARIABLE
  ACTION_PROPERTIES ADD_CHILD AUTHENTICATION_PROFILE BOOLEAN BUTTONGROUP CHILD_SELECTOR COLOR
  CUSTOM CUSTOM_MODEL_ATTRIBUTE DISPLAY_LOGIC DROPDOWN ENDPOINT FILTER FONT FORM_DATA ICON MODEL
  MODELS MODEL_AND_RELATION NUMBER NUMERAL PAGE_VARIABLE PROPERTIES PROPERTY PUBLIC_FILE QUERY
  RECONFIGURE RECORD_ARRAY SIZE SIZES STRING STRING_ARRAY TEXT TOGGLE UNIT VARIABLE
`);

export const EVENT_KINDS = words(`
  action assign auto_increment_generate auto_increment_set condition create create_betty_user
  delete export expression group http_request import login_web_user logout_web_user loop
  pdf_generate pdf_merge redirect_web_page render_web_template send_mail sftp_download sftp_list
  sftp_upload update zip
`);

export const VARIABLE_KINDS = words('construct integer object string');

export const CONTROL_KINDS = words('BUTTONGROUP DROPDOWN MULTILINE UNIT VISIBILITY');

export const STYLE_STATES = words('basis hover focus selected disabled valid invalid readOnly');

export const HOOK_KEYS = words('$afterCreate $afterDelete $onUpdate');

export const LIMITS = { actions: 5, events: 50, variables: 20, interactions: 60 };
