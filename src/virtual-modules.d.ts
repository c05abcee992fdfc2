// Made by the plugins in `build/`.

declare module 'virtual:frame-script/*' {
  const script: string;
  export default script;
}

declare module 'virtual:starter-source' {
  const files: readonly { path: string; text: string }[];
  export default files;
}

declare module 'sql.js/dist/sql-wasm-browser.js' {
  export { default } from 'sql.js';
}
