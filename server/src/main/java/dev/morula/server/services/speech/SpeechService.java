package dev.morula.server.services.speech;

import android.Manifest;
import android.content.ComponentName;
import android.content.Context;
import android.os.IBinder;
import android.os.RemoteException;
import android.speech.IRecognitionService;
import android.speech.IRecognitionServiceManager;
import android.speech.IRecognitionServiceManagerCallback;
import android.speech.RecognitionService;
import android.speech.SpeechRecognizer;
import android.speech.tts.ITextToSpeechManager;
import android.speech.tts.ITextToSpeechSession;
import android.speech.tts.ITextToSpeechSessionCallback;
import android.speech.tts.TextToSpeech;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import org.jspecify.annotations.Nullable;

/** Publishes {@code texttospeech} and {@code speech_recognition}. */
public final class SpeechService extends SystemService {
  public SpeechService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    OnDemandBinder.publish(
        Context.TEXT_TO_SPEECH_MANAGER_SERVICE,
        ITextToSpeechManager.class,
        () -> new SpeakingFacade(system.context()));
    OnDemandBinder.publish(
        Context.SPEECH_RECOGNITION_SERVICE,
        IRecognitionServiceManager.class,
        () -> new ListeningFacade(system.context()));
  }

  @Facade
  static final class SpeakingFacade extends ITextToSpeechManager.Default {
    private final Context context;

    SpeakingFacade(Context context) {
      this.context = context;
    }

    @Override
    public void createSession(String engine, ITextToSpeechSessionCallback client)
        throws RemoteException {
      var binding =
          new EngineBinding(
              context,
              client.asBinder(),
              (bound, service) ->
                  Callbacks.tell(client, app -> app.onConnected(new SessionFacade(bound), service)),
              () -> Callbacks.tell(client, ITextToSpeechSessionCallback::onDisconnected));
      if (!binding.bind(TextToSpeech.Engine.INTENT_ACTION_TTS_SERVICE, engine, null)) {
        client.onError("Failed to bind to " + engine);
      }
    }
  }

  @Facade
  static final class SessionFacade extends ITextToSpeechSession.Default {
    private final EngineBinding binding;

    SessionFacade(EngineBinding binding) {
      this.binding = binding;
    }

    @Override
    public void disconnect() {
      binding.unbind();
    }
  }

  /** The device has no recogniser of its own, but an app may bring one. */
  @Facade
  @Refuses(
      reason = "This needs MANAGE_SPEECH_RECOGNITION",
      unless = Manifest.permission.MANAGE_SPEECH_RECOGNITION,
      methods = "setTemporaryComponent")
  static final class ListeningFacade extends IRecognitionServiceManager.Default {
    private final Context context;

    ListeningFacade(Context context) {
      this.context = context;
    }

    @Override
    public void createSession(
        @Nullable ComponentName engine,
        IBinder token,
        boolean onDevice,
        IRecognitionServiceManagerCallback client)
        throws RemoteException {
      var binding =
          new EngineBinding(
              context,
              token,
              (_, service) ->
                  Callbacks.tell(
                      client, app -> app.onSuccess(IRecognitionService.Stub.asInterface(service))),
              () ->
                  Callbacks.tell(
                      client, app -> app.onError(SpeechRecognizer.ERROR_SERVER_DISCONNECTED)));
      if (engine == null
          || !binding.bind(RecognitionService.SERVICE_INTERFACE, engine.getPackageName(), engine)) {
        // Android's answer for a recogniser that it cannot bind.
        client.onError(SpeechRecognizer.ERROR_TOO_MANY_REQUESTS);
      }
    }
  }
}
