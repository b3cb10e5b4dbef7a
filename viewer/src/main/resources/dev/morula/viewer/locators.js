/**
 * @typedef {object} View
 * @property {string} type
 * @property {string} app
 * @property {string} id
 * @property {string} text
 * @property {string} description
 * @property {number[]} bounds left, top, right and bottom
 * @property {string[]} flags
 * @property {boolean} composed whether it is a node of Compose, which Espresso does not look into
 * @property {View[]} children
 *
 * @typedef {'id' | 'description' | 'text'} Key
 */

/** @type {Key[]} From the one that changes least. */
const KEYS = ['id', 'description', 'text'];

/**
 * How each tool finds a view, by the tool's name. A view with no id, description or text has none.
 * @param {View} view
 * @param {View[]} all every view on the screen, in the order of the tree
 * @returns {[string, string][]}
 */
export function locatorsOf(view, all) {
  /** @param {Key} key */
  const alikeBy = (key) => all.filter((other) => other[key] === view[key]);
  const keys = KEYS.filter((key) => view[key]);
  const key = keys.find((each) => alikeBy(each).length === 1) ?? keys[0];
  if (!key) return [];
  const alike = alikeBy(key);
  const index = alike.length > 1 ? alike.indexOf(view) : null;
  return [
    view.composed ? ['Compose', compose(key, view[key], index)] : ['Espresso', espresso(key, view[key], alike.length)],
    ['Appium', appium(key, view[key], index)],
    ['Maestro', maestro(key, view, all)],
    ['Morula', index === null ? `ui.find(By.${key}(${quote(view[key])}))` : `ui.findAll(By.${key}(${quote(view[key])})).get(${index})`],
  ];
}

/**
 * As a literal of Java's, or a scalar of YAML's.
 * @param {string} text
 */
function quote(text) {
  return JSON.stringify(text);
}

/**
 * @param {Key} key
 * @param {string} value
 * @param {number} count
 */
function espresso(key, value, count) {
  const [, owner, name] = /^(.*):id\/(.*)$/.exec(value) ?? [];
  const matcher = {
    id: name ? `withId(${owner === 'android' ? 'android.' : ''}R.id.${name.replaceAll('.', '_')})` : `withResourceName(${quote(value)})`,
    description: `withContentDescription(${quote(value)})`,
    text: `withText(${quote(value)})`,
  }[key];
  return `onView(${matcher})${count > 1 ? ` // matches ${count} views` : ''}`;
}

/**
 * @param {Key} key
 * @param {string} value
 * @param {number | null} index
 */
function compose(key, value, index) {
  const by = { id: 'Tag', description: 'ContentDescription', text: 'Text' }[key];
  const literal = quote(value).replaceAll('$', '\\$');
  return index === null ? `onNodeWith${by}(${literal})` : `onAllNodesWith${by}(${literal})[${index}]`;
}

/**
 * @param {Key} key
 * @param {string} value
 * @param {number | null} index
 */
function appium(key, value, index) {
  if (index === null && key === 'description') return `AppiumBy.accessibilityId(${quote(value)})`;
  // Appium puts the app's package before an id that has none, such as Compose's tags.
  if (index === null && key === 'id' && value.includes(':id/')) return `AppiumBy.id(${quote(value)})`;
  const selector = `new UiSelector().${key === 'id' ? 'resourceId' : key}("${value.replaceAll('"', '\\"')}")`;
  return `AppiumBy.androidUIAutomator(${quote(index === null ? selector : `${selector}.instance(${index})`)})`;
}

/**
 * Maestro's values are regular expressions, its text is a description too, and it counts from the top left.
 * @param {Key} key
 * @param {View} view
 * @param {View[]} all
 */
function maestro(key, view, all) {
  const value = view[key];
  const alike = all.filter((other) => (key === 'id' ? [other.id] : [other.text, other.description]).includes(value))
    .sort((a, b) => a.bounds[1] - b.bounds[1] || a.bounds[0] - b.bounds[0]);
  const pattern = quote(value.replace(/[\\^$*+?()[\]{}|]/g, '\\$&'));
  return `- tapOn:\n    ${key === 'id' ? 'id' : 'text'}: ${pattern}${alike.length > 1 ? `\n    index: ${alike.indexOf(view)}` : ''}`;
}
