package test.scanner;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.os.Bundle;
import android.util.Log;
import androidx.camera.core.CameraSelector;
import androidx.camera.core.ImageAnalysis;
import androidx.camera.core.ImageCapture;
import androidx.camera.core.ImageCaptureException;
import androidx.camera.core.ImageProxy;
import androidx.camera.core.Preview;
import androidx.camera.lifecycle.ProcessCameraProvider;
import androidx.camera.view.PreviewView;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleOwner;
import androidx.lifecycle.LifecycleRegistry;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.LuminanceSource;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.io.File;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Scans as CameraX's users do. It logs each new code, and the one in the picture that a tap takes.
 */
public class Scanner extends Activity implements LifecycleOwner {
  private static final String TAG = "Scanner";

  private final LifecycleRegistry lifecycle = new LifecycleRegistry(this);
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final ImageCapture capture = new ImageCapture.Builder().build();
  private String last = "";

  @Override
  public Lifecycle getLifecycle() {
    return lifecycle;
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    PreviewView view = new PreviewView(this);
    if (getIntent().getBooleanExtra("texture", false)) {
      view.setImplementationMode(PreviewView.ImplementationMode.COMPATIBLE);
    }
    view.getPreviewStreamState().observe(this, now -> Log.i(TAG, "Preview " + now));
    view.setOnClickListener(tapped -> takePicture());
    setContentView(view);
    ListenableFuture<ProcessCameraProvider> provider = ProcessCameraProvider.getInstance(this);
    provider.addListener(() -> bind(provider, view), getMainExecutor());
  }

  private void bind(Future<ProcessCameraProvider> provider, PreviewView view) {
    Preview preview = new Preview.Builder().build();
    preview.setSurfaceProvider(view.getSurfaceProvider());
    ImageAnalysis analysis = new ImageAnalysis.Builder().build();
    analysis.setAnalyzer(worker, this::analyse);
    CameraSelector camera =
        getIntent().getBooleanExtra("front", false)
            ? CameraSelector.DEFAULT_FRONT_CAMERA
            : CameraSelector.DEFAULT_BACK_CAMERA;
    try {
      provider.get().bindToLifecycle(this, camera, preview, analysis, capture);
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void analyse(ImageProxy image) {
    try (image) {
      ImageProxy.PlaneProxy luma = image.getPlanes()[0];
      byte[] bytes = new byte[luma.getBuffer().remaining()];
      luma.getBuffer().get(bytes);
      String code =
          read(
              new PlanarYUVLuminanceSource(
                  bytes,
                  luma.getRowStride(),
                  image.getHeight(),
                  0,
                  0,
                  image.getWidth(),
                  image.getHeight(),
                  false));
      if (!code.equals(last)) {
        last = code;
        Log.i(TAG, "Read " + code);
      }
    }
  }

  private void takePicture() {
    File file = new File(getFilesDir(), "picture.jpg");
    capture.takePicture(
        new ImageCapture.OutputFileOptions.Builder(file).build(),
        worker,
        new ImageCapture.OnImageSavedCallback() {
          @Override
          public void onImageSaved(ImageCapture.OutputFileResults results) {
            Bitmap picture = BitmapFactory.decodeFile(file.getPath());
            int width = picture.getWidth();
            int height = picture.getHeight();
            int[] pixels = new int[width * height];
            picture.getPixels(pixels, 0, width, 0, 0, width, height);
            Log.i(
                TAG,
                "Took "
                    + width
                    + "x"
                    + height
                    + " of "
                    + read(new RGBLuminanceSource(width, height, pixels)));
          }

          @Override
          public void onError(ImageCaptureException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  private static String read(LuminanceSource source) {
    try {
      return new QRCodeReader().decode(new BinaryBitmap(new HybridBinarizer(source))).getText();
    } catch (ReaderException e) {
      return "nothing";
    }
  }

  @Override
  protected void onStart() {
    super.onStart();
    lifecycle.setCurrentState(Lifecycle.State.RESUMED);
  }

  @Override
  protected void onStop() {
    super.onStop();
    lifecycle.setCurrentState(Lifecycle.State.CREATED);
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    lifecycle.setCurrentState(Lifecycle.State.DESTROYED);
  }
}
