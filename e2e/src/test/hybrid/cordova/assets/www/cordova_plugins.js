cordova.define('cordova/plugin_list', function (require, exports, module) {
  module.exports = [{ id: 'cordova-plugin-device.device', file: 'device.js', pluginId: 'cordova-plugin-device', clobbers: ['device'] }];
});
