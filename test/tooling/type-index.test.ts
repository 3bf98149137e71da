import { expect, test } from 'vitest';
import { XamlProject } from '#layers/tooling';
import { writeProject } from './projects.js';

const project = new XamlProject(
  writeProject({
    'Admin/Editor.xaml': '<UserControl x:Class="Shop.Admin.Editor"/>',
    'Basic/Report.xaml': '<UserControl x:Class="Basic.Report"/>',
    'Basic/Work.xaml': Buffer.from(
      '<?xml version="1.0" encoding="windows-1252"?><Page x:Class="Basic.\x8Cuvre"/>',
      'latin1',
    ),
    'Models/editor.ts': 'export class Editor {}',
    'Forms/Wizard.cs': 'class Wizard {}',
    'Forms/Wizard.resx': '<root/>',
    'Properties/Strings.resx': '<root/>',
  }),
);

function fileOf(clrNamespace, name) {
  const plan = project.seenFrom('Admin/Main.xaml').findType(clrNamespace, name)?.plan;
  return plan?.kind === 'import' ? project.folder.pathOf(plan.file) : undefined;
}

test('a view of another namespace is another class, however near it is', () => {
  expect(fileOf('Shop.Admin', 'Editor')).toBe('Admin/Editor.xaml');
  expect(fileOf('Vendor.Admin', 'Editor')).toBe('Models/editor.ts');
  expect(fileOf('Vendor', 'Report')).toBeUndefined();
});

test("a view's x:Class may leave out the root namespace, as in Visual Basic", () => {
  expect(fileOf('Shop.Basic', 'Report')).toBe('Basic/Report.xaml');
});

test('a .resx file is a type, unless it only serves the class beside it', () => {
  expect(fileOf('Shop.Properties', 'Strings')).toBe('Properties/Strings.resx');
  expect(fileOf('Shop.Forms', 'Wizard')).toBeUndefined();
});

test("a view's x:Class is read in the file's own code page", () => {
  expect(fileOf('Basic', 'Œuvre')).toBe('Basic/Work.xaml');
});
