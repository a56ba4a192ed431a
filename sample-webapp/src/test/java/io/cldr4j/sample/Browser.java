package io.cldr4j.sample;

import io.cldr4j.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium. The browser and its driver come from the PATH, so that Selenium downloads nothing. */
final class Browser implements AutoCloseable {

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Prerequisites.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--hide-scrollbars",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Prerequisites.program("chromedriver").toFile())
                        .withTimeout(Duration.ofMinutes(1))
                        .build(),
                options);
        driver.executeCdpCommand("Network.enable", Map.of());
    }

    /** Becomes a visitor whom the site has never seen. */
    void arrive(String url, String acceptLanguage, String zone) {
        driver.get("about:blank");
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
        sendHeader("Accept-Language", acceptLanguage);
        resize(1280, 800);
        driver.get(url);
        // The first page reloads itself once it has told the site the zone.
        await("document.documentElement.dataset.zone === '" + zone + "'");
    }

    void sendHeader(String name, String value) {
        driver.executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", Map.of(name, value)));
    }

    private void resize(Object width, Object height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void open(String url) {
        driver.get(url);
    }

    /** Clicks, and waits for the page that follows. */
    void follow(String selector) {
        script("window.left = true");
        find(selector).click();
        await("!window.left");
    }

    void type(String selector, String text) {
        find(selector).clear();
        find(selector).sendKeys(text);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return visible(find(selector));
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(Browser::visible)
                .toList();
    }

    /** Without direction marks, and with every run of white space as one plain space. */
    private static String visible(WebElement element) {
        return element.getDomProperty("textContent")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\s\\p{Zs}]+", " ")
                .strip();
    }

    Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    void await(String condition) {
        new WebDriverWait(driver, Duration.ofMinutes(1), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .until(ignored -> script("return document.readyState === 'complete' && !!(" + condition + ")"));
    }

    /** Saves the whole page at this width under {@code target/screenshots}. */
    void photograph(String name, int width) throws IOException {
        resize(width, 800);
        resize(width, script("return document.body.scrollHeight"));
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
