package org.coeval.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.coeval.TagCheck;
import org.coeval.UsesBrowser;
import org.coeval.store.Json;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/**
 * Headless Chromium, which can reach no host. A test that needs it is skipped where it is missing.
 */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser() {
    TagCheck.require(UsesBrowser.TAG);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
  }

  /** Shows a page in a window this many pixels wide, and returns all that it asked for. */
  List<String> open(Path page, int width) {
    return open(page, "", width);
  }

  /** The same, with a fragment such as {@code #page=2} after its address. */
  List<String> open(Path page, String fragment, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.get("about:blank");
    log("performance");
    driver.get(page.toUri() + fragment);
    return log("performance").stream()
        .map(entry -> Json.parse(entry).path("message"))
        .filter(message -> message.path("method").asText().equals("Network.requestWillBeSent"))
        .map(message -> message.at("/params/request/url").asText())
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  List<String> console() {
    return log("browser");
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).toList();
  }

  /** What a script returns. */
  Object evaluate(String script, Object... arguments) {
    return Objects.requireNonNull(driver.executeScript(script, arguments));
  }

  void back() {
    driver.navigate().back();
  }

  void reload() {
    driver.navigate().refresh();
  }

  /** {@code light} or {@code dark}. */
  void preferColours(String scheme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  /** The text on each sheet, when the page is printed on A4. */
  List<String> printed() throws IOException {
    Map<String, Object> reply =
        driver.executeCdpCommand(
            "Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69));
    try (PDDocument pdf =
        Loader.loadPDF(Base64.getDecoder().decode(String.valueOf(reply.get("data"))))) {
      List<String> sheets = new ArrayList<>();
      PDFTextStripper reader = new PDFTextStripper();
      for (int sheet = 1; sheet <= pdf.getNumberOfPages(); sheet++) {
        reader.setStartPage(sheet);
        reader.setEndPage(sheet);
        sheets.add(
            Normalizer.normalize(reader.getText(pdf), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " "));
      }
      return sheets;
    }
  }

  /** WCAG 2's contrast ratio, for the text on view that has the least. */
  double leastContrast() {
    String script =
        """
        const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3).map((level) => level / 255)
          .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4))
          .reduce((sum, level, channel) => sum + level * [0.2126, 0.7152, 0.0722][channel], 0.05);
        const ground = (element) => (getComputedStyle(element).backgroundColor === 'rgba(0, 0, 0, 0)'
          ? ground(element.parentElement) : getComputedStyle(element).backgroundColor);
        return Math.min(...[...document.querySelectorAll('main *:not(svg, svg *, :disabled)')]
          .filter((element) => element.checkVisibility() && element.textContent)
          .map((element) => light(getComputedStyle(element).color) / light(ground(element)))
          .map((ratio) => Math.max(ratio, 1 / ratio)));
        """;
    return ((Number) evaluate(script)).doubleValue();
  }

  boolean scrollsSideways() {
    return Boolean.TRUE.equals(
        driver.executeScript(
            "const page = document.documentElement; return page.scrollWidth > page.clientWidth"));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private List<String> log(String kind) {
    return driver.manage().logs().get(kind).getAll().stream().map(LogEntry::getMessage).toList();
  }

  private static File program(String name) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }
}
