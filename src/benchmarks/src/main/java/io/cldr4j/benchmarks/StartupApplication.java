package io.cldr4j.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.core.env.Environment;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

/**
 * A web application that prints the milliseconds from its JVM's start until it is ready, and until its first answer;
 * then those that the answer took. It asks for a message, or with {@code --page} for that template, after
 * {@code --pause} milliseconds.
 */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class StartupApplication {

    private static final String PAGE =
            "1.234,50\u00a0€ 12.345 01.03.2026 Die Bestellung ist für den Versand bereit de1: 3 items";

    private final MessageSource messages;

    StartupApplication(MessageSource messages) {
        this.messages = messages;
    }

    @GetMapping("/")
    String message(@RequestParam("number") int number, @RequestParam("keys") boolean keys, Locale locale) {
        String code = keys ? GeneratedCatalogs.key(number) : GeneratedCatalogs.source(number);
        return messages.getMessage(code, null, locale);
    }

    @GetMapping("/page")
    ModelAndView page(@RequestParam("name") String name) {
        return new ModelAndView(
                name, Map.of("price", new BigDecimal("1234.5"), "number", 12_345, "date", LocalDate.of(2026, 3, 1)));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (ConfigurableApplicationContext context = SpringApplication.run(StartupApplication.class, arguments)) {
            long ready = ManagementFactory.getRuntimeMXBean().getUptime();
            Environment settings = context.getEnvironment();
            boolean isPage = settings.containsProperty("page");
            String url = settings.resolvePlaceholders("http://127.0.0.1:${local.server.port}/"
                    + (isPage ? "page?name=${page}" : "?number=2&keys=${keys}"));
            URLConnection request = URI.create(url).toURL().openConnection();
            request.setRequestProperty("Accept-Language", isPage ? "de-DE" : "de-CH, de;q=0.9");
            Thread.sleep(settings.getProperty("pause", Long.class, 0L));
            long asked = ManagementFactory.getRuntimeMXBean().getUptime();
            try (InputStream in = request.getInputStream()) {
                String answer = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                if (!answer.endsWith(isPage ? PAGE : "de2")) {
                    throw new IllegalStateException("Not the German text: " + answer);
                }
            }
            long answered = ManagementFactory.getRuntimeMXBean().getUptime();
            System.out.println(ready + " " + answered + " " + (answered - asked));
        }
    }
}
