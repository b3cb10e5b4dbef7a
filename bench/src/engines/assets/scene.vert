attribute vec2 corner;
uniform vec2 place;
varying vec2 at;

void main() {
  at = corner;
  gl_Position = vec4(corner / 20. + sin(place.x * vec2(1.3, 2.1) + place.y / 50.), 0, 1);
}
