package test.engines;

import android.os.Bundle;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.android.AndroidApplication;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.ScreenUtils;

/** A libGDX game: a red sprite on blue, which goes where it is touched. */
public class Game extends AndroidApplication {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    initialize(new Stage());
  }

  private static final class Stage extends ApplicationAdapter {
    private SpriteBatch batch;
    private Texture sprite;
    private BitmapFont font;

    @Override
    public void create() {
      var red = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
      red.drawPixel(0, 0, Color.rgba8888(Color.RED));
      sprite = new Texture(red);
      batch = new SpriteBatch();
      font = new BitmapFont();
      font.getData().setScale(6);
    }

    @Override
    public void render() {
      ScreenUtils.clear(Color.BLUE);
      batch.begin();
      batch.draw(
          sprite,
          Gdx.input.getX() - 200,
          Gdx.graphics.getHeight() - Gdx.input.getY() - 200,
          400,
          400);
      font.draw(batch, "libGDX", 100, 400);
      batch.end();
    }
  }
}
