package dev.morula.webview;

import android.net.Uri;
import android.net.http.SslCertificate;
import android.net.http.SslError;
import android.net.http.X509TrustManagerExtensions;
import android.util.Log;
import android.webkit.HttpAuthHandler;
import android.webkit.SslErrorHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** What a server makes the app decide: a certificate that is not trusted, and a password. */
final class Challenges {
  private static final int TIMEOUT_MILLIS = 10_000;

  private final Provider provider;
  private final Set<String> accepted = ConcurrentHashMap.newKeySet();
  private final AtomicReference<String> lastAsked = new AtomicReference<>("");
  private volatile @Nullable SslCertificate certificate;

  Challenges(Provider provider) {
    this.provider = provider;
    provider.page.onOpen(
        () -> provider.page.send("Security.setOverrideCertificateErrors", "override", true));
    provider.page.on(
        "Security.certificateError",
        event -> provider.engine.background.execute(() -> judge(event)));
  }

  @Nullable SslCertificate certificate() {
    return certificate;
  }

  /** Learns of the main frame's server, on the page's thread. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void secure(String url) {
    certificate = null;
    if (url.startsWith("https:")) {
      provider
          .page
          .ask("Network.getCertificate", "origin", url)
          .thenAccept(
              chain ->
                  chain.texts("tableNames").stream()
                      .limit(1)
                      .forEach(
                          first -> {
                            try {
                              certificate =
                                  new SslCertificate(
                                      (X509Certificate)
                                          CertificateFactory.getInstance("X.509")
                                              .generateCertificate(
                                                  new ByteArrayInputStream(
                                                      Base64.getDecoder().decode(first))));
                            } catch (CertificateException e) {
                              Log.w(Engine.TAG, "Cannot read the certificate of " + url, e);
                            }
                          }));
    }
  }

  void forget() {
    accepted.clear();
  }

  /**
   * The engine knows only its own authorities, so the app's network security configuration is asked
   * too.
   */
  private void judge(Json event) {
    Uri url = Uri.parse(event.text("requestURL"));
    String server = url.getHost() + ":" + url.getPort();
    var shown = new AtomicReference<X509Certificate>();
    if (accepted.contains(server) || isTrusted(url, shown)) {
      answer(event, "continue");
      return;
    }
    String type = event.text("errorType");
    int cause =
        type.contains("COMMON_NAME")
            ? SslError.SSL_IDMISMATCH
            : type.contains("DATE")
                ? SslError.SSL_DATE_INVALID
                : type.contains("AUTHORITY") ? SslError.SSL_UNTRUSTED : SslError.SSL_INVALID;
    X509Certificate given = shown.get();
    var error =
        new SslError(
            cause,
            given != null ? new SslCertificate(given) : new SslCertificate("", "", "", ""),
            url.toString());
    provider.post(
        () ->
            provider.client.onReceivedSslError(
                provider.view,
                new SslErrorHandler() {
                  @Override
                  public void proceed() {
                    accepted.add(server);
                    answer(event, "continue");
                  }

                  @Override
                  public void cancel() {
                    provider.navigation.abandon(url.toString());
                    answer(event, "cancel");
                  }
                },
                error));
  }

  private void answer(Json event, String action) {
    provider.page.send(
        "Security.handleCertificateError", "eventId", event.integer("eventId"), "action", action);
  }

  private static boolean isTrusted(Uri url, AtomicReference<X509Certificate> shown) {
    try (var plain = new Socket(url.getHost(), url.getPort() < 0 ? 443 : url.getPort())) {
      plain.setSoTimeout(TIMEOUT_MILLIS);
      TrustManagerFactory apps =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      apps.init((KeyStore) null);
      var trust = new X509TrustManagerExtensions((X509TrustManager) apps.getTrustManagers()[0]);
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(
          null,
          new TrustManager[] {
            new X509TrustManager() {
              @Override
              public void checkServerTrusted(X509Certificate[] chain, String type)
                  throws CertificateException {
                shown.set(chain[0]);
                trust.checkServerTrusted(chain, type, url.getHost());
              }

              @Override
              public void checkClientTrusted(X509Certificate[] chain, String type)
                  throws CertificateException {
                throw new CertificateException("This is a client");
              }

              @Override
              public X509Certificate[] getAcceptedIssuers() {
                return new X509Certificate[0];
              }
            }
          },
          null);
      try (var secure =
          (SSLSocket)
              tls.getSocketFactory().createSocket(plain, url.getHost(), plain.getPort(), true)) {
        secure.startHandshake();
        return HttpsURLConnection.getDefaultHostnameVerifier()
            .verify(url.getHost(), secure.getSession());
      }
    } catch (IOException | GeneralSecurityException untrusted) {
      return false;
    }
  }

  void askForPassword(Request request) {
    String id = request.event().text("requestId");
    boolean first = !id.equals(lastAsked.getAndSet(id));
    provider.post(
        () ->
            provider.client.onReceivedHttpAuthRequest(
                provider.view,
                new HttpAuthHandler() {
                  @Override
                  public void proceed(String name, String password) {
                    request.authenticate(name, password);
                  }

                  @Override
                  public void cancel() {
                    request.authenticate(null, null);
                  }

                  @Override
                  public boolean useHttpAuthUsernamePassword() {
                    return first;
                  }
                },
                request.getUrl().getHost(),
                request.event().get("authChallenge").text("realm")));
  }
}
