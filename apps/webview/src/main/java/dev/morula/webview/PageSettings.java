package dev.morula.webview;

import android.content.Context;
import android.os.Build;
import android.os.LocaleList;
import android.util.TypedValue;
import android.webkit.WebSettings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A WebView's settings, with Android's defaults. Any thread may read them. */
@SuppressWarnings("deprecation")
final class PageSettings extends WebSettings {
  /** The engine takes it once in a session. */
  private static final String SET_FAMILIES = "Page.setFontFamilies";

  /** Android's default, which the engine is started with. */
  private static final int LEAST_FONT_SIZE = 8;

  private final Provider provider;
  private final boolean hasInternet;
  private volatile boolean blockNetworkLoads;
  private volatile String userAgent;
  private volatile boolean javaScriptEnabled;
  private volatile boolean domStorageEnabled;
  private volatile boolean useWideViewPort;
  private volatile boolean acceptThirdPartyCookies;
  private volatile int cacheMode = LOAD_DEFAULT;
  private volatile String standardFontFamily = "sans-serif";
  private volatile String fixedFontFamily = "monospace";
  private volatile String sansSerifFontFamily = "sans-serif";
  private volatile String serifFontFamily = "serif";
  private volatile String cursiveFontFamily = "cursive";
  private volatile String fantasyFontFamily = "fantasy";
  private volatile int defaultFontSize = 16;
  private volatile int defaultFixedFontSize = 13;
  private volatile int minimumFontSize = LEAST_FONT_SIZE;
  private volatile int minimumLogicalFontSize = LEAST_FONT_SIZE;
  private volatile int textZoom = 100;
  private volatile boolean allowFileAccess;
  private volatile boolean allowContentAccess = true;
  private volatile boolean allowFileAccessFromFileURLs;
  private volatile boolean allowUniversalAccessFromFileURLs;
  private volatile boolean loadsImagesAutomatically = true;
  private volatile boolean blockNetworkImage;
  private volatile int mixedContentMode = MIXED_CONTENT_NEVER_ALLOW;
  private volatile boolean supportMultipleWindows;
  private volatile boolean javaScriptCanOpenWindowsAutomatically;
  private volatile boolean supportZoom = true;
  private volatile boolean geolocationEnabled = true;
  private volatile boolean builtInZoomControls;
  private volatile boolean displayZoomControls = true;
  private volatile boolean loadWithOverviewMode;
  private volatile boolean mediaPlaybackRequiresUserGesture = true;
  private volatile String defaultTextEncodingName = "UTF-8";
  private volatile LayoutAlgorithm layoutAlgorithm = LayoutAlgorithm.NARROW_COLUMNS;
  private volatile boolean databaseEnabled;
  private volatile boolean offscreenPreRaster;
  private volatile boolean safeBrowsingEnabled = true;
  private volatile int disabledActionModeMenuItems;
  private volatile PluginState pluginState = PluginState.OFF;
  private volatile boolean videoOverlayForEmbeddedEncryptedVideoEnabled;

  /** What the engine has been told, by the command. It belongs to the page's thread. */
  private final Map<String, String> told = new HashMap<>();

  PageSettings(Provider provider) {
    this.provider = provider;
    Context app = provider.engine.app;
    hasInternet = provider.engine.hasInternet();
    blockNetworkLoads = !hasInternet;
    allowFileAccess = app.getApplicationInfo().targetSdkVersion < Build.VERSION_CODES.R;
    userAgent = UserAgent.standard();
    provider.page.onOpen(
        () -> {
          told.clear();
          changed();
        });
  }

  private void retryImages(boolean allowed) {
    if (allowed) {
      provider.page.evaluate(Scripts.call("retryImages"));
    }
  }

  private static int fontSize(int wanted) {
    return Math.max(1, Math.min(wanted, 72));
  }

  private static int leastFontSize(int wanted) {
    if (wanted != LEAST_FONT_SIZE) {
      Limits.report("a minimum font size other than " + LEAST_FONT_SIZE);
    }
    return fontSize(wanted);
  }

  /** Tells the engine what differs from before. The app's theme and locale count too. */
  void changed() {
    Context context = provider.view.getContext();
    var light = new TypedValue();
    boolean dark =
        context.getTheme().resolveAttribute(android.R.attr.isLightTheme, light, true)
            && light.data == 0;
    LocaleList locales = context.getResources().getConfiguration().getLocales();
    Map<String, Json> commands = new LinkedHashMap<>();
    commands.put("Emulation.setScriptExecutionDisabled", Json.of("value", !javaScriptEnabled));
    commands.put("Emulation.setUserAgentOverride", UserAgent.override(userAgent, locales));
    commands.put("Emulation.setLocaleOverride", Json.of("locale", locales.get(0).toLanguageTag()));
    commands.put(
        "Emulation.setTimezoneOverride", Json.of("timezoneId", TimeZone.getDefault().getID()));
    commands.put(
        "Emulation.setEmulatedMedia",
        Json.of(
            "features",
            List.of(Json.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
    commands.put("Network.setCacheDisabled", Json.of("cacheDisabled", cacheMode == LOAD_NO_CACHE));
    commands.put(
        "Network.setCookieControls",
        Json.of(
            "enableThirdPartyCookieRestriction",
            !acceptThirdPartyCookies,
            "disableThirdPartyCookieMetadata",
            true,
            "disableThirdPartyCookieHeuristics",
            true));
    commands.put(
        "Page.setFontSizes",
        Json.of(
            "fontSizes",
            Json.of(
                "standard",
                defaultFontSize * textZoom / 100,
                "fixed",
                defaultFixedFontSize * textZoom / 100)));
    commands.put(
        SET_FAMILIES,
        Json.of(
            "fontFamilies",
            Json.of(
                "standard",
                standardFontFamily,
                "fixed",
                fixedFontFamily,
                "serif",
                serifFontFamily,
                "sansSerif",
                sansSerifFontFamily,
                "cursive",
                cursiveFontFamily,
                "fantasy",
                fantasyFontFamily)));
    // The engine allows these things, so that each WebView can decide.
    Map<String, Boolean> scripts =
        Map.of(
            "blockStorage",
            !domStorageEnabled,
            "blockPopups",
            !javaScriptCanOpenWindowsAutomatically,
            "blockAutoplay",
            mediaPlaybackRequiresUserGesture);
    provider.page.run(
        () -> {
          commands.forEach(
              (method, parameters) -> {
                String before = told.put(method, parameters.toString());
                if (!parameters.toString().equals(before)) {
                  if (method.equals(SET_FAMILIES) && before != null) {
                    provider.page.sendAnew(method, parameters);
                  } else {
                    provider.page.sendWith(method, parameters);
                  }
                }
              });
          scripts.forEach(
              (script, wanted) -> {
                if (!wanted.toString().equals(told.put(script, wanted.toString()))) {
                  provider.channel.setScript(script, wanted ? Scripts.call(script) : null);
                }
              });
        });
  }

  @Override
  public void setBlockNetworkLoads(boolean block) {
    blockNetworkLoads = Engine.checkBlocking(block, hasInternet);
  }

  @Override
  public boolean getBlockNetworkLoads() {
    return blockNetworkLoads;
  }

  @Override
  public void setUserAgentString(@Nullable String value) {
    userAgent = value == null || value.isEmpty() ? UserAgent.standard() : value;
    changed();
  }

  @Override
  public String getUserAgentString() {
    return userAgent;
  }

  @Override
  public void setJavaScriptEnabled(boolean value) {
    javaScriptEnabled = value;
    changed();
  }

  @Override
  public boolean getJavaScriptEnabled() {
    return javaScriptEnabled;
  }

  @Override
  public void setDomStorageEnabled(boolean value) {
    domStorageEnabled = value;
    changed();
  }

  @Override
  public boolean getDomStorageEnabled() {
    return domStorageEnabled;
  }

  @Override
  public void setUseWideViewPort(boolean value) {
    useWideViewPort = value;
    provider.viewport.resize();
  }

  @Override
  public boolean getUseWideViewPort() {
    return useWideViewPort;
  }

  @Override
  public void setAcceptThirdPartyCookies(boolean value) {
    acceptThirdPartyCookies = value;
    changed();
  }

  @Override
  public boolean getAcceptThirdPartyCookies() {
    return acceptThirdPartyCookies;
  }

  @Override
  public void setCacheMode(int value) {
    cacheMode = value;
    changed();
    if (value == LOAD_CACHE_ONLY || value == LOAD_CACHE_ELSE_NETWORK) {
      Limits.report("loading from the cache first");
    }
  }

  @Override
  public int getCacheMode() {
    return cacheMode;
  }

  @Override
  public void setStandardFontFamily(String value) {
    standardFontFamily = value;
    changed();
  }

  @Override
  public String getStandardFontFamily() {
    return standardFontFamily;
  }

  @Override
  public void setFixedFontFamily(String value) {
    fixedFontFamily = value;
    changed();
  }

  @Override
  public String getFixedFontFamily() {
    return fixedFontFamily;
  }

  @Override
  public void setSansSerifFontFamily(String value) {
    sansSerifFontFamily = value;
    changed();
  }

  @Override
  public String getSansSerifFontFamily() {
    return sansSerifFontFamily;
  }

  @Override
  public void setSerifFontFamily(String value) {
    serifFontFamily = value;
    changed();
  }

  @Override
  public String getSerifFontFamily() {
    return serifFontFamily;
  }

  @Override
  public void setCursiveFontFamily(String value) {
    cursiveFontFamily = value;
    changed();
  }

  @Override
  public String getCursiveFontFamily() {
    return cursiveFontFamily;
  }

  @Override
  public void setFantasyFontFamily(String value) {
    fantasyFontFamily = value;
    changed();
  }

  @Override
  public String getFantasyFontFamily() {
    return fantasyFontFamily;
  }

  @Override
  public void setDefaultFontSize(int value) {
    defaultFontSize = fontSize(value);
    changed();
  }

  @Override
  public int getDefaultFontSize() {
    return defaultFontSize;
  }

  @Override
  public void setDefaultFixedFontSize(int value) {
    defaultFixedFontSize = fontSize(value);
    changed();
  }

  @Override
  public int getDefaultFixedFontSize() {
    return defaultFixedFontSize;
  }

  @Override
  public void setMinimumFontSize(int value) {
    minimumFontSize = leastFontSize(value);
  }

  @Override
  public int getMinimumFontSize() {
    return minimumFontSize;
  }

  @Override
  public void setMinimumLogicalFontSize(int value) {
    minimumLogicalFontSize = leastFontSize(value);
  }

  @Override
  public int getMinimumLogicalFontSize() {
    return minimumLogicalFontSize;
  }

  @Override
  public void setTextZoom(int value) {
    textZoom = value;
    changed();
    if (value != 100) {
      Limits.report("zooming text whose size a page gives in pixels");
    }
  }

  @Override
  public int getTextZoom() {
    return textZoom;
  }

  @Override
  public void setAllowFileAccess(boolean value) {
    allowFileAccess = value;
  }

  @Override
  public boolean getAllowFileAccess() {
    return allowFileAccess;
  }

  @Override
  public void setAllowContentAccess(boolean value) {
    allowContentAccess = value;
  }

  @Override
  public boolean getAllowContentAccess() {
    return allowContentAccess;
  }

  @Override
  public void setAllowFileAccessFromFileURLs(boolean value) {
    allowFileAccessFromFileURLs = value;
  }

  @Override
  public boolean getAllowFileAccessFromFileURLs() {
    return allowFileAccessFromFileURLs;
  }

  @Override
  public void setAllowUniversalAccessFromFileURLs(boolean value) {
    allowUniversalAccessFromFileURLs = value;
    if (value) {
      Limits.report("a file: page's access to other origins");
    }
  }

  @Override
  public boolean getAllowUniversalAccessFromFileURLs() {
    return allowUniversalAccessFromFileURLs;
  }

  @Override
  public void setLoadsImagesAutomatically(boolean value) {
    loadsImagesAutomatically = value;
    retryImages(value);
  }

  @Override
  public boolean getLoadsImagesAutomatically() {
    return loadsImagesAutomatically;
  }

  @Override
  public void setBlockNetworkImage(boolean value) {
    blockNetworkImage = value;
    retryImages(!value);
  }

  @Override
  public boolean getBlockNetworkImage() {
    return blockNetworkImage;
  }

  @Override
  public void setMixedContentMode(int value) {
    mixedContentMode = value;
  }

  @Override
  public int getMixedContentMode() {
    return mixedContentMode;
  }

  @Override
  public void setSupportMultipleWindows(boolean value) {
    supportMultipleWindows = value;
  }

  @Override
  public boolean supportMultipleWindows() {
    return supportMultipleWindows;
  }

  @Override
  public void setJavaScriptCanOpenWindowsAutomatically(boolean value) {
    javaScriptCanOpenWindowsAutomatically = value;
    changed();
  }

  @Override
  public boolean getJavaScriptCanOpenWindowsAutomatically() {
    return javaScriptCanOpenWindowsAutomatically;
  }

  @Override
  public void setSupportZoom(boolean value) {
    supportZoom = value;
  }

  @Override
  public boolean supportZoom() {
    return supportZoom;
  }

  @Override
  public void setBuiltInZoomControls(boolean value) {
    builtInZoomControls = value;
  }

  @Override
  public boolean getBuiltInZoomControls() {
    return builtInZoomControls;
  }

  @Override
  public void setDisplayZoomControls(boolean value) {
    displayZoomControls = value;
  }

  @Override
  public boolean getDisplayZoomControls() {
    return displayZoomControls;
  }

  @Override
  public void setLoadWithOverviewMode(boolean value) {
    loadWithOverviewMode = value;
  }

  @Override
  public boolean getLoadWithOverviewMode() {
    return loadWithOverviewMode;
  }

  @Override
  public void setMediaPlaybackRequiresUserGesture(boolean value) {
    mediaPlaybackRequiresUserGesture = value;
    changed();
  }

  @Override
  public boolean getMediaPlaybackRequiresUserGesture() {
    return mediaPlaybackRequiresUserGesture;
  }

  @Override
  public void setDefaultTextEncodingName(String value) {
    defaultTextEncodingName = value;
    if (value != null && !value.matches("(?i)utf-?8")) {
      Limits.report("a default encoding other than UTF-8");
    }
  }

  @Override
  public String getDefaultTextEncodingName() {
    return defaultTextEncodingName;
  }

  @Override
  public void setLayoutAlgorithm(LayoutAlgorithm value) {
    layoutAlgorithm = value;
  }

  @Override
  public LayoutAlgorithm getLayoutAlgorithm() {
    return layoutAlgorithm;
  }

  @Override
  public void setDatabaseEnabled(boolean value) {
    databaseEnabled = value;
  }

  @Override
  public boolean getDatabaseEnabled() {
    return databaseEnabled;
  }

  @Override
  public void setOffscreenPreRaster(boolean value) {
    offscreenPreRaster = value;
  }

  @Override
  public boolean getOffscreenPreRaster() {
    return offscreenPreRaster;
  }

  @Override
  public void setSafeBrowsingEnabled(boolean value) {
    safeBrowsingEnabled = value;
  }

  @Override
  public boolean getSafeBrowsingEnabled() {
    return safeBrowsingEnabled;
  }

  @Override
  public void setDisabledActionModeMenuItems(int value) {
    disabledActionModeMenuItems = value;
  }

  @Override
  public int getDisabledActionModeMenuItems() {
    return disabledActionModeMenuItems;
  }

  @Override
  public void setGeolocationEnabled(boolean value) {
    geolocationEnabled = value;
  }

  boolean isGeolocationEnabled() {
    return geolocationEnabled;
  }

  @Override
  public void setPluginsEnabled(boolean value) {
    pluginState = value ? PluginState.ON : PluginState.OFF;
  }

  @Override
  public boolean getPluginsEnabled() {
    return pluginState == PluginState.ON;
  }

  @Override
  public void setPluginState(PluginState value) {
    pluginState = value;
  }

  @Override
  public PluginState getPluginState() {
    return pluginState;
  }

  @Override
  public void setVideoOverlayForEmbeddedEncryptedVideoEnabled(boolean value) {
    videoOverlayForEmbeddedEncryptedVideoEnabled = value;
  }

  @Override
  public boolean getVideoOverlayForEmbeddedEncryptedVideoEnabled() {
    return videoOverlayForEmbeddedEncryptedVideoEnabled;
  }

  // These do nothing on Android either, or only bear on what is counted when a page uses it.

  @Override
  public void setNavDump(boolean value) {}

  @Override
  public boolean getNavDump() {
    return false;
  }

  @Override
  public void setEnableSmoothTransition(boolean value) {}

  @Override
  public boolean enableSmoothTransition() {
    return false;
  }

  @Override
  public void setUseWebViewBackgroundForOverscrollBackground(boolean value) {}

  @Override
  public boolean getUseWebViewBackgroundForOverscrollBackground() {
    return false;
  }

  @Override
  public void setSaveFormData(boolean value) {}

  @Override
  public boolean getSaveFormData() {
    return false;
  }

  @Override
  public void setSavePassword(boolean value) {}

  @Override
  public boolean getSavePassword() {
    return false;
  }

  @Override
  public void setDefaultZoom(ZoomDensity value) {}

  @Override
  public ZoomDensity getDefaultZoom() {
    return ZoomDensity.MEDIUM;
  }

  @Override
  public void setLightTouchEnabled(boolean value) {}

  @Override
  public boolean getLightTouchEnabled() {
    return false;
  }

  @Override
  public void setUserAgent(int value) {}

  @Override
  public int getUserAgent() {
    return 0;
  }

  @Override
  public void setDatabasePath(String value) {}

  @Override
  public String getDatabasePath() {
    return "";
  }

  @Override
  public void setGeolocationDatabasePath(String path) {}

  @Override
  public void setNeedInitialFocus(boolean value) {}

  @Override
  public void setRenderPriority(RenderPriority value) {}
}
