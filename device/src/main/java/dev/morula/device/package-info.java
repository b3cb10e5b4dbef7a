/**
 * Starts, drives and stops an Android device from Java.
 *
 * {@snippet :
 * Device device = Device.at(Path.of("target/device"));
 * device.start(StartOptions.DEFAULTS);
 * Apk app = Apk.read(Path.of("app-debug.apk"));
 * device.install(app);
 * device.launch(app.packageName());
 * Files.write(Path.of("app.png"), device.screenshot());
 * device.stop();
 * }
 *
 * <p>A device is a folder, and a {@link dev.morula.device.Device} is only a name for it: any
 * process of the same user can drive a device that another has started. Every failure is an {@link
 * java.io.IOException} whose message is one line for a person to read.
 */
@NullMarked
package dev.morula.device;

import org.jspecify.annotations.NullMarked;
