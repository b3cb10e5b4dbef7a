<widget xmlns="http://www.w3.org/ns/widgets" id="test.cordova">
  <content src="index.html" />
  <feature name="Device">
    <param name="android-package" value="org.apache.cordova.device.Device" />
  </feature>
</widget>
