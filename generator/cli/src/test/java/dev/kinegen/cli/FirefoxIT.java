package dev.kinegen.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The page in Firefox. The property {@code firefox} says where it is. */
class FirefoxIT extends PageChecks {
  /** No network, dark pages, and a Back that loads the page again. */
  private static final String PREFERENCES =
      """
      user_pref("network.dns.disabled", true);
      user_pref("layout.css.prefers-color-scheme.content-override", 0);
      user_pref("browser.sessionhistory.max_total_viewers", 0);
      """;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Path profile = Files.createDirectory(home.resolve("profile"));
    Files.writeString(profile.resolve("user.js"), PREFERENCES);
    browser =
        new Browser(
            home,
            List.of(
                System.getProperty("firefox", "firefox-esr"),
                "--headless",
                "--no-remote",
                "--profile",
                profile.toString(),
                "--remote-debugging-port=0"),
            "BiDi listening on ws://[\\d.]+:(\\d+)\\s",
            Map.of());
  }
}
