package test.engines;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.os.Bundle;
import android.util.Log;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.maplibre.android.MapLibre;
import org.maplibre.android.camera.CameraUpdateFactory;
import org.maplibre.android.geometry.LatLng;
import org.maplibre.android.maps.MapView;
import org.maplibre.android.maps.Style;

/** A MapLibre map of local tiles, whose west is green and whose east is yellow. */
public class Atlas extends Activity {
  private static final String STYLE =
      """
      {"version": 8,
       "sources": {"tiles": {"type": "raster", "tiles": ["file://FOLDER/{x}.png"], "minzoom": 1, "maxzoom": 1}},
       "layers": [{"id": "land", "type": "raster", "source": "tiles"}]}
      """;

  private MapView view;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    writeTile(0, Color.GREEN);
    writeTile(1, Color.YELLOW);
    MapLibre.getInstance(this);
    view = new MapView(this);
    view.onCreate(state);
    setContentView(view);
    view.getMapAsync(
        map -> {
          map.moveCamera(CameraUpdateFactory.newLatLngZoom(new LatLng(0, 0), 3));
          map.setStyle(
              new Style.Builder().fromJson(STYLE.replace("FOLDER", getFilesDir().getPath())));
          map.addOnMapClickListener(
              point -> {
                Log.i("Atlas", point.getLongitude() < 0 ? "tapped the west" : "tapped the east");
                return true;
              });
        });
  }

  private void writeTile(int x, int colour) {
    Bitmap tile = Bitmap.createBitmap(512, 512, Bitmap.Config.ARGB_8888);
    tile.eraseColor(colour);
    try (var out = new FileOutputStream(new File(getFilesDir(), x + ".png"))) {
      tile.compress(Bitmap.CompressFormat.PNG, 100, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected void onStart() {
    super.onStart();
    view.onStart();
  }

  @Override
  protected void onResume() {
    super.onResume();
    view.onResume();
  }
}
