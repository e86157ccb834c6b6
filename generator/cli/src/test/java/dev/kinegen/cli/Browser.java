package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One tab of a browser, driven by WebDriver BiDi. Selenium would need geckodriver, which Debian
 * lacks; Firefox speaks this protocol itself.
 */
final class Browser {
  // WebDriver's codes for keys.
  static final String BACKSPACE = "\uE003";
  static final String TAB = "\uE004";
  static final String SHIFT = "\uE008";
  static final String UP = "\uE013";
  static final String RIGHT = "\uE014";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 180;

  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private final Process process;
  private final WebSocket socket;
  private String tab = "";
  private int commands;

  /** Starts a program that prints the port it listens on, as the first group of a pattern. */
  Browser(Path folder, List<String> command, String announcement, Map<String, ?> capabilities)
      throws Exception {
    Path log = folder.resolve("browser.log");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("HOME", folder.toString());
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      URI session = URI.create("ws://127.0.0.1:" + port(log, announcement) + "/session");
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(session, new Listener())
              .get();
      send("session.new", Map.of("capabilities", Map.of("alwaysMatch", capabilities)));
    } catch (Exception | AssertionError e) {
      kill();
      throw e;
    }
  }

  /** Opens a file in a new tab. */
  void open(Path page, int width, int height) throws Exception {
    if (!tab.isEmpty()) {
      inTab("browsingContext.close", Map.of());
    }
    tab = send("browsingContext.create", Map.of("type", "tab")).get("context").asText();
    inTab(
        "browsingContext.setViewport",
        Map.of("viewport", Map.of("width", width, "height", height)));
    go(page);
  }

  void go(Path page) throws Exception {
    inTab("browsingContext.navigate", Map.of("url", page.toUri().toString(), "wait", "complete"));
  }

  /** Presses Back, and waits for the page that has an element. */
  void backTo(String id) throws Exception {
    inTab("browsingContext.traverseHistory", Map.of("delta", -1));
    String isThere =
        "document.readyState === 'complete' && document.getElementById('%s') !== null"
            .formatted(id);
    for (int tries = 0; tries < 10 * PATIENCE_SECONDS; tries++) {
      // A script fails if the page goes away under it.
      if (reply("script.evaluate", script(isThere))
          .at("/result/result/value")
          .asText()
          .equals("true")) {
        settle();
        return;
      }
      Thread.sleep(100);
    }
    throw new AssertionError("Back did not lead to #" + id);
  }

  /** Waits for what the browser does after an event, such as scrolling. */
  void settle() throws Exception {
    text("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  /** Runs a script, and returns the value of its last statement as text. */
  String text(String script) throws Exception {
    JsonNode result = send("script.evaluate", script(script));
    assertThat(result.get("type").asText()).as("%s", result).isEqualTo("success");
    return result.at("/result/value").asText();
  }

  /** Types over the text of a field. */
  void type(String id, String keys) throws Exception {
    text(
        "const field = document.getElementById('%s'); field.focus(); field.select()".formatted(id));
    press("", BACKSPACE + keys);
  }

  /** Presses each key, while a modifier is held if there is one. */
  void press(String modifier, String keys) throws Exception {
    List<Map<String, String>> actions = new ArrayList<>();
    for (String key : keys.split("", 0)) {
      actions.add(Map.of("type", "keyDown", "value", key));
      actions.add(Map.of("type", "keyUp", "value", key));
    }
    if (!modifier.isEmpty()) {
      actions.add(0, Map.of("type", "keyDown", "value", modifier));
      actions.add(Map.of("type", "keyUp", "value", modifier));
    }
    inTab(
        "input.performActions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", actions))));
  }

  /** Returns a PDF on A4, with backgrounds. */
  byte[] print() throws Exception {
    Map<String, ?> options =
        Map.of(
            "page",
            Map.of("width", 21.0, "height", 29.7),
            "background",
            true,
            "shrinkToFit",
            false);
    return Base64.getDecoder().decode(inTab("browsingContext.print", options).get("data").asText());
  }

  void close() throws Exception {
    try {
      reply("browser.close", Map.of());
    } finally {
      kill();
    }
  }

  private void kill() {
    List<ProcessHandle> all = new ArrayList<>(process.descendants().toList());
    all.add(process.toHandle());
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private String port(Path log, String announcement) throws IOException, InterruptedException {
    String said = "";
    for (int tries = 0; tries < 10 * PATIENCE_SECONDS && process.isAlive(); tries++) {
      said = Files.readString(log, StandardCharsets.ISO_8859_1);
      Matcher port = Pattern.compile(announcement).matcher(said);
      if (port.find()) {
        return port.group(1);
      }
      Thread.sleep(100);
    }
    throw new AssertionError("The browser did not start: " + said);
  }

  private Map<String, ?> script(String script) {
    return Map.of(
        "expression", "{" + script + "}", "target", Map.of("context", tab), "awaitPromise", true);
  }

  private JsonNode inTab(String method, Map<String, ?> parameters) throws Exception {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("context", tab);
    return send(method, all);
  }

  private JsonNode send(String method, Map<String, ?> parameters) throws Exception {
    JsonNode reply = reply(method, parameters);
    assertThat(reply.get("type").asText()).as("%s: %s", method, reply).isEqualTo("success");
    return reply.get("result");
  }

  /** No events are subscribed to, so the next message is the reply. */
  private JsonNode reply(String method, Map<String, ?> parameters) throws Exception {
    socket
        .sendText(
            JSON.writeValueAsString(
                Map.of("id", ++commands, "method", method, "params", parameters)),
            true)
        .get();
    String reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(reply).as("the reply to %s", method).isNotNull();
    return JSON.readTree(reply);
  }

  private final class Listener implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
      message.append(part);
      if (isLast) {
        replies.add(message.toString());
        message.setLength(0);
      }
      return WebSocket.Listener.super.onText(from, part, isLast);
    }
  }
}
