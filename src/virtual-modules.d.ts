// Made by the plugins in `scripts/vite/`.

declare module 'virtual:frame-script/*' {
  const script: string;
  export default script;
}

declare module 'virtual:starter-set' {
  const url: string;
  export default url;
}

declare module 'sql.js/dist/sql-wasm-browser.js' {
  export { default } from 'sql.js';
}
