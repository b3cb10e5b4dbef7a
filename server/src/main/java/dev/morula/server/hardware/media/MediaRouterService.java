package dev.morula.server.hardware.media;

import android.Manifest;
import android.content.Context;
import android.media.IMediaRouterService;
import android.media.MediaRoute2Info;
import android.media.RoutingSessionInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.util.List;

/** Publishes {@code media_router}. */
public final class MediaRouterService extends SystemService {
  public MediaRouterService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var system =
        new MediaRoute2Info.Builder(MediaRoute2Info.ROUTE_ID_DEVICE, "Phone")
            .setType(MediaRoute2Info.TYPE_BUILTIN_SPEAKER)
            .setSystemRoute(true)
            .addFeature(MediaRoute2Info.FEATURE_LIVE_AUDIO)
            .addFeature(MediaRoute2Info.FEATURE_LIVE_VIDEO)
            .addFeature(MediaRoute2Info.FEATURE_LOCAL_PLAYBACK)
            .setProviderId(RouterFacade.PROVIDER)
            .build();
    publishBinderService(Context.MEDIA_ROUTER_SERVICE, new RouterFacade(system));
    publishDump("media_router", (out, _) -> out.println("MEDIA ROUTER SERVICE\n  " + system));
  }

  @Facade
  @Ignores(
      reason = "No other route is ever found, so a client has nothing to hear or to choose",
      methods = {
        "registerClientAsUser",
        "unregisterClient",
        "registerClientGroupId",
        "getState",
        "isPlaybackActive",
        "setBluetoothA2dpOn",
        "setDiscoveryRequest",
        "setSelectedRoute",
        "registerRouter2",
        "unregisterRouter2",
        "updateScanningStateWithRouter2",
        "setDiscoveryRequestWithRouter2",
        "setRouteListingPreference",
        "requestSetVolume",
        "requestUpdateVolume",
        "selectRouteWithRouter2",
        "deselectRouteWithRouter2",
        "transferToRouteWithRouter2",
        "requestCreateSessionWithRouter2",
        "releaseSessionWithRouter2",
        "showMediaOutputSwitcherWithRouter2"
      })
  @Ignores(
      reason = "The route declares that its volume is fixed",
      methods = "setSessionVolumeWithRouter2")
  @Refuses(
      reason = "Must hold MEDIA_CONTENT_CONTROL or MEDIA_ROUTING_CONTROL permissions.",
      unless = Manifest.permission.MEDIA_CONTENT_CONTROL,
      methods = {
        "registerProxyRouter",
        "getSystemSessionInfoForPackage",
        "getRemoteSessions",
        "updateScanningState",
        "selectRouteWithManager",
        "deselectRouteWithManager",
        "transferToRouteWithManager",
        "requestCreateSessionWithManager",
        "releaseSessionWithManager",
        "setRouteVolumeWithManager",
        "setSessionVolumeWithManager",
        "showMediaOutputSwitcherWithProxyRouter"
      })
  static final class RouterFacade extends IMediaRouterService.Default {
    static final String PROVIDER = "android";

    private final MediaRoute2Info route;

    RouterFacade(MediaRoute2Info route) {
      this.route = route;
    }

    @Override
    public List<MediaRoute2Info> getSystemRoutes(String packageName, boolean isProxy) {
      return List.of(route);
    }

    @Override
    public RoutingSessionInfo getSystemSessionInfo() {
      return new RoutingSessionInfo.Builder("SYSTEM_SESSION", "")
          .setSystemSession(true)
          .addSelectedRoute(route.getOriginalId())
          .setProviderId(PROVIDER)
          .build();
    }
  }
}
