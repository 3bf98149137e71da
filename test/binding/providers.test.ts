import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { ObjectDataProvider, SortDescription } from 'xamlet';
import { SystemEnum } from '#layers/framework';
import { showXaml } from '../support/xaml.js';
import { textsIn } from './models.js';

enum Size {
  Small = 'small',
  Large = 'large',
}

class Scale {
  static made = 0;

  constructor(private factor = 1) {
    Scale.made++;
  }

  static describe() {
    return 'static';
  }

  times(value) {
    return value * this.factor;
  }
}

const types = { Size, Scale, Enum: SystemEnum };
const page = (resources, content) =>
  showXaml(`<StackPanel><StackPanel.Resources>${resources}</StackPanel.Resources>${content}</StackPanel>`, { types });
const block = (options = '') => `<TextBlock Text="{Binding Source={StaticResource p}${options}}"/>`;

test('an ObjectDataProvider calls its method again, on the same object, when a parameter is edited', () => {
  Scale.made = 0;
  const shown = page(
    `<ObjectDataProvider x:Key="p" ObjectType="{x:Type local:Scale}" MethodName="Times">
      <ObjectDataProvider.ConstructorParameters><sys:Double>3</sys:Double></ObjectDataProvider.ConstructorParameters>
      <ObjectDataProvider.MethodParameters><sys:Double>2</sys:Double></ObjectDataProvider.MethodParameters>
    </ObjectDataProvider>`,
    `${block()}<TextBox Name="box" Text="{Binding MethodParameters[0], Source={StaticResource p},
      BindsDirectlyToSource=True, UpdateSourceTrigger=PropertyChanged}"/>`,
  );
  expect(textsIn(shown.view)).toEqual(['6']);
  shown.find('box').text = '5';
  expect([textsIn(shown.view), Scale.made]).toEqual([['15'], 1]);
});

test('an ObjectDataProvider calls static methods, and methods of an instance', () => {
  expect(
    textsIn(page('<ObjectDataProvider x:Key="p" ObjectType="local:Scale" MethodName="Describe"/>', block()).view),
  ).toEqual(['static']);
  expect(textsIn(page('<ObjectDataProvider x:Key="p" ObjectInstance=" a " MethodName="Trim"/>', block()).view)).toEqual(
    ['a'],
  );
});

test.each([
  ['Enum', 'GetValues', ['small', 'large']],
  ['Size', 'GetNames', ['Small', 'Large']],
])('%s.%s lists the members of an enum', (type, method, expected) => {
  const shown = page(
    `<ObjectDataProvider x:Key="p" ObjectType="{x:Type local:${type}}" MethodName="${method}">
      <ObjectDataProvider.MethodParameters><x:Type TypeName="local:Size"/></ObjectDataProvider.MethodParameters>
    </ObjectDataProvider>`,
    '<ItemsControl ItemsSource="{Binding Source={StaticResource p}}"/>',
  );
  expect(textsIn(shown.view)).toEqual(expected);
});

test('a misspelt method is reported at the binding that uses it', () => {
  const { warnings } = page('<ObjectDataProvider x:Key="p" ObjectType="local:Scale" MethodName="Tmies"/>', block());
  expect(warnings).toEqual([expect.stringMatching(/^Test.xaml:1:.*Scale has no method 'Tmies'. Did you mean 'Times'/)]);
});

test('a provider keeps the answer to its latest query, whichever arrives last', async () => {
  const finish = {};
  const provider = new ObjectDataProvider();
  Object.assign(provider, {
    isInitialLoadEnabled: false,
    objectInstance: { load: (key) => new Promise((resolve) => (finish[key] = resolve)) },
    methodName: 'Load',
  });
  provider.methodParameters.add('a');
  expect([provider.data, finish]).toEqual([null, {}]);
  provider.refresh();
  provider.methodParameters.set(0, 'b');
  finish.b('B');
  finish.a('A');
  await Promise.resolve();
  expect(provider.data).toBe('B');
});

const BOOKS = `<Books xmlns="" Shop="S">
  <Book Id="2"><Title>Two</Title></Book>
  <Book Id="10"><Title>Ten</Title></Book>
</Books>`;
const inline = (xml = BOOKS, xPath = 'Books') =>
  `<XmlDataProvider x:Key="p" XPath="${xPath}"><x:XData>${xml}</x:XData></XmlDataProvider>`;

async function loaded(resources, content) {
  const shown = page(resources, content);
  await shown.settled();
  return shown;
}

test.each([
  ['XPath=Book/Title', 'Two'],
  ['XPath=@Shop', 'S'],
  ['XPath=.', 'TwoTen'],
  ['XPath=Book, Path=Count', '2'],
  ['XPath=Book[2], Path=Name', 'Book'],
  ['XPath=Book, Path=OuterXml', '<Book Id="2"><Title>Two</Title></Book>'],
  ['XPath=Book, Path=Attributes[Id].Value', '2'],
  ['XPath=None, FallbackValue=F, TargetNullValue=N', 'F'],
  ['XPath=count(Book)', '2'],
])('%s reads inline XML', async (options, expected) => {
  const shown = await loaded(inline(), block(`, ${options}`));
  expect([textsIn(shown.view), shown.warnings]).toEqual([[expected], []]);
});

test('editing an element or an attribute updates the other bindings to the document', async () => {
  const shown = await loaded(
    inline(),
    `<StackPanel DataContext="{Binding Source={StaticResource p}, XPath=Book}">
      <TextBox Name="title" Text="{Binding XPath=Title, UpdateSourceTrigger=PropertyChanged}"/>
      <TextBox Name="id" Text="{Binding XPath=@Id, UpdateSourceTrigger=PropertyChanged}"/>
    </StackPanel>${block(', XPath=Book, Path=OuterXml')}`,
  );
  shown.find('title').text = 'a<b';
  shown.find('id').text = '7';
  expect(textsIn(shown.view)).toEqual(['<Book Id="7"><Title>a&lt;b</Title></Book>']);
});

test('XML nodes are sorted and shown by XPaths', async () => {
  const shown = await loaded(
    `${inline(BOOKS, 'Books/Book')}<CollectionViewSource x:Key="v" Source="{StaticResource p}"/>`,
    '<ItemsControl ItemsSource="{Binding Source={StaticResource v}}" DisplayMemberPath="Title"/>',
  );
  expect(textsIn(shown.view)).toEqual(['Two', 'Ten']);
  shown.view.findResource('v').sortDescriptions.add(new SortDescription('@Id'));
  shown.update();
  expect(textsIn(shown.view)).toEqual(['Ten', 'Two']);
});

test('a mapping gives an XML namespace a prefix', async () => {
  const shown = await loaded(
    `<XmlDataProvider x:Key="p">
      <XmlDataProvider.XmlNamespaceManager><XmlNamespaceMappingCollection>
        <XmlNamespaceMapping Prefix="s" Uri="urn:shop"/>
      </XmlNamespaceMappingCollection></XmlDataProvider.XmlNamespaceManager>
      <x:XData><Shop xmlns="urn:shop"><Name>Corner</Name></Shop></x:XData>
    </XmlDataProvider>`,
    block(', XPath=s:Shop/s:Name'),
  );
  expect(textsIn(shown.view)).toEqual(['Corner']);
});

test('a bad XPath is reported', async () => {
  const { warnings } = await loaded(inline(), block(', XPath=Book//'));
  expect(warnings).toEqual([expect.stringContaining("The XPath 'Book//' is not valid")]);
});

test.each([
  ['books.xml', ['Two'], []],
  [
    'broken.xml',
    [''],
    [expect.stringMatching(/broken.xml' could not be loaded. The XML is not well formed at its line 2/)],
  ],
  ['absent.xml', [''], [expect.stringContaining('404')]],
])('the Source %s is fetched, or its fault reported', async (file, texts, warnings) => {
  const files = { '/books.xml': `<?xml version="1.0"?>\n${BOOKS}`, '/broken.xml': '<a>\n<b></a>' };
  const server = createServer(({ url }, response) => response.writeHead(files[url] ? 200 : 404).end(files[url]));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const shown = await loaded(
    `<XmlDataProvider x:Key="p" Source="http://127.0.0.1:${server.address().port}/${file}"/>`,
    block(', XPath=//Title'),
  );
  expect([textsIn(shown.view), shown.warnings]).toEqual([texts, warnings]);
});
