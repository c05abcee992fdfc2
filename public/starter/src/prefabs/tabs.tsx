import { Icon, prefab } from '@betty-blocks/component-sdk';
import { heading, Tab, Tabs, Text } from '../structures';

const attributes = {
  category: 'NAVIGATION',
  icon: Icon.TabsIcon,
  description: 'Splits content over panels, of which one shows at a time.',
  keywords: ['tabs', 'panels', 'sections'],
};

const tab = (title: string, icon: string, headline: string, body: string) =>
  Tab({ label: title, values: { title: [title], icon } }, [
    Text({ values: heading(headline, 'Title6', 'h3') }),
    Text({ values: { content: [body] } }),
  ]);

export default prefab('Tabs', attributes, undefined, [
  Tabs({}, [
    tab('Overview', 'Dashboard', 'On schedule', 'Three of the four milestones are done.'),
    tab('Activity', 'History', 'This week', 'Twelve tasks were closed and two were added.'),
    tab('Settings', 'Settings', 'Access', 'Everyone in the team can view this project.'),
  ]),
]);
