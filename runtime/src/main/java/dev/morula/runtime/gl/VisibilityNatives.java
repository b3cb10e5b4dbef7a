package dev.morula.runtime.gl;

import android.opengl.Matrix;
import android.opengl.Visibility;
import dev.morula.runtime.link.Serves;
import java.util.List;
import java.util.stream.IntStream;

/** Tests of shapes against the six planes of a view's frustum. */
@Serves(Visibility.class)
public final class VisibilityNatives {
  private static final int PLANES = 6;

  private VisibilityNatives() {}

  /** 0 if no triangle can be seen, 2 if all is seen whole, and 1 otherwise. */
  public static int visibilityTest(
      float[] matrix,
      int matrixAt,
      float[] positions,
      int positionsAt,
      char[] indices,
      int indicesAt,
      int count) {
    require(matrix.length, matrixAt, 16);
    require(indices.length, indicesAt, count);
    int outsideAll = -1;
    int outsideAny = 0;
    for (int i = 0; i < count; i++) {
      int at = positionsAt + 3 * indices[indicesAt + i];
      require(positions.length, at, 3);
      int outside = 0;
      for (int side = 0; side < PLANES; side++) {
        outside |= distance(plane(matrix, matrixAt, side), positions, at) < 0 ? 1 << side : 0;
      }
      outsideAll &= outside;
      outsideAny |= outside;
    }
    return outsideAll != 0 ? 0 : outsideAny != 0 ? 1 : 2;
  }

  public static int frustumCullSpheres(
      float[] matrix,
      int matrixAt,
      float[] spheres,
      int spheresAt,
      int count,
      int[] results,
      int resultsAt,
      int room) {
    require(matrix.length, matrixAt, 16);
    require(spheres.length, spheresAt, 4L * count);
    require(results.length, resultsAt, room);
    List<float[]> planes =
        IntStream.range(0, PLANES).mapToObj(side -> plane(matrix, matrixAt, side)).toList();
    int[] seen =
        IntStream.range(0, count)
            .filter(
                i ->
                    planes.stream()
                        .allMatch(
                            plane ->
                                distance(plane, spheres, spheresAt + 4 * i)
                                    > -spheres[spheresAt + 4 * i + 3]))
            .toArray();
    System.arraycopy(seen, 0, results, resultsAt, Math.min(room, seen.length));
    return seen.length;
  }

  /** The sphere around the points' box. */
  public static void computeBoundingSphere(
      float[] positions, int positionsAt, int count, float[] sphere, int sphereAt) {
    if (count < 1) {
      throw new IllegalArgumentException("positionsCount < 1");
    }
    require(positions.length, positionsAt, 3L * count);
    require(sphere.length, sphereAt, 4);
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      int first = positionsAt + axis;
      var range =
          IntStream.range(0, count).mapToDouble(i -> positions[first + 3 * i]).summaryStatistics();
      sphere[sphereAt + axis] = (float) (range.getMin() + range.getMax()) / 2;
      squares += Math.pow((range.getMax() - range.getMin()) / 2, 2);
    }
    sphere[sphereAt + 3] = (float) Math.sqrt(squares);
  }

  /** The matrix's last row, plus or minus one of the others. */
  private static float[] plane(float[] matrix, int at, int side) {
    float[] plane = new float[4];
    for (int column = 0; column < 4; column++) {
      plane[column] =
          matrix[at + 4 * column + 3]
              + (side % 2 == 0 ? 1 : -1) * matrix[at + 4 * column + side / 2];
    }
    return plane;
  }

  private static float distance(float[] plane, float[] points, int at) {
    return (plane[0] * points[at]
            + plane[1] * points[at + 1]
            + plane[2] * points[at + 2]
            + plane[3])
        / Matrix.length(plane[0], plane[1], plane[2]);
  }

  private static void require(int length, int offset, long needed) {
    if (offset < 0 || length - offset < needed) {
      throw new IllegalArgumentException(offset < 0 ? "offset < 0" : "length - offset < n");
    }
  }
}
