package dev.morula.runtime.camera;

import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.hardware.camera2.ICameraDeviceUser;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.params.DynamicRangeProfiles;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.hardware.camera2.utils.SubmitInfo;
import android.hardware.common.fmq.MQDescriptor;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.surface.BufferQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A camera that is open through Camera2: its streams, and the way into its {@link Pipeline}. */
@Facade
@Ignores(reason = "A stream has no buffers to free", methods = "tearDown")
@Refuses(
    reason = "The camera has no input streams, offline sessions or shared mode",
    with = IllegalArgumentException.class,
    methods = {
      "createInputStream",
      "getInputSurface",
      "switchToOffline",
      "startStreaming",
      "isPrimaryClient"
    })
final class DeviceUserFacade extends ICameraDeviceUser.Default {
  private final Pipeline pipeline;
  private final Claim claim;

  /** The framework makes one call at a time. A deferred stream has no output yet. */
  private final Map<Integer, List<Output>> streams = new HashMap<>();

  private int nextStream;
  private int audioRestriction;

  DeviceUserFacade(Lens lens, ICameraDeviceCallbacks client) {
    pipeline = new Pipeline(client);
    claim = new Claim(pipeline::fail);
    claim.take(lens);
    pipeline.start(lens);
  }

  @Override
  public void disconnect() {
    pipeline.close();
    claim.release();
  }

  @Override
  public CameraMetadataNative createDefaultRequest(int template) {
    pipeline.checkOpen();
    return Requests.template(template);
  }

  @Override
  public void beginConfigure() {
    pipeline.checkOpen();
  }

  @Override
  public int createStream(OutputConfiguration configuration) {
    streams.put(nextStream, outputsOf(configuration));
    return nextStream++;
  }

  @Override
  public void deleteStream(int stream) {
    streams.remove(stream);
  }

  @Override
  public void updateOutputConfiguration(int stream, OutputConfiguration configuration) {
    streams.put(stream, outputsOf(configuration));
  }

  @Override
  public void finalizeOutputConfigurations(int stream, OutputConfiguration configuration) {
    updateOutputConfiguration(stream, configuration);
  }

  /** Returns the streams that can go offline. */
  @Override
  public int[] endConfigure(int mode, @Nullable CameraMetadataNative parameters, long startMillis) {
    checkSession(mode, streams.values());
    return new int[0];
  }

  @Override
  public boolean isSessionConfigurationSupported(SessionConfiguration session) {
    try {
      checkSession(
          session.getSessionType(),
          session.getOutputConfigurations().stream().map(DeviceUserFacade::outputsOf).toList());
      return session.getInputConfiguration() == null;
    } catch (IllegalArgumentException unsupported) {
      return false;
    }
  }

  private static List<Output> outputsOf(OutputConfiguration configuration) {
    if (configuration.getPhysicalCameraId() != null
        || configuration.getDynamicRangeProfile() != DynamicRangeProfiles.STANDARD
        || configuration.getStreamUseCase()
            != CameraMetadata.SCALER_AVAILABLE_STREAM_USE_CASES_DEFAULT) {
      throw new IllegalArgumentException(
          "The camera has no physical cameras, HDR or stream use cases");
    }
    return configuration.getSurfaces().stream()
        .map(surface -> Output.to(surface, configuration.getMirrorMode(surface)))
        .toList();
  }

  private static void checkSession(int mode, Collection<List<Output>> streams) {
    long jpeg =
        streams.stream()
            .filter(it -> !it.isEmpty() && it.getFirst().kind() == Output.Kind.JPEG)
            .count();
    if (mode != SessionConfiguration.SESSION_REGULAR
        || jpeg > Characteristics.MAX_JPEG_STREAMS
        || streams.size() - jpeg > Characteristics.MAX_STREAMS) {
      throw new IllegalArgumentException(
          "The camera has regular sessions, of up to "
              + Characteristics.MAX_STREAMS
              + " streams and a JPEG one");
    }
  }

  @Override
  public SubmitInfo submitRequest(CaptureRequest request, boolean repeats) {
    return submitRequestList(new CaptureRequest[] {request}, repeats);
  }

  @Override
  public SubmitInfo submitRequestList(CaptureRequest[] requests, boolean repeats) {
    return pipeline.submit(
        Stream.of(requests)
            .map(it -> new Pipeline.Request(it.getNativeCopy(), targetsOf(it)))
            .toList(),
        repeats);
  }

  private Map<Output, Integer> targetsOf(CaptureRequest request) {
    List<@Nullable BufferQueue> wanted = new ArrayList<>();
    request.getTargets().forEach(surface -> wanted.add(BufferQueue.of(surface)));
    Map<Output, Integer> targets = new LinkedHashMap<>();
    streams.forEach(
        (stream, outputs) ->
            outputs.stream()
                .filter(it -> wanted.contains(it.queue()))
                .forEach(it -> targets.put(it, stream)));
    return targets;
  }

  @Override
  public long cancelRequest(int requestId) {
    return pipeline.cancel(requestId);
  }

  @Override
  public void waitUntilIdle() {
    pipeline.awaitIdle();
  }

  @Override
  public long flush() {
    return pipeline.flush();
  }

  @Override
  public void prepare(int stream) {
    pipeline.prepared(stream);
  }

  @Override
  public void prepare2(int buffers, int stream) {
    pipeline.prepared(stream);
  }

  /** An empty one, since results come with their callbacks. */
  @Override
  public MQDescriptor<Byte, Byte> getCaptureResultMetadataQueue() {
    return new MQDescriptor<>();
  }

  @Override
  public void setCameraAudioRestriction(int mode) {
    audioRestriction = mode;
  }

  @Override
  public int getGlobalAudioRestriction() {
    return audioRestriction;
  }
}
