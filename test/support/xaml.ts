import { onTestFinished } from 'vitest';
import { XamlReader } from 'xamlet';
import { show } from 'xamlet/testing';

const NAMESPACES = [
  'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"',
  'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"',
  'xmlns:sys="clr-namespace:System;assembly=mscorlib"',
  'xmlns:scm="clr-namespace:System.ComponentModel;assembly=WindowsBase"',
  'xmlns:local="clr-namespace:Tests"',
  'xmlns:xl="urn:xamlet"',
].join(' ');

/** Declares the usual namespaces on the root element. */
export function withNamespaces(xaml) {
  return xaml.trim().replace(/^<[\w:]+/, `$& ${NAMESPACES}`);
}

export function parse(xaml, types = {}) {
  return XamlReader.parse(withNamespaces(xaml), { file: 'Test.xaml', types });
}

/** Shows some XAML until the test ends. */
export function showXaml(xaml, { data, types = {}, width = 400, height = 300 } = {}) {
  const view = parse(xaml, types);
  if (data !== undefined) view.dataContext = data;
  const shown = show(view, width, height);
  onTestFinished(() => shown.dispose());
  return shown;
}
