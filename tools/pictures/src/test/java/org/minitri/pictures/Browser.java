package org.minitri.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * Headless Chromium, as found on the PATH. Without it a test is skipped. With it a test also fails
 * if its page writes to the console or asks for anything but itself.
 */
final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  private final Optional<File> chromium = find("chromium", "chromium-browser", "google-chrome");
  private final Optional<File> chromedriver = find("chromedriver");
  private ChromeDriverService service;
  private RemoteWebDriver driver;
  private Path file;

  private static Optional<File> find(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "it needs chromium and chromedriver on the PATH";
      System.err.println("Skipped " + context.getDisplayName() + ": " + reason);
      assumeTrue(false, reason);
    }
    if (driver == null) {
      file = Files.createTempFile("minitri-page", ".html");
      service = new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build();
      service.start();
      driver = new RemoteWebDriver(service.getUrl(), options(), false);
    }
    resize(1280, 900);
  }

  private ChromeOptions options() {
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium's sandbox does not start as root.
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      assertThat(consoleMessages()).as("console messages").isEmpty();
      assertThat(requests()).as("requests").isEmpty();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    if (driver != null) {
      driver.quit();
    }
    if (service != null) {
      service.stop();
      Files.delete(file);
    }
  }

  void open(String page) throws IOException {
    driver.get(Files.writeString(file, page).toUri().toString());
  }

  void resize(int width, int height) {
    driver.manage().window().setSize(new Dimension(width, height));
  }

  /** Returns the messages since the last call. */
  List<String> consoleMessages() {
    return log(LogType.BROWSER).toList();
  }

  /** Returns the addresses that the page has asked for since the last call. */
  List<String> requests() {
    String page = file.toUri().toString();
    return log(LogType.PERFORMANCE)
        .map(text -> JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("message"))
        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
        .map(event -> event.getAsJsonObject("params"))
        .filter(request -> request.get("documentURL").getAsString().startsWith(page))
        .map(request -> request.getAsJsonObject("request").get("url").getAsString())
        .filter(url -> !url.startsWith(page) && !url.equals("data:,"))
        .toList();
  }

  private Stream<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void click(String selector) {
    driver.findElement(By.cssSelector(selector)).click();
  }

  /** Clicks the first element that a selector matches and whose whole text is given. */
  void click(String selector, String text) {
    all(selector).get(texts(selector).indexOf(text)).click();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Returns the text of each element that a selector matches, whether it shows or not. */
  List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  List<String> strings(String script, Object... arguments) {
    return ((List<?>) run(script, arguments)).stream().map(Object::toString).toList();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Tells whether an element is what one sees at its own middle: in sight, and not covered. */
  boolean shows(String selector) {
    return (Boolean)
        run(
            """
            const element = document.querySelector(arguments[0]);
            const { x, y, width, height } = element.getBoundingClientRect();
            const seen = document.elementFromPoint(x + width / 2, y + height / 2);
            return (element.closest("g") ?? element).contains(seen);
            """,
            selector);
  }

  /** Returns the labels that, as the browser sets them, leave their box or picture or overlap. */
  List<String> spoiltLabels() {
    return strings(
        """
        const inside = (a, b) =>
          a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
        const meet = (a, b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return [...document.querySelectorAll("svg")].flatMap((svg) => {
          const groups = [...svg.querySelectorAll("g:has(text)")];
          const places = groups.map((g) => g.querySelector("rect, text").getBoundingClientRect());
          return groups.filter((g, i) =>
            !inside(places[i], svg.getBoundingClientRect())
              || places.some((other, j) => j != i && meet(places[i], other))
              || [...g.querySelectorAll("text")]
                   .some((text) => !inside(text.getBoundingClientRect(), places[i])));
        }).map((g) => g.textContent);
        """);
  }

  boolean scrollsSideways() {
    return (Boolean) run("return document.documentElement.scrollWidth > innerWidth");
  }
}
