import { testSpellings } from '../../../support/selection';

testSpellings(
  'src/lib/rate.js',
  {
    'a list': "define(['jquery', './lib/rate'], function () {});",
    'a named module, from its base': "define('user', [\n  'lib/rate',\n], function () {});",
    'a call of the loader': "requirejs(['text!./lib/rate.js'], function () {});",
    'not: another module': "define(['./lib/fee'], function () {});",
  },
  { text: 'define(function () {\n  return EDIT;\n});' },
);
