package dev.morula.webview;

import java.util.concurrent.CompletableFuture;

/** A tab of the engine, and a session with it. */
record Tab(Connection connection, String target, String session) {
  /** A page gets its own size. Its window is drawn too, for nobody, so that is kept small. */
  static Tab create(Connection connection) {
    Json answer =
        connection.call(
            "Target.createTarget",
            "url",
            "about:blank",
            "newWindow",
            true,
            "width",
            1,
            "height",
            1);
    return attach(connection, answer.text("targetId"));
  }

  static Tab attach(Connection connection, String target) {
    Json answer = connection.call("Target.attachToTarget", "targetId", target, "flatten", true);
    return new Tab(connection, target, answer.text("sessionId"));
  }

  CompletableFuture<Json> send(String method, Json parameters) {
    return connection.send(session, method, parameters);
  }

  void post(String method, Json parameters) {
    connection.post(session, method, parameters);
  }

  /** The engine sends only so many pictures ahead of this. */
  void acknowledge(Json picture) {
    post("Page.screencastFrameAck", Json.of("sessionId", picture.integer("sessionId")));
  }

  /** The engine goes on listing the tab for a moment. */
  void close() {
    connection.forget(session);
    connection.post(Connection.BROWSER, "Target.closeTarget", Json.of("targetId", target));
  }
}
