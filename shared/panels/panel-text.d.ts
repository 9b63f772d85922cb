/** The bundler gives the text for `type: 'text'`, and the test runner for `?raw`. */
declare module '*.pnl?raw' {
  const text: string;
  export default text;
}
