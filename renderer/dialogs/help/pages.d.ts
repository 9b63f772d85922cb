/** The Markdown of docs/, by file name. See build/dialogs.mjs. */
declare module 'manual:pages' {
  const pages: Readonly<Record<string, string>>;
  export default pages;
}
