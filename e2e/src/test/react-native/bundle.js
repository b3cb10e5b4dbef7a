// Writes the app's Hermes bytecode, as a release build does.
const { execFileSync } = require('node:child_process');
const { mkdirSync } = require('node:fs');
const { getDefaultConfig } = require('@react-native/metro-config');
const Metro = require('metro');

async function bundle() {
  const config = getDefaultConfig(__dirname);
  await Metro.runBuild(config, { entry: 'index.js', platform: 'android', minify: false, out: 'out.js' });
  mkdirSync('app/assets', { recursive: true });
  execFileSync('node_modules/react-native/sdks/hermesc/linux64-bin/hermesc', [
    '-w', '-O', '-emit-binary', '-out', 'app/assets/index.android.bundle', 'out.js',
  ]);
}

bundle();
