// Puts each app's sources together with those of its framework and plugin, as their own tools do.
const { cpSync, readFileSync, rmSync, writeFileSync } = require('node:fs');

const copy = (from, to) => cpSync(from, `out/${to}`, { recursive: true });
const take = (from, to) => copy(`node_modules/${from}`, to);

rmSync('out', { recursive: true, force: true });
for (const part of ['java', 'res', 'assets']) {
  take(`@capacitor/android/capacitor/src/main/${part}`, `capacitor/${part}`);
}
take('@capacitor/device/android/src/main/java', 'capacitor/java');
take('@capacitor/core/dist/capacitor.js', 'capacitor/assets/public/capacitor.js');
copy('capacitor', 'capacitor');

take('cordova-android/framework/src', 'cordova/java');
take('cordova-android/templates/project/assets/www/cordova.js', 'cordova/assets/www/cordova.js');
take('cordova-plugin-device/src/android', 'cordova/java/org/apache/cordova/device');
copy('cordova', 'cordova');
writeFileSync(
  'out/cordova/assets/www/device.js',
  `cordova.define('cordova-plugin-device.device', function (require, exports, module) {
${readFileSync('node_modules/cordova-plugin-device/www/device.js', 'utf8')}
});`,
);
