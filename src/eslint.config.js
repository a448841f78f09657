import js from '@eslint/js';
import globals from 'globals';

export default [
  {
    files: ['main/resources/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Users' text must enter the page as text.",
        })),
      ],
    },
  },
];
