/** The recorded cases that do not match, each with its cause. One that comes to match must leave this list. */
export const KNOWN_DIFFERENCES = {
  'text-kept-0064': 'Under xml:space="preserve", WPF loses white space before a first child that is an empty tag.',
};
