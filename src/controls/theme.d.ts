/** A default style. The build compiles each `name.theme.xaml` to `name.theme.js`. */
declare module '*.theme.js' {
  const style: () => import('../framework/index.js').Style;
  export default style;
}
