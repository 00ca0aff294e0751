import { testSpellings } from '../../../support/selection';

const through = (name, text) => ({ 'src/user.js': `import './${name}';`, [`src/${name}`]: text });

testSpellings(
  'src/parts/_colours.scss',
  {
    'a partial of Sass': through('main.scss', "@use 'parts/colours' as c;"),
    'one of a list': through('main.scss', "@import './reset', './parts/_colours.scss';"),
    'at two removes': { ...through('main.scss', "@use 'parts';"), 'src/parts/_index.scss': "@forward 'colours';" },
    'a URL': through('main.css', '@import url(parts/_colours.scss);'),
    'a composition': through('main.css', ".a { composes: b from './parts/_colours.scss'; }"),
    'a GraphQL comment': through('order.graphql', '#import "./parts/_colours.scss"'),
    'not: another sheet': through('main.scss', "@use 'parts/sizes';"),
  },
  { text: '$red: EDIT;' },
);
