package io.cldr4j.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A web application that prints the milliseconds from its JVM's start until it is ready, and until its first answer. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class StartupApplication {

    private final MessageSource messages;

    StartupApplication(MessageSource messages) {
        this.messages = messages;
    }

    @GetMapping("/")
    String message(@RequestParam("number") int number, @RequestParam("keys") boolean keys, Locale locale) {
        String code = keys ? GeneratedCatalogs.key(number) : GeneratedCatalogs.source(number);
        return messages.getMessage(code, null, locale);
    }

    public static void main(String[] arguments) throws IOException {
        try (ConfigurableApplicationContext context = SpringApplication.run(StartupApplication.class, arguments)) {
            long ready = ManagementFactory.getRuntimeMXBean().getUptime();
            String url = context.getEnvironment()
                    .resolvePlaceholders("http://127.0.0.1:${local.server.port}/?number=2&keys=${keys}");
            URLConnection request = URI.create(url).toURL().openConnection();
            request.setRequestProperty("Accept-Language", "de-CH, de;q=0.9");
            try (InputStream in = request.getInputStream()) {
                String answer = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                if (!answer.endsWith("de2")) {
                    throw new IllegalStateException("Not the German message: " + answer);
                }
            }
            System.out.println(
                    ready + " " + ManagementFactory.getRuntimeMXBean().getUptime());
        }
    }
}
