precision mediump float;
varying vec2 at;

void main() {
  gl_FragColor = vec4(abs(at), .5, 1) * (1. - length(at) / 1.5);
}
