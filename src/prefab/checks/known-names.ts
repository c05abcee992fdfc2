// The names that a set's code may use without declaring them.
import { browser, builtin } from 'globals/globals.json';

const PAGE_GLOBALS = [...Object.keys(builtin), ...Object.keys(browser), 'React'];

export const POPUP_NAMES = new Set(PAGE_GLOBALS);

export const COMPONENT_NAMES = new Set([
  ...PAGE_GLOBALS,
  ...`B options classes children parent index dependencies artifact includeStyling ReactDOM MaterialUI System
  useState useEffect useRef useCallback useReducer useMemo useContext useLayoutEffect useOptions
  usePageState useHistory useLocation useParams useRouter`.split(/\s+/),
]);
