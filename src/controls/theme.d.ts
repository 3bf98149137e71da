/** A default style. The build compiles each `name.theme.xaml` to `name.theme.js`, with `name.fluent.xaml` if there is one. */
declare module '*.theme.js' {
  // oxlint-disable-next-line typescript/consistent-type-imports -- an ambient module cannot import by a relative path
  const style: () => import('../framework/index.js').Style;
  export default style;
}
