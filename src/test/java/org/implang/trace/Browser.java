package org.implang.trace;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A headless Chromium, driven over WebDriver through a chromedriver of its own on loopback. */
final class Browser {
  static final String LEFT = "\uE012";
  static final String RIGHT = "\uE014";
  static final String HOME = "\uE011";
  static final String END = "\uE010";

  private static final String ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf";
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private final String session;

  /** Skips the test where Chromium or its driver is not installed. */
  Browser(Path scratch) throws IOException, InterruptedException {
    Path chromium = Tools.find("chromium", "chromium-browser", "google-chrome");
    Path log = scratch.resolve("chromedriver.log");
    driver =
        new ProcessBuilder(Tools.find("chromedriver").toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      String sessions = "http://127.0.0.1:" + awaitPort(log) + "/session";
      Map<String, ?> options = Map.of("binary", chromium.toString(), "args", arguments(scratch));
      Map<String, ?> wanted = Map.of("alwaysMatch", Map.of("goog:chromeOptions", options));
      JsonElement created = post(sessions, Map.of("capabilities", wanted));
      session = sessions + "/" + created.getAsJsonObject().get("sessionId").getAsString();
    } catch (IOException | InterruptedException | RuntimeException e) {
      stopDriver();
      throw e;
    }
  }

  private String awaitPort(Path log) throws IOException, InterruptedException {
    for (long tries = PATIENCE.toMillis() / 50; tries > 0; tries--) {
      Matcher started = STARTED.matcher(Files.readString(log));
      if (started.find()) {
        return started.group(1);
      }
      if (driver.waitFor(50, TimeUnit.MILLISECONDS)) {
        break;
      }
    }
    throw new IOException("chromedriver did not start: " + Files.readString(log));
  }

  private static List<String> arguments(Path scratch) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1100,780",
                "--user-data-dir=" + scratch.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      arguments.add("--no-sandbox"); // Chromium will not start as root without it.
    }
    return arguments;
  }

  void open(Path page) throws IOException, InterruptedException {
    post(session + "/url", Map.of("url", page.toUri().toString()));
  }

  void click(String selector) throws IOException, InterruptedException {
    post(element(selector) + "/click", Map.of());
  }

  void press(String keys) throws IOException, InterruptedException {
    post(element("body") + "/value", Map.of("text", keys));
  }

  /** The text of each element that a CSS selector matches. */
  List<String> texts(String selector) throws IOException, InterruptedException {
    String script = "[...document.querySelectorAll('" + selector + "')].map(e => e.textContent)";
    return evaluate(script).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  JsonElement evaluate(String expression) throws IOException, InterruptedException {
    return post(
        session + "/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  void screenshot(Path file) throws IOException, InterruptedException {
    JsonElement png = send(HttpRequest.newBuilder(URI.create(session + "/screenshot")));
    Files.createDirectories(file.getParent());
    Files.write(file, Base64.getDecoder().decode(png.getAsString()));
  }

  private String element(String selector) throws IOException, InterruptedException {
    JsonElement found =
        post(session + "/element", Map.of("using", "css selector", "value", selector));
    return session + "/element/" + found.getAsJsonObject().get(ELEMENT_KEY).getAsString();
  }

  private JsonElement post(String address, Map<String, ?> body)
      throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(address))
            .POST(BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private JsonElement send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(request.timeout(PATIENCE).build(), BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.uri() + ": " + response.body());
    }
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }

  void quit() throws IOException, InterruptedException {
    try {
      send(HttpRequest.newBuilder(URI.create(session)).DELETE());
    } finally {
      stopDriver();
    }
  }

  private void stopDriver() throws InterruptedException {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().waitFor();
  }
}
