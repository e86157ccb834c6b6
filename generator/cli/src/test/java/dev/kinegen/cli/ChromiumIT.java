package dev.kinegen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/**
 * The page in Chromium. The properties {@code chromedriver} and {@code chromium} say where they
 * are.
 */
class ChromiumIT extends PageChecks {
  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--blink-settings=preferredColorScheme=0",
                // So that Back loads the page again, as it does once the cache has dropped it.
                "--disable-features=BackForwardCache",
                "--user-data-dir=" + home.resolve("profile")));
    // Chromium refuses to start as root with its sandbox on.
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, Object> options = new HashMap<>(Map.of("args", flags));
    if (System.getProperty("chromium") != null) {
      options.put("binary", System.getProperty("chromium"));
    }
    browser =
        new Browser(
            home,
            List.of(System.getProperty("chromedriver", "chromedriver"), "--port=0"),
            "successfully on port (\\d+)\\.",
            Map.of("goog:chromeOptions", options));
  }
}
